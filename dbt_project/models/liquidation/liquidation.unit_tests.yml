unit_tests:
  - name: lines_round_half_to_even_and_the_largest_buyer_takes_the_odd_centavos
    model: liquidation
    description: >
      Halves go to the even centavo: 0.125 to 0.12, 0.135 to 0.14, −0.125 to −0.12, 1.015 to 1.02 (though its double
      is below the half) and 0.005 to 0, which leaves no line. They sum to 1.155 exact and 1.16 rounded. The buyers'
      shares, −0.693, −0.231 and −0.231, round to −1.15 in all, so B1 pays 0.01 more. A line under 066 is provisional.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,is_reconstructed
          2025-02,false
          2025-03,true
      - input: ref('party_lines')
        format: csv
        rows: |
          month,date,hour,party,exact_cop
          2025-02,2025-02-28,1,A,0.125
          2025-02,2025-02-28,1,B,0.135
          2025-02,2025-02-28,1,C,-0.125
          2025-02,2025-02-28,1,D,1.015
          2025-02,2025-02-28,1,E,0.005
      - input: ref('unit_lines')
        format: csv
        rows: |
          month,date,hour,party,exact_cop
          2025-03,2025-03-01,1,U,5
      - input: ref('hourly_balances')
        format: csv
        rows: |
          date,hour,balance_cop
          2025-02-28,1,-1.155
          2025-03-01,1,-5
      - input: ref('buyer_shares')
        format: csv
        rows: |
          month,date,hour,agent,buyer_share,is_largest_buyer
          2025-02,2025-02-28,1,B1,0.6,true
          2025-02,2025-02-28,1,B2,0.2,false
          2025-02,2025-02-28,1,B3,0.2,false
          2025-03,2025-03-01,1,B1,1,true
    expect:
      format: csv
      rows: |
        party,amount_cop,odd_centavos_cop,provisional
        A,0.12,0,false
        B,0.14,0,false
        C,-0.12,0,false
        D,1.02,0,false
        B1,-0.70,-0.01,false
        B2,-0.23,0,false
        B3,-0.23,0,false
        U,5,0,true
        B1,-5,0,true

  - name: a_unit_never_takes_the_odd_centavo
    model: liquidation
    description: Twice 0.125 rounds to 0.24, so the buyer's −0.25 becomes −0.24.
    given:
      - {input: ref('party_lines'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2025-03
      - input: ref('unit_lines')
        format: csv
        rows: |
          month,date,hour,party,exact_cop
          2025-03,2025-03-01,1,U,0.125
          2025-03,2025-03-01,1,V,0.125
      - input: ref('hourly_balances')
        format: csv
        rows: |
          date,hour,balance_cop
          2025-03-01,1,-0.25
      - input: ref('buyer_shares')
        format: csv
        rows: |
          month,date,hour,agent,buyer_share,is_largest_buyer
          2025-03,2025-03-01,1,B,1,true
    expect:
      format: csv
      rows: |
        party,amount_cop
        U,0.12
        V,0.12
        B,-0.24
