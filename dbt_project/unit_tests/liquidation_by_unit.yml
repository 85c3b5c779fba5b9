unit_tests:
  - name: plants_serve_contracts_from_their_first_day_through_their_last
    model: month_contract_plants
    description: >
      A period counts if it has a day in the month, and only under 097. Once any plant is declared, the others do not
      serve.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,nets_contracts
          2026-05,2026-05-01,2026-05-31,false
          2026-06,2026-06-01,2026-06-30,true
      - input: source('inputs', 'plants')
        format: csv
        rows: |
          plant,valid_from
          OTHER,2020-01-01
      - input: source('inputs', 'contract_plants')
        format: csv
        rows: |
          plant,valid_from,valid_to
          ENDED,2026-01-01,2026-05-31
          FIRST,2026-01-01,2026-06-01
          LAST,2026-06-30,
          LONG,2026-01-01,2026-12-31
          LATER,2026-07-01,
    expect:
      format: csv
      rows: |
        month,plant,valid_to
        2026-06,FIRST,2026-06-01
        2026-06,LAST,2026-06-30
        2026-06,LONG,2026-06-30

  - name: only_dispatched_sales_give_a_seller_a_price_and_an_obligation
    model: backed_obligations
    description: >
      S takes the price that B has on the day, and not that of C, whose contract was not dispatched. Its 50 stored
      cover the 10 sold, and no more. T is not activated, so its stored energy covers nothing.
    given:
      - input: source('solvers', 'backing_dispatch')
        format: csv
        rows: |
          date,seller,buyer,dispatched,effective_kwh
          2025-03-01,S,B,true,10
          2025-03-01,S,C,false,10
      - input: ref('plant_positions')
        format: csv
        rows: |
          date,plant,liquidates_by_unit,is_central,is_activated,due_kwh,excess_eve_kwh,lowest_scarcity_cop_kwh
          2025-03-01,S,true,true,true,0,50,
          2025-03-01,T,true,true,false,0,50,
          2025-03-01,B,true,true,true,30,0,600
          2025-03-01,C,true,true,false,0,0,300
          2025-03-02,B,true,true,true,30,0,150
      - input: ref('plant_backing')
        format: csv
        rows: |
          date,plant,dispatched_purchases_kwh,dispatched_sales_kwh
          2025-03-01,S,0,10
          2025-03-01,T,0,10
          2025-03-01,B,20,0
      - {input: ref('published_backing'), rows: []}
    expect:
      format: csv
      rows: |
        plant,buyers_cop_kwh,dispatched_sales_kwh,odef_kwh
        S,600,10,0
        T,,10,10
        B,,0,10
        C,,0,0
        B,,0,30

  - name: fa_and_k_are_at_most_one
    model: unit_factors
    description: >
      With no obligations FA is 1, and small plants 40 above demand count reductions of 10 only once. Obligations of
      200 shrink to 100 + 10 − 10.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2026-06
      - input: ref('backed_obligations')
        format: csv
        rows: |
          date,odef_kwh
          2026-06-01,0
          2026-06-02,200
      - input: ref('critical_day_totals')
        format: csv
        rows: |
          month,date,dc_kwh,reductions_kwh,ndc_gi_kwh
          2026-06,2026-06-01,100,10,140
          2026-06,2026-06-02,100,10,10
    expect:
      format: csv
      rows: |
        fa,total_odefa_kwh,counted_share,dnc_kwh
        1,140,1,0
        0.5,110,1,0

  - name: an_idle_unit_has_an_hour_only_if_it_is_active_and_short
    model: unit_hours
    description: PB is exactly on the price of ON. FREE has no price, and is the only one to generate.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,hour,spot_cop_kwh
          2025-03-01,1,600
      - input: ref('unit_deviations')
        format: csv
        rows: |
          date,plant,plant_share,scarcity_cop_kwh,day_gi_kwh,odefa_kwh,ddoef_kwh
          2025-03-01,SHORT,1,599.99,0,1,-1
          2025-03-01,EVEN,1,599.99,0,0,0
          2025-03-01,ON,1,600,0,1,-1
          2025-03-01,FREE,1,,5,0,5
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,plant,gi_kwh
          2025-03-01,1,FREE,5
    expect:
      format: csv
      rows: |
        plant,is_active,gi_kwh,ohef_kwh
        SHORT,true,0,0
        FREE,false,5,0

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

  - name: nothing_is_charged_unless_the_hours_surplus_is_above_zero
    model: deviation_charges
    description: Under 066 PTB can pass PB, which makes TVD negative. Each hour's own buyers pay.
    given:
      - {input: ref('unit_hours'), rows: []}
      - {input: ref('retailer_shares'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,charges_retailers
          2025-03,false
      - input: ref('deviation_totals')
        format: csv
        rows: |
          month,date,hour,tvd_cop,dnc_kwh,missing_kwh
          2025-03,2025-03-01,1,1,5,5
          2025-03,2025-03-01,2,0,5,5
          2025-03,2025-03-01,3,-1,5,5
      - input: ref('buyer_shares')
        format: csv
        rows: |
          date,hour,agent,buyer_share
          2025-03-01,1,A,1
          2025-03-01,2,B,1
          2025-03-01,3,C,1
    expect:
      format: csv
      rows: |
        hour,party,exact_cop
        1,A,-1
