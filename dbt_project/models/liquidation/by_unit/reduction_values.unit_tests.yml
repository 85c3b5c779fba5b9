unit_tests:
  - name: a_reduction_takes_the_prices_of_its_own_hour
    model: reduction_values
    description: 10 × (900 − 400).
    given:
      - {input: ref('retailer_shares'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,calls_by_price
          2025-03,true
      - input: ref('unit_factors')
        format: csv
        rows: |
          date,counted_share
          2025-03-01,1
      - input: ref('demand_reductions')
        format: csv
        rows: |
          date,hour,role,gi_kwh
          2025-03-01,1,rationing,10
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2025-03,2025-03-01,1,900
          2025-03,2025-03-01,2,800
      - input: ref('ptb')
        format: csv
        rows: |
          date,hour,ptb_cop_kwh
          2025-03-01,1,400
          2025-03-01,2,300
    expect:
      format: csv
      rows: |
        hour,surplus_cop
        1,5000
