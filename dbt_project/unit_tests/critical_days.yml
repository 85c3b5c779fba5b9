unit_tests:
  - name: an_hour_is_critical_and_gains_a_level_only_strictly_above_a_price
    model: critical_hours
    description: >
      Under 140, 700 activates and the level is 1. Under 066 the prices are 400, 600 and 900, and PB exactly on one
      does not pass it.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-02,2025-02-28
          2025-03,2025-03-01
      - input: ref('scarcity_prices')
        format: csv
        rows: |
          month,has_pei,pe_cop_kwh,pme_cop_kwh,pei_cop_kwh,activation_cop_kwh
          2025-02,false,600,700,,700
          2025-03,true,600,900,400,400
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,hour,cop_kwh
          2025-02-28,1,699.9999
          2025-02-28,2,700
          2025-02-28,3,700.0001
          2025-03-01,1,399.9999
          2025-03-01,2,400
          2025-03-01,3,400.0001
          2025-03-01,4,600
          2025-03-01,5,600.0001
          2025-03-01,6,900
          2025-03-01,7,900.0001
    expect:
      format: csv
      rows: |
        date,hour,level
        2025-02-28,3,1
        2025-03-01,3,1
        2025-03-01,4,1
        2025-03-01,5,2
        2025-03-01,6,2
        2025-03-01,7,3

  - name: fa_is_capped_at_one_and_the_rest_is_uncovered
    model: party_factors
    description: >
      Obligations are 800 and small plants give 100. Demand of 700 gives 600 / 800; 900 gives exactly 1; 901 leaves 1
      kWh uncovered.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2024-10,false
      - input: ref('critical_day_totals')
        format: csv
        rows: |
          month,date,demand_kwh,ndc_gi_kwh,total_owed_kwh
          2024-10,2024-10-01,700,100,800
          2024-10,2024-10-02,900,100,800
          2024-10,2024-10-03,901,100,800
    expect:
      format: csv
      rows: |
        date,fa,dnc_kwh
        2024-10-01,0.75,0
        2024-10-02,1,0
        2024-10-03,1,1

  - name: a_contract_is_dispatched_whenever_its_buyer_is_activated
    model: backing_requests
    description: >
      Even with no deficit, and whatever the seller's state; never on a day that is not critical.
    given:
      - input: ref('daily_contracts')
        format: csv
        rows: |
          date,contract,seller,buyer
          2025-03-01,to_active,IDLE,ACTIVE
          2025-03-01,to_idle,ACTIVE,IDLE
          2025-03-02,calm_day,IDLE,ACTIVE
      - input: ref('plant_positions')
        format: csv
        rows: |
          date,plant,is_activated,surplus_kwh,deficit_kwh
          2025-03-01,ACTIVE,true,5,0
          2025-03-01,IDLE,false,0,9
    expect:
      format: csv
      rows: |
        contract,dispatched,surplus_kwh,deficit_kwh
        to_active,true,0,0
        to_idle,false,5,9
        calm_day,false,,

  - name: cover_is_dispatched_backing_and_ddvv
    model: plant_cover
    description: >
      40 dispatched purchases − 10 dispatched sales + 5 = 35. Contracts that were not dispatched give no cover.
    given:
      - input: ref('plant_backing')
        format: csv
        rows: |
          date,plant,purchases_kwh,sales_kwh,dispatched_purchases_kwh,dispatched_sales_kwh
          2024-10-01,A,400,100,40,10
      - input: ref('plant_positions')
        format: csv
        rows: |
          date,plant,ddvv_kwh,liquidates_by_unit
          2024-10-01,A,5,false
          2024-10-01,B,0,false
          2025-03-01,A,5,true
    expect:
      format: csv
      rows: |
        plant,cover_kwh
        A,35
        B,0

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
