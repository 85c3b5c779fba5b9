unit_tests:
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
