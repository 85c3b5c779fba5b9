unit_tests:
  - name: a_day_takes_its_own_months_registration
    model: plant_days
    description: A plant registered for both months has one row a day.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-01
      - input: ref('month_plants')
        format: csv
        rows: |
          month,plant,valid_from,valid_to
          2024-10,A,2020-01-01,2024-10-31
          2024-11,A,2020-01-01,2024-11-30
    expect:
      format: csv
      rows: |
        date,plant
        2024-10-01,A
