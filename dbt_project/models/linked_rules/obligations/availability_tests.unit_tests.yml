unit_tests:
  - name: a_test_on_the_months_last_day_is_listed
    model: availability_tests
    description: November's is not.
    given:
      - {input: ref('rrid_stops'), rows: []}
      - input: ref('month_test_runs')
        format: csv
        rows: |
          first_day,last_day,tested_on
          2024-10-01,2024-10-31,2024-10-31
          2024-10-01,2024-10-31,2024-11-01
    expect:
      format: csv
      rows: |
        date
        2024-10-31
