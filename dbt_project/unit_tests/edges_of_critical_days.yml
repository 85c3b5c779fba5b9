unit_tests:
  - name: pei_counts_for_the_level_even_when_it_is_not_the_lowest_price
    model: critical_hours
    description: PE is 300 and PEI 400.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-03,2025-03-01
      - input: ref('scarcity_prices')
        format: csv
        rows: |
          month,has_pei,pe_cop_kwh,pme_cop_kwh,pei_cop_kwh,activation_cop_kwh
          2025-03,true,300,900,400,300
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,hour,cop_kwh
          2025-03-01,1,400
          2025-03-01,2,400.0001
    expect:
      format: csv
      rows: |
        hour,level
        1,1
        2,2

  - name: a_days_peak_is_its_dearest_critical_hour
    model: critical_days
    description: 900 is above 700.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,spot_cop_kwh
          2025-03-01,700
          2025-03-01,900
    expect:
      format: csv
      rows: |
        date,peak_spot_cop_kwh
        2025-03-01,900

  - name: purchases_of_zero_give_a_share_of_zero
    model: buyer_shares
    description: The hour's total is zero too.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,hour
          2024-10-01,1
      - input: source('inputs', 'spot_purchases')
        format: csv
        rows: |
          date,hour,agent,kwh
          2024-10-01,1,A,0
    expect:
      format: csv
      rows: |
        agent,buyer_share
        A,0

  - name: an_idle_plant_has_no_row_in_a_critical_hour
    model: critical_hour_generation
    description: A reading of zero is the same as none.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,hour
          2024-10-01,1
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,A
          2024-10-01,IDLE
      - input: source('inputs', 'ideal_generation')
        format: csv
        rows: |
          date,hour,plant,kwh
          2024-10-01,1,A,5
          2024-10-01,1,IDLE,0
    expect:
      format: csv
      rows: |
        plant,gi_kwh
        A,5

  - name: an_agent_that_held_no_obligation_has_no_price
    model: agent_prices
    description: Y's days had none.
    given:
      - input: ref('oef_daily')
        format: csv
        rows: |
          month,agent,plant,odefr_kwh
          2024-10,X,A,100
          2024-10,Y,A,0
      - input: ref('unit_obligations')
        format: csv
        rows: |
          month,plant,plant_share,scarcity_cop_kwh
          2024-10,A,1,400
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,is_preliminary
          2024-10,true,false
      - {input: ref('published_agent_prices'), rows: []}
    expect:
      format: csv
      rows: |
        agent,peag_cop_kwh
        X,400

  - name: a_plant_absent_from_the_days_generation_generated_nothing
    model: critical_day_plants
    description: XM omits idle plants.
    given:
      - {input: "source('inputs', 'ideal_generation')", rows: []}
      - {input: ref('oef_daily'), rows: []}
      - input: ref('critical_days')
        format: csv
        rows: |
          date
          2024-10-01
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,IDLE
    expect:
      format: csv
      rows: |
        plant,gi_kwh
        IDLE,0

  - name: with_no_obligations_fa_is_one
    model: party_factors
    description: Even when small plants give 100 and demand is 50.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2024-10,false
      - input: ref('critical_day_totals')
        format: csv
        rows: |
          month,demand_kwh,ndc_gi_kwh,total_owed_kwh
          2024-10,50,100,0
    expect:
      format: csv
      rows: |
        fa,dnc_kwh
        1,0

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

  - name: backing_is_a_sale_for_one_plant_and_a_purchase_for_the_other
    model: plant_backing
    description: Of 10 + 3, only the 10 are dispatched.
    given:
      - input: source('solvers', 'backing_dispatch')
        format: csv
        rows: |
          seller,buyer,dispatched,effective_kwh
          S,B,true,10
          S,B,false,3
      - {input: ref('published_backing'), rows: []}
    expect:
      format: csv
      rows: |
        plant,purchases_kwh,sales_kwh,dispatched_purchases_kwh,dispatched_sales_kwh
        S,0,13,0,10
        B,13,0,10,0

  - name: an_idle_plant_without_oef_has_zeros
    model: critical_day_plants
    description: It has no row in either input.
    given:
      - {input: "source('inputs', 'ideal_generation')", rows: []}
      - {input: ref('oef_daily'), rows: []}
      - input: ref('critical_days')
        format: csv
        rows: |
          date
          2024-10-01
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,A
    expect:
      format: csv
      rows: |
        gi_kwh,odefr_kwh,owed_kwh,excess_eve_kwh
        0,0,0,0
