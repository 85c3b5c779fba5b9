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
          month,threshold_cop_kwh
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
      - input: ref('adjustment_factor')
        format: csv
        rows: |
          date,total_odefr_kwh,demand_kwh
          2024-10-01,1100,1000
      - input: source('inputs', 'self_supply')
        format: csv
        rows: |
          date,hour,site,kind,drawn_kwh
          2024-10-01,1,A,self_generator,10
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
      - input: ref('self_supply_charges')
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

  - name: self_supply_charges_and_returns_are_not_provisional
    model: self_supply_collections
    description: Neither rests on a reconstructed rule.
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
    expect:
      format: csv
      rows: |
        concept,amount_cop,provisional
        cogenerator_charge,-5,false
        self_supply_return,5,false

  - name: a_rationing_balance_is_never_negative_and_knows_only_its_own_surplus
    model: rationing_balances
    description: PEp of 900 is above both prices. Hour 2 had no rationing. Hour 3's line is not hour 1's.
    given:
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2024-10,900
      - input: ref('month_rationing_costs')
        format: csv
        rows: |
          month,rationing_cop_kwh
          2024-10,800
      - input: ref('oef_deviations')
        format: csv
        rows: |
          month,date,ddoef_kwh
          2024-10,2024-10-01,-1
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,hour,cop_kwh
          2024-10-01,1,700
      - input: source('inputs', 'rationing')
        format: csv
        rows: |
          date,hour,kwh
          2024-10-01,1,10
          2024-10-01,2,0
      - input: ref('liquidation')
        format: csv
        rows: |
          date,hour,role,concept,amount_cop
          2024-10-01,1,rationing,surplus,1
          2024-10-01,1,rationing,price_adjustment,2
          2024-10-01,1,generator,surplus,4
          2024-10-01,3,rationing,surplus,8
    expect:
      format: csv
      rows: |
        hour,balance_cop,liquidated_cop
        1,0,1

  - name: those_short_pay_the_rest_of_the_balance_to_the_centavo
    model: rationing_charges
    description: 130 − 30 shared 1, 4 and 1 rounds to 16.67 + 66.67 + 16.67 = 100.01, so B pays 66.66.
    given:
      - input: ref('rationing_balances')
        format: csv
        rows: |
          date,balance_cop,liquidated_cop
          2024-10-01,130,30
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

  - name: a_day_with_nothing_stored_has_no_cost
    model: stored_energy_hours
    description: Both days have uncovered demand.
    given:
      - input: ref('oef_daily')
        format: csv
        rows: |
          date,evea_kwh
          2025-03-01,100
          2025-03-02,0
      - input: ref('adjustment_factor')
        format: csv
        rows: |
          date,dnc_kwh
          2025-03-01,300
          2025-03-02,300
      - input: ref('daily_demand')
        format: csv
        rows: |
          date
          2025-03-01
          2025-03-02
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,hour,spot_cop_kwh
          2025-03-01,1,1000
          2025-03-02,1,1000
      - input: ref('ptb')
        format: csv
        rows: |
          date,hour,pep_cop_kwh
          2025-03-01,1,300
          2025-03-02,1,300
    expect:
      format: csv
      rows: |
        date
        2025-03-01

  - name: every_buyer_is_relieved_but_a_generator_that_retails_nothing
    model: stored_energy_reliefs
    description: >
      Of 800, BOTH bought a half and OTHER an eighth. NONE bought nothing. OTHER has a plant only from the next day,
      and hour 2 has no cost.
    given:
      - input: ref('stored_energy_hours')
        format: csv
        rows: |
          date,hour,exact_cop
          2025-03-01,1,800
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

  - name: the_cost_of_stored_energy_is_provisional
    model: stored_energy_costs
    description: It rests on the reconstructed liquidation of 066.
    given:
      - input: ref('stored_energy_reliefs')
        format: csv
        rows: |
          amount_cop
          5
      - input: ref('stored_energy_charges')
        format: csv
        rows: |
          amount_cop
          -5
    expect:
      format: csv
      rows: |
        concept,amount_cop,provisional
        stored_energy_relief,5,true
        stored_energy_charge,-5,true
