unit_tests:
  - name: a_days_peak_is_its_dearest_critical_hour
    model: critical_days
    description: 900 is above 700.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,spot_cop_kwh
          2025-03-01,700
          2025-03-01,900
    expect:
      format: csv
      rows: |
        date,peak_spot_cop_kwh
        2025-03-01,900
