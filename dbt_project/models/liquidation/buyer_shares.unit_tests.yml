unit_tests:
  - name: buyers_share_by_the_hours_purchases_and_a_tie_goes_by_name
    model: buyer_shares
    description: >
      30, 30 and 20 of 80. Hour 2 is not critical.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour
          2024-10,2024-10-01,1
      - input: source('inputs', 'spot_purchases')
        format: csv
        rows: |
          date,hour,agent,kwh
          2024-10-01,1,C,30
          2024-10-01,1,B,30
          2024-10-01,1,A,20
          2024-10-01,2,A,99
    expect:
      format: csv
      rows: |
        agent,buyer_share,is_largest_buyer
        A,0.25,false
        B,0.375,true
        C,0.375,false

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
