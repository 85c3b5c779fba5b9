unit_tests:
  - name: under_066_ptb_needs_no_small_plant_and_never_falls_back_on_pep
    model: ptb
    description: Hour 1 is 100 × 400 / 100. No unit generates in hour 2, so the sum is 0.
    given:
      - {input: ref('critical_hour_generation'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,calls_by_price
          2025-03,true
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour
          2025-03,2025-03-01,1
          2025-03,2025-03-01,2
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2025-03,525
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,hour,kwh
          2025-03-01,1,100
          2025-03-01,2,100
      - input: ref('unit_hours')
        format: csv
        rows: |
          date,hour,price_kind,is_active,gi_kwh,ohef_kwh,scarcity_cop_kwh,spot_cop_kwh
          2025-03-01,1,PE,true,100,100,400,1000
    expect:
      format: csv
      rows: |
        hour,ptb_cop_kwh
        1,400
        2,0

  - name: a_dg_of_zero_is_shared_with_nobody
    model: surplus_shares
    description: Hour 1 has a buyer and a generator, and no line. In hour 2 the buyer bears all 800.
    given:
      - {input: ref('party_deviations'), rows: []}
      - input: ref('hourly_surplus')
        format: csv
        rows: |
          date,hour,dg_cop,shortfall_kwh,dnc_kwh
          2015-11-01,1,0,0,10
          2015-11-01,2,800,0,10
      - input: ref('buyer_shares')
        format: csv
        rows: |
          date,hour,agent,buyer_share
          2015-11-01,1,B,1
          2015-11-01,2,B,1
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,agent,is_central,technology,gi_kwh
          2015-11-01,1,X,true,hydro,30
    expect:
      format: csv
      rows: |
        hour,party,exact_cop
        2,B,-800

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
