unit_tests:
  - name: backing_is_a_sale_for_one_plant_and_a_purchase_for_the_other
    model: plant_backing
    description: Of 10 + 3, only the 10 are dispatched.
    given:
      - input: source('solvers', 'backing_dispatch')
        format: csv
        rows: |
          seller,buyer,dispatched,effective_kwh
          S,B,true,10
          S,B,false,3
      - {input: ref('published_backing'), rows: []}
    expect:
      format: csv
      rows: |
        plant,purchases_kwh,sales_kwh,dispatched_purchases_kwh,dispatched_sales_kwh
        S,0,13,0,10
        B,13,0,10,0
