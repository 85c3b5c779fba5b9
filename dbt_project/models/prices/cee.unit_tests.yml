unit_tests:
  - name: cee_spreads_the_charge_over_projected_demand
    model: cee
    description: >
      (60 + 40) USD × 4000 / 5000 = 80. February has no projection, and so no row.
    given:
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,charge_usd
          2024-01,60
          2024-01,40
          2024-02,100
      - input: ref('month_targets')
        format: csv
        rows: |
          month,target_month,target_kwh,projected_kwh
          2024-01,2024-01,8000,5000
          2024-02,2024-02,8000,
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by,trm_cop_usd
          2024-01,cee,4000
          2024-01,pe,9000
          2024-02,cee,4000
      - {input: ref('month_published'), rows: []}
    expect:
      format: csv
      rows: |
        month,cee_cop_kwh
        2024-01,80
