unit_tests:
  - name: an_idle_plant_has_no_row_in_a_critical_hour
    model: critical_hour_generation
    description: A reading of zero is the same as none.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,hour
          2024-10-01,1
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,A
          2024-10-01,IDLE
      - input: source('inputs', 'ideal_generation')
        format: csv
        rows: |
          date,hour,plant,kwh
          2024-10-01,1,A,5
          2024-10-01,1,IDLE,0
    expect:
      format: csv
      rows: |
        plant,gi_kwh
        A,5
