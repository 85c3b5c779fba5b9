unit_tests:
  - name: an_estimate_is_the_days_share_of_its_own_month
    model: oef_estimates
    description: >
      60000 × 0.25.
    given:
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,omefr_kwh
          2024-04,60000
      - input: ref('prior_day_types')
        format: csv
        rows: |
          month,day_share
          2024-04,0.25
          2024-05,0.5
    expect:
      format: csv
      rows: |
        odefr_kwh
        15000
