unit_tests:
  - name: a_test_passes_from_95_percent_and_may_be_repeated_up_to_the_third_day
    model: month_test_runs
    description: >
      950 of 1000 pass and 949.99 do not. TIMELY repeats 3 days later and LATE 4. A success earlier in the day is no
      repeat. A failure in November stops pay from the day after the last generation, so only 30 October's reaches back.
    given:
      - input: ref('month_parameters')
        rows:
          - {month: 2024-10, first_day: 2024-10-01, last_day: 2024-10-31, test_tolerance_share: 0.05, test_repeat_days: 3}
      - input: source('inputs', 'test_runs')
        format: csv
        rows: |
          date,hour,plant,target_kwh,generated_kwh,last_generated_on
          2024-10-01,1,TIMELY,1000,949.99,2024-09-01
          2024-10-04,1,TIMELY,1000,950,
          2024-10-01,1,LATE,1000,0,2024-09-01
          2024-10-05,1,LATE,1000,950.01,
          2024-10-09,1,RELAPSED,1000,1000,
          2024-10-09,9,RELAPSED,1000,0,2024-10-09
          2024-11-05,1,REACHES_BACK,1000,0,2024-10-30
          2024-11-05,1,DOES_NOT,1000,0,2024-10-31
    expect:
      format: csv
      rows: |
        plant,tested_on,outcome
        TIMELY,2024-10-01,passed_on_repeat
        TIMELY,2024-10-04,passed
        LATE,2024-10-01,failed
        LATE,2024-10-05,passed
        RELAPSED,2024-10-09,passed
        RELAPSED,2024-10-09,failed
        REACHES_BACK,2024-11-05,failed

  - name: a_failure_of_another_month_counts_only_while_its_stop_reaches_this_one
    model: month_test_runs
    description: >
      OPEN never passed again, and MENDED did on the first. NEXT passed in November. TWICE is judged by its first
      repeat, 2 days later.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,test_tolerance_share,test_repeat_days
          2024-10,2024-10-01,2024-10-31,0.05,3
      - input: source('inputs', 'test_runs')
        format: csv
        rows: |
          date,hour,plant,target_kwh,generated_kwh,last_generated_on
          2024-09-10,1,OPEN,100,0,
          2024-09-10,1,MENDED,100,0,
          2024-10-01,1,MENDED,100,100,
          2024-11-05,1,NEXT,100,100,2024-10-01
          2024-10-10,1,TWICE,100,0,
          2024-10-12,1,TWICE,100,100,
          2024-10-31,1,TWICE,100,100,
    expect:
      format: csv
      rows: |
        plant,tested_on,outcome
        OPEN,2024-09-10,failed
        MENDED,2024-10-01,passed
        TWICE,2024-10-10,passed_on_repeat
        TWICE,2024-10-12,passed
        TWICE,2024-10-31,passed
