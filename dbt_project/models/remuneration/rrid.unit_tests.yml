unit_tests:
  - name: rrid_is_capped_and_counts_backing_ddv_and_oefv
    model: rrid
    description: >
      The whole is 1000 × 15 / 1000 × 4000 = 60000, reached at an availability of 1000 and not passed at 1001. BACKED
      has (500 + 200 + 100) / (1000 + 600) = 1/2. An activated plant counts its verified DDV, (500 + 100) / 1000, and
      any other the contracted, (500 + 300) / 1000.
    given:
      - {input: ref('rrid_stops'), rows: []}
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by,trm_cop_usd
          2025-03,rrid,4000
          2025-03,cee,9000
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,pcc_usd_mwh
          2025-03,BELOW,15
          2025-03,ON,15
          2025-03,ABOVE,15
          2025-03,BACKED,15
          2025-03,ACTIVE,15
          2025-03,IDLE,15
      - input: ref('plant_backing')
        format: csv
        rows: |
          date,plant,purchases_kwh,sales_kwh
          2025-03-01,BACKED,200,600
      - input: source('inputs', 'ddv')
        format: csv
        rows: |
          date,plant,contracted_kwh,verified_kwh
          2025-03-01,ACTIVE,300,100
          2025-03-01,IDLE,300,100
          2025-03-02,ACTIVE,300,100
      - input: ref('plant_positions')
        format: csv
        rows: |
          date,plant,is_activated
          2025-03-01,ACTIVE,true
          2025-03-01,IDLE,false
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,stored_energy_lowers_rrid
          2025-03,true
      - input: ref('daily_availability')
        format: csv
        rows: |
          date,plant,availability_kwh
          2025-03-01,BELOW,999
          2025-03-01,ON,1000
          2025-03-01,ABOVE,1001
          2025-03-01,BACKED,500
          2025-03-01,ACTIVE,500
          2025-03-01,IDLE,500
          2025-03-02,ACTIVE,500
      - input: ref('oef_daily')
        format: csv
        rows: |
          month,date,plant,odefr_kwh,oefv_kwh
          2025-03,2025-03-01,BELOW,1000,0
          2025-03,2025-03-01,ON,1000,0
          2025-03,2025-03-01,ABOVE,1000,0
          2025-03,2025-03-01,BACKED,1000,100
          2025-03,2025-03-01,ACTIVE,1000,0
          2025-03,2025-03-01,IDLE,1000,0
          2025-03,2025-03-02,ACTIVE,1000,0
      - {input: ref('published_charges'), rows: []}
    expect:
      format: csv
      rows: |
        date,plant,rrid_cop
        2025-03-01,BELOW,59940
        2025-03-01,ON,60000
        2025-03-01,ABOVE,60000
        2025-03-01,BACKED,30000
        2025-03-01,ACTIVE,36000
        2025-03-01,IDLE,48000
        2025-03-02,ACTIVE,48000

  - name: a_failed_test_stops_only_its_own_plant
    model: rrid
    description: B failed, and A did not.
    given:
      - {input: "source('inputs', 'ddv')", rows: []}
      - {input: ref('plant_backing'), rows: []}
      - {input: ref('plant_positions'), rows: []}
      - input: ref('oef_daily')
        format: csv
        rows: |
          month,date,plant
          2024-10,2024-10-01,A
          2024-10,2024-10-01,B
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant
          2024-10,A
          2024-10,B
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by
          2024-10,rrid
      - input: ref('rrid_stops')
        format: csv
        rows: |
          date,plant,failed_on
          2024-10-01,B,2024-10-01
      - {input: ref('daily_availability'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-10
      - {input: ref('published_charges'), rows: []}
    expect:
      format: csv
      rows: |
        plant,is_stopped
        A,false
        B,true
