unit_tests:
  - name: an_obligation_sold_is_paid_for_only_if_it_has_a_price
    model: oef_sale_payments
    description: 1800 × 5 / 1000 × 4000 = 36000.
    given:
      - input: ref('daily_oef_sales')
        format: csv
        rows: |
          month,date,plant,oefv_kwh,price_usd_mwh
          2024-10,2024-10-01,A,1800,5
          2024-10,2024-10-01,B,1800,
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,A
          2024-10-01,B
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by,trm_cop_usd
          2024-10,rrid,4000
    expect:
      format: csv
      rows: |
        plant,payment_cop
        A,36000
