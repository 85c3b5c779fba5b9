unit_tests:
  - name: a_daily_total_stands_for_24_hours
    model: daily_availability
    description: >
      An hourly row stands for one.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-01,2024-01-01
      - input: source('inputs', 'availability')
        format: csv
        rows: |
          date,hour,plant,kw
          2024-01-01,,A,240
          2024-01-01,1,B,10
    expect:
      format: csv
      rows: |
        plant,hours_supplied,availability_kwh
        A,24,240
        B,1,10
