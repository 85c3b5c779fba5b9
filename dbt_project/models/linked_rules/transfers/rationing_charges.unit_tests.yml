unit_tests:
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
