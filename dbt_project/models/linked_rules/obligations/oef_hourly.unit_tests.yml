unit_tests:
  - name: a_day_of_no_demand_has_no_hourly_obligation
    model: oef_hourly
    description: 800 × 25 / 100 = 200 on the other day.
    given:
      - input: ref('oef_daily')
        format: csv
        rows: |
          date,owed_kwh
          2024-10-01,800
          2024-10-02,0
      - input: ref('daily_demand')
        format: csv
        rows: |
          date,dc_kwh
          2024-10-01,100
          2024-10-02,0
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,kwh
          2024-10-01,25
          2024-10-02,0
    expect:
      format: csv
      rows: |
        date,oeft_kwh
        2024-10-01,200
