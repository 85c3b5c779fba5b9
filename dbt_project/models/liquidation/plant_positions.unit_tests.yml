unit_tests:
  - name: fa_and_ddvv_enter_a_position_as_its_regime_says
    model: plant_positions
    description: >
      Under 140 ODEFA is 0.75 × 400 = 300: GI of 350 is a surplus of 50, and GI of 200 with 30 of DDVV lacks 70. By
      unit, ODEFA comes later, and under 066 a plant without OEF is not activated.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit,calls_by_price
          2025-02,false,false
          2025-03,true,true
      - input: ref('critical_days')
        format: csv
        rows: |
          date
          2025-02-28
          2025-03-01
      - input: ref('party_factors')
        format: csv
        rows: |
          date,fa
          2025-02-28,0.75
      - {input: ref('unit_calls'), rows: []}
      - input: ref('critical_day_plants')
        format: csv
        rows: |
          month,date,plant,is_central,gi_kwh,owed_kwh,excess_eve_kwh
          2025-02,2025-02-28,LONG,true,350,400,0
          2025-02,2025-02-28,SHORT,true,200,400,0
          2025-03,2025-03-01,FREE,true,40,0,0
      - input: source('inputs', 'ddv')
        format: csv
        rows: |
          date,plant,verified_kwh
          2025-02-28,SHORT,30
    expect:
      format: csv
      rows: |
        plant,is_activated,called_omefr_kwh,odefa_kwh,surplus_kwh,deficit_kwh
        LONG,true,0,300,50,0
        SHORT,true,0,300,0,70
        FREE,false,0,,40,0

  - name: excess_stored_energy_backs_nothing_while_its_plant_is_not_activated
    model: plant_positions
    description: >
      Each generates 10 and has 50 stored beyond its obligation. Another plant's DDV is not theirs.
    given:
      - input: ref('critical_days')
        format: csv
        rows: |
          date,peak_spot_cop_kwh
          2025-03-01,600
      - input: ref('critical_day_plants')
        format: csv
        rows: |
          month,date,plant,is_central,gi_kwh,owed_kwh,excess_eve_kwh
          2025-03,2025-03-01,ACTIVE,true,10,0,50
          2025-03,2025-03-01,IDLE,true,10,0,50
      - input: source('inputs', 'ddv')
        format: csv
        rows: |
          date,plant,verified_kwh
          2025-03-01,OTHER,5
      - {input: ref('party_factors'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit,calls_by_price
          2025-03,true,true
      - input: ref('unit_calls')
        format: csv
        rows: |
          date,plant,omefr_kwh,is_called
          2025-03-01,ACTIVE,1,true
          2025-03-01,IDLE,1,false
    expect:
      format: csv
      rows: |
        plant,surplus_kwh,ddvv_kwh
        ACTIVE,60,0
        IDLE,10,0
