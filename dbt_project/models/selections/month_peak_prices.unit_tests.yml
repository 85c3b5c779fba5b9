unit_tests:
  - name: peak_prices_run_from_a_week_before_the_month_to_the_eve_of_its_last_day
    model: month_peak_prices
    description: Each day looks back at the 7 before it.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,pbp_window_days
          2025-04,2025-04-01,2025-04-30,7
      - input: source('inputs', 'peak_prices')
        format: csv
        rows: |
          date
          2025-03-24
          2025-03-25
          2025-04-29
          2025-04-30
    expect:
      format: csv
      rows: |
        priced_on
        2025-03-25
        2025-04-29
