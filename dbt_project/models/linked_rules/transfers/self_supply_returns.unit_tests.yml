unit_tests:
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
