unit_tests:
  - name: an_estimate_follows_last_months_mean_demand_by_type_of_day
    model: prior_day_types
    description: >
      March 2024 had 18 ordinary days of 1100, 5 Saturdays of 1000, and 5 Sundays and 3 holidays of 650: 30000 in all.
      One day of each type takes 1100, 1000 or 650 of them.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day
          2024-04,2024-04-01
          2024-05,2024-05-01
      - input: source('run', 'holidays')
        format: csv
        rows: |
          date
          2024-03-25
          2024-03-28
          2024-03-29
      - input: source('inputs', 'prior_demand')
        format: csv
        rows: |
          month,ordinary_kwh,saturday_kwh,holiday_kwh
          2024-04,19800,5000,5200
      - {input: "source('inputs', 'ddv')", rows: []}
      - {input: "source('inputs', 'demand')", rows: []}
      - {input: "source('inputs', 'demand_response')", rows: []}
      - {input: "source('inputs', 'rationing')", rows: []}
    expect:
      format: csv
      rows: |
        day_type,prior_days,prior_month_kwh,day_share
        ordinary,18,30000,0.03666666666666667
        saturday,5,30000,0.03333333333333333
        holiday,8,30000,0.021666666666666667

  - name: hourly_demand_counts_only_for_a_month_in_progress_and_only_if_whole
    model: prior_day_types
    description: >
      March is closed, and April lacks its last hour. Only July, after a whole June, has shares.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,is_preliminary
          2024-03,2024-03-01,false
          2024-05,2024-05-01,true
          2024-07,2024-07-01,true
      - {input: "source('inputs', 'ddv')", rows: []}
      - input: source('inputs', 'demand')
        format: sql
        rows: |
          select cast(at_time as date) as date, 1.0 as kwh
          from generate_series(timestamp '2024-02-01', timestamp '2024-06-30 23:00', interval 1 hour) as hours (at_time)
          where at_time != timestamp '2024-04-30 23:00'
      - {input: "source('inputs', 'demand_response')", rows: []}
      - {input: "source('inputs', 'prior_demand')", rows: []}
      - {input: "source('inputs', 'rationing')", rows: []}
      - {input: "source('run', 'holidays')", rows: []}
    expect:
      format: csv
      rows: |
        month,prior_month_kwh
        2024-07,720
        2024-07,720
        2024-07,720
