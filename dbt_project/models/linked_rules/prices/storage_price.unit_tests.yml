unit_tests:
  - name: storage_has_a_price_only_under_066
    model: storage_price
    description: February is under 140.
    given:
      - {input: ref('price_caps'), rows: []}
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-02,2025-02-28
          2025-03,2025-03-01
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pei
          2025-02,false
          2025-03,true
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,cop_kwh
          2025-02-28,100
          2025-03-01,200
    expect:
      format: csv
      rows: |
        month,storage_cop_kwh
        2025-03,200
