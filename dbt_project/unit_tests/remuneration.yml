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

  - name: a_days_generation_adds_each_plants_hours
    model: daily_generation
    description: A's first day is 60 + 40.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-31
          2024-11,2024-11-01
      - input: source('inputs', 'real_generation')
        format: csv
        rows: |
          date,hour,plant,kwh
          2024-10-31,1,A,60
          2024-10-31,2,A,40
          2024-10-31,1,B,50
          2024-11-01,1,A,70
    expect:
      format: csv
      rows: |
        month,date,plant,day_real_kwh
        2024-10,2024-10-31,A,100
        2024-10,2024-10-31,B,50
        2024-11,2024-11-01,A,70

  - name: central_plants_collect_on_generation_and_others_on_spot_sales
    model: plant_energy
    description: >
      A's spot sales and SMALL's generation are ignored. A collects for each day's agent. IDLE keeps its row, so that
      it is still paid, even in a month with no generation to share exports by.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-01
          2024-10,2024-10-02
      - input: ref('daily_generation')
        format: csv
        rows: |
          date,plant,day_real_kwh
          2024-10-01,A,100
          2024-10-02,A,70
          2024-10-01,SMALL,50
      - input: source('inputs', 'ndc_spot_sales')
        format: csv
        rows: |
          date,plant,kwh
          2024-10-01,A,9
          2024-10-01,SMALL,20
      - {input: "source('inputs', 'ddv')", rows: []}
      - {input: "source('inputs', 'exports')", rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,cere_deducts_exports
          2024-10,true
          2024-11,true
      - input: ref('plant_days')
        format: csv
        rows: |
          month,date,agent,plant,is_central,technology
          2024-10,2024-10-01,X,A,true,hydro
          2024-10,2024-10-02,Y,A,true,hydro
          2024-10,2024-10-01,X,SMALL,false,hydro
          2024-11,2024-11-01,X,IDLE,true,hydro
    expect:
      format: csv
      rows: |
        agent,plant,energy_kwh,domestic_kwh
        X,A,100,100
        Y,A,70,70
        X,SMALL,20,0
        X,IDLE,0,0

  - name: cere_spreads_rrt_over_the_energy_that_collects
    model: cere
    description: >
      (600.25 + 399.75) / (150 + 50) = 5. With no energy there is no CERE, rather than an infinite one.
    given:
      - {input: ref('oef_sale_payments'), rows: []}
      - input: ref('rrid')
        format: csv
        rows: |
          month,rrid_cop
          2024-10,600.25
          2024-10,399.75
          2024-11,1
      - input: ref('collected_energy')
        format: csv
        rows: |
          month,energy_kwh
          2024-10,150
          2024-10,50
          2024-11,0
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,is_preliminary
          2024-10,true,false
          2024-11,true,false
    expect:
      format: csv
      rows: |
        month,rrt_cop,cere_cop_kwh
        2024-10,1000,5
        2024-11,1,

  - name: balances_sum_to_zero_with_the_odd_centavo_on_the_largest_vr
    model: plant_balances
    description: >
      100 shared 1, 4 and 1 rounds to 16.67 + 66.67 + 16.67 = 100.01, so B collects 66.66. F is 53.33 − 36.66 − 16.67
      = 0.
    given:
      - {input: ref('oef_sale_payments'), rows: []}
      - input: ref('rrid')
        format: csv
        rows: |
          month,agent,plant,rrid_cop
          2024-10,X,A,40
          2024-10,X,A,30
          2024-10,Y,B,30
      - input: ref('collected_energy')
        format: csv
        rows: |
          month,agent,plant,energy_kwh
          2024-10,X,A,1
          2024-10,Y,B,4
          2024-10,R,,1
      - input: ref('cere')
        format: csv
        rows: |
          month,rrt_cop,energy_kwh
          2024-10,100,6
      - {input: ref('cee'), rows: []}
    expect:
      format: csv
      rows: |
        agent,plant,vd_cop,vr_cop,f_cop
        X,A,70,16.67,53.33
        Y,B,30,66.66,-36.66
        R,,0,16.67,-16.67

  - name: a_statement_adds_up_each_concept_by_agent
    model: agent_statements
    description: >
      X is owed 70 + 30, collected 20 + 5, and has surpluses of 1.25 + 2.5. EXPORTS counts as an agent.
      Remuneration and collection are never provisional.
    given:
      - {input: ref('ndc_shortfalls'), rows: []}
      - {input: ref('rationing_surplus'), rows: []}
      - {input: ref('self_supply_collections'), rows: []}
      - {input: ref('stored_energy_costs'), rows: []}
      - input: ref('plant_balances')
        format: csv
        rows: |
          month,agent,vd_cop,vr_cop
          2025-03,X,70,20
          2025-03,X,30,5
          2025-03,R,0,75
      - input: ref('liquidation')
        format: csv
        rows: |
          month,party,concept,amount_cop,provisional
          2025-03,X,surplus,1.25,true
          2025-03,X,surplus,2.5,true
          2015-11,EXPORTS,exports,-9,false
    expect:
      format: csv
      rows: |
        agent,concept,amount_cop,provisional
        X,remuneration,100,false
        X,collection,-25,false
        X,surplus,3.75,true
        R,collection,-75,false
        EXPORTS,exports,-9,false
