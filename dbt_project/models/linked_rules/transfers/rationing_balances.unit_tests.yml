unit_tests:
  - name: rationing_is_valued_at_no_less_than_its_cost_and_only_on_a_day_of_default
    model: rationing_balances
    description: >
      The top-up is 10 × (1500 − 1499) below the cost, and nothing above it, where the balance is the surplus of
      RATIONING. Hour 4 had no rationing, and nobody is short on day 2.
    given:
      - {input: ref('pep'), rows: [{month: 2024-10, pep_cop_kwh: 300}]}
      - {input: ref('month_rationing_costs'), rows: [{month: 2024-10, rationing_cop_kwh: 1500}]}
      - input: ref('oef_deviations')
        rows: [{month: 2024-10, date: 2024-10-01, ddoef_kwh: -1}, {month: 2024-10, date: 2024-10-02, ddoef_kwh: 0}]
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2024-10,2024-10-01,1,1499
          2024-10,2024-10-01,2,1501
          2024-10,2024-10-01,4,1000
          2024-10,2024-10-02,3,1000
      - input: ref('adjustment_factor')
        format: csv
        rows: |
          date,counted_share,dnc_kwh
          2024-10-01,1,0
          2024-10-02,1,0
      - input: source('inputs', 'rationing')
        format: csv
        rows: |
          date,hour,kwh
          2024-10-01,1,10
          2024-10-01,2,10
          2024-10-01,4,0
          2024-10-02,3,10
      - input: ref('liquidation')
        format: csv
        rows: |
          date,hour,party,concept,amount_cop
          2024-10-01,2,RATIONING,surplus,7
          2024-10-01,2,RATIONING,price_adjustment,2
          2024-10-01,2,A,surplus,4
    expect:
      format: csv
      rows: |
        hour,top_up_cop,balance_cop
        1,10,10
        2,0,7
