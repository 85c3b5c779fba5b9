unit_tests:
  - name: a_stop_with_no_pass_runs_to_the_months_end_from_the_first_failure
    model: rrid_stops
    description: >
      With no last generation given, it begins on the day of the test. November's copy of an older failure adds
      nothing.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-28
          2024-10,2024-10-29
          2024-10,2024-10-30
          2024-10,2024-10-31
      - input: ref('month_test_runs')
        format: csv
        rows: |
          month,last_day,plant,tested_on,outcome
          2024-10,2024-10-31,A,2024-10-29,failed
          2024-10,2024-10-31,A,2024-10-30,failed
          2024-11,2024-11-30,B,2024-10-01,failed
    expect:
      format: csv
      rows: |
        date,failed_on
        2024-10-29,2024-10-29
        2024-10-30,2024-10-29
        2024-10-31,2024-10-29
