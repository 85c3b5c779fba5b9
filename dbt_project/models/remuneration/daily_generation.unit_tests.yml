unit_tests:
  - name: a_days_generation_adds_each_plants_hours
    model: daily_generation
    description: A's first day is 60 + 40.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-31
          2024-11,2024-11-01
      - input: source('inputs', 'real_generation')
        format: csv
        rows: |
          date,hour,plant,kwh
          2024-10-31,1,A,60
          2024-10-31,2,A,40
          2024-10-31,1,B,50
          2024-11-01,1,A,70
    expect:
      format: csv
      rows: |
        month,date,plant,day_real_kwh
        2024-10,2024-10-31,A,100
        2024-10,2024-10-31,B,50
        2024-11,2024-11-01,A,70
