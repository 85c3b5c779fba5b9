unit_tests:
  - name: cover_is_dispatched_backing_and_ddvv
    model: plant_cover
    description: >
      40 dispatched purchases − 10 dispatched sales + 5 = 35. Contracts that were not dispatched give no cover.
    given:
      - input: ref('plant_backing')
        format: csv
        rows: |
          date,plant,purchases_kwh,sales_kwh,dispatched_purchases_kwh,dispatched_sales_kwh
          2024-10-01,A,400,100,40,10
      - input: ref('plant_positions')
        format: csv
        rows: |
          date,plant,ddvv_kwh,liquidates_by_unit
          2024-10-01,A,5,false
          2024-10-01,B,0,false
          2025-03-01,A,5,true
    expect:
      format: csv
      rows: |
        plant,cover_kwh
        A,35
        B,0
