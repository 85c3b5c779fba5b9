unit_tests:
  - name: a_commitment_binds_through_its_last_day_and_no_longer
    model: ndc_charges
    description: 100 kWh short at a CERE of 40, on the 1st only. November's commitments are its own.
    given:
      - {input: ref('daily_generation'), rows: []}
      - input: ref('critical_days')
        format: csv
        rows: |
          month,date,peak_spot_cop_kwh
          2024-10,2024-10-01,900
          2024-10,2024-10-02,900
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,ndc_by_group
          2024-10,false
      - input: ref('linked_prices')
        format: csv
        rows: |
          month,activation_cop_kwh
          2024-10,600
      - input: ref('cere')
        format: csv
        rows: |
          month,cere_cop_kwh
          2024-10,40
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,A
          2024-10-02,A
      - input: ref('month_ndc_commitments')
        format: csv
        rows: |
          month,plant,valid_from,valid_to,enficc_kwh
          2024-10,A,2024-10-01,2024-10-01,100
          2024-11,A,2024-10-01,2024-11-30,100
      - {input: ref('cee'), rows: []}
    expect:
      format: csv
      rows: |
        date,amount_cop
        2024-10-01,-4000

  - name: a_return_keeps_its_total_with_the_odd_centavo_on_the_largest_share
    model: ndc_returns
    description: 100 shared 1, 4 and 1 rounds to 100.01, so B takes 66.66. November's total is zero, and has no line.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-10,2025-10-01
          2025-11,2025-11-01
      - input: ref('ndc_charges')
        format: csv
        rows: |
          month,amount_cop
          2025-10,-100
          2025-11,0
      - input: source('inputs', 'retailer_demand')
        format: csv
        rows: |
          date,agent,commercial_kwh
          2025-10-01,A,1
          2025-10-01,B,4
          2025-10-01,C,1
          2025-10-01,D,0
          2025-11-01,A,1
    expect:
      format: csv
      rows: |
        agent,amount_cop
        A,16.67
        B,66.66
        C,16.67

  - name: small_plants_charges_and_returns_are_not_provisional
    model: ndc_shortfalls
    description: Neither rests on a reconstructed rule.
    given:
      - input: ref('ndc_charges')
        format: csv
        rows: |
          amount_cop
          -5
      - input: ref('ndc_returns')
        format: csv
        rows: |
          amount_cop
          5
    expect:
      format: csv
      rows: |
        concept,amount_cop,provisional
        ndc_shortfall,-5,false
        ndc_return,5,false

  - name: a_site_with_no_baseline_keeps_an_empty_charge
    model: self_supply_charges
    description: So that a gap check can name it.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2024-10,true
      - input: ref('linked_prices')
        format: csv
        rows: |
          month,threshold_cop_kwh,pep_cop_kwh
          2024-10,600,300
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2024-10,2024-10-01,1,1000
      - input: source('inputs', 'self_supply')
        format: csv
        rows: |
          date,hour,site,kind,drawn_kwh
          2024-10-01,1,A,self_generator,10
      - input: ref('oef_daily')
        format: csv
        rows: |
          date,spread_kwh
          2024-10-01,1100
      - input: ref('daily_demand')
        format: csv
        rows: |
          date,demand_kwh
          2024-10-01,1000
    expect:
      format: csv
      rows: |
        site,amount_cop
        A,

  - name: self_supply_is_returned_to_the_centavo
    model: self_supply_returns
    description: 100 shared 1, 4 and 1 rounds to 100.01, so B takes 66.66. November's total is zero, and has no line.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-10,2025-10-01
          2025-11,2025-11-01
      - input: source('inputs', 'retailer_demand')
        format: csv
        rows: |
          date,agent,commercial_kwh
          2025-10-01,A,1
          2025-10-01,B,4
          2025-10-01,C,1
          2025-10-01,D,0
          2025-11-01,A,1
      - input: ref('self_supply_charges')
        format: csv
        rows: |
          month,amount_cop,is_returned
          2025-10,-100,true
          2025-10,-7,false
          2025-11,0,true
    expect:
      format: csv
      rows: |
        agent,amount_cop
        A,16.67
        B,66.66
        C,16.67

  - name: self_supply_charges_and_returns_are_not_provisional
    model: self_supply_collections
    description: None rests on a reconstructed rule.
    given:
      - input: ref('self_supply_charges')
        format: csv
        rows: |
          kind,amount_cop
          cogenerator,-5
      - input: ref('self_supply_returns')
        format: csv
        rows: |
          amount_cop
          5
      - input: ref('self_supply_balances')
        format: csv
        rows: |
          amount_cop
          2
    expect:
      format: csv
      rows: |
        concept,amount_cop,provisional
        cogenerator_charge,-5,false
        self_supply_return,5,false
        self_supply_balance,2,false

  - name: those_short_pay_the_rest_of_the_balance_to_the_centavo
    model: rationing_charges
    description: 100 shared 1, 4 and 1 rounds to 16.67 + 66.67 + 16.67 = 100.01, so B pays 66.66.
    given:
      - input: ref('rationing_balances')
        format: csv
        rows: |
          date,top_up_cop,liquidated_cop
          2024-10-01,100,30
      - input: ref('oef_deviations')
        format: csv
        rows: |
          date,party,ddoef_kwh
          2024-10-01,A,-1
          2024-10-01,B,-4
          2024-10-01,C,-1
          2024-10-01,D,0
    expect:
      format: csv
      rows: |
        agent,short_kwh,amount_cop
        A,1,-16.67
        B,4,-66.66
        C,1,-16.67
        RATIONING,,-30

  - name: rationing_is_returned_to_the_centavo
    model: rationing_returns
    description: 100 shared 1, 4 and 1 rounds to 100.01, so B takes 66.66. November's total is zero, and has no line.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-10,2025-10-01
          2025-11,2025-11-01
      - input: ref('rationing_charges')
        format: csv
        rows: |
          month,amount_cop
          2025-10,-100
          2025-11,0
      - input: source('inputs', 'retailer_rationing')
        format: csv
        rows: |
          date,agent,rationed_kwh
          2025-10-01,A,1
          2025-10-01,B,4
          2025-10-01,C,1
          2025-10-01,D,0
          2025-11-01,A,1
    expect:
      format: csv
      rows: |
        agent,amount_cop
        A,16.67
        B,66.66
        C,16.67

  - name: every_buyer_is_relieved_but_a_generator_that_retails_nothing
    model: stored_energy_reliefs
    description: >
      Of 800, BOTH bought a half and OTHER an eighth. NONE bought nothing. OTHER has a plant only from the next day,
      and hour 2 has no cost.
    given:
      - input: ref('buyer_shares')
        format: csv
        rows: |
          date,hour,agent,buyer_share
          2025-03-01,1,BOTH,0.5
          2025-03-01,1,GENERATOR,0.375
          2025-03-01,1,OTHER,0.125
          2025-03-01,1,NONE,0
          2025-03-01,2,BOTH,1
      - input: ref('plant_days')
        format: csv
        rows: |
          date,agent
          2025-03-01,BOTH
          2025-03-01,GENERATOR
          2025-03-02,OTHER
      - input: source('inputs', 'retailer_demand')
        format: csv
        rows: |
          date,agent
          2025-03-01,BOTH
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,charges_retailers
          2025-03,false
      - input: ref('stored_energy_hours')
        format: csv
        rows: |
          month,date,hour,exact_cop
          2025-03,2025-03-01,1,800
    expect:
      format: csv
      rows: |
        agent,amount_cop
        BOTH,400
        OTHER,100

  - name: stored_energy_is_passed_on_to_the_centavo
    model: stored_energy_charges
    description: 100 shared 1, 4 and 1 rounds to 100.01, so B takes 66.66. November's total is zero, and has no line.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-10,2025-10-01
          2025-11,2025-11-01
      - input: ref('stored_energy_reliefs')
        format: csv
        rows: |
          month,amount_cop
          2025-10,-100
          2025-11,0
      - input: source('inputs', 'retailer_demand')
        format: csv
        rows: |
          date,agent,commercial_kwh
          2025-10-01,A,1
          2025-10-01,B,4
          2025-10-01,C,1
          2025-10-01,D,0
          2025-11-01,A,1
    expect:
      format: csv
      rows: |
        agent,amount_cop
        A,16.67
        B,66.66
        C,16.67

  - name: a_charge_that_is_not_returned_goes_to_the_hours_buyers_to_the_centavo
    model: self_supply_balances
    description: >
      100 shared 1, 4 and 1 rounds to 100.01, so B takes 66.66. The charge of hour 2 is unknown, and that of the next
      day is returned.
    given:
      - input: ref('self_supply_charges')
        format: csv
        rows: |
          date,hour,amount_cop,is_returned
          2024-10-01,1,-100,false
          2024-10-01,2,,false
          2024-10-02,1,-7,true
      - input: ref('buyer_shares')
        format: csv
        rows: |
          date,hour,agent,purchased_kwh
          2024-10-01,1,A,1
          2024-10-01,1,B,4
          2024-10-01,1,C,1
          2024-10-01,1,D,0
          2024-10-01,2,A,1
          2024-10-02,1,A,1
    expect:
      format: csv
      rows: |
        agent,amount_cop
        A,16.67
        B,66.66
        C,16.67

  - name: a_cost_of_stored_energy_that_rounds_to_nothing_has_no_line
    model: stored_energy_costs
    description: A centavo either way has one.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2026-06
      - input: ref('stored_energy_reliefs')
        format: csv
        rows: |
          month,amount_cop
          2026-06,-0.01
          2026-06,0
      - input: ref('stored_energy_charges')
        format: csv
        rows: |
          month,amount_cop
          2026-06,0.01
    expect:
      format: csv
      rows: |
        concept,amount_cop
        stored_energy_charge,-0.01
        stored_energy_relief,0.01
