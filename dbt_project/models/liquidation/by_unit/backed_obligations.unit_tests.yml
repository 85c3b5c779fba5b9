unit_tests:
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

  - name: a_seller_takes_no_price_from_a_plant_that_bought_nothing
    model: backed_obligations
    description: >
      Of XM's totals, only B's purchases were dispatched.
    given:
      - {input: ref('plant_backing'), rows: []}
      - input: ref('plant_positions')
        format: csv
        rows: |
          date,plant,lowest_scarcity_cop_kwh,liquidates_by_unit,is_central
          2026-06-01,S,,true,true
          2026-06-01,B,600,true,true
          2026-06-01,C,150,true,true
      - input: ref('published_backing')
        format: csv
        rows: |
          date,plant,sales_kwh,dispatched_purchases_kwh
          2026-06-01,S,5,0
          2026-06-01,B,0,5
          2026-06-01,C,0,0
      - {input: "source('solvers', 'backing_dispatch')", rows: []}
    expect:
      format: csv
      rows: |
        plant,buyers_cop_kwh
        S,600
        B,
        C,
