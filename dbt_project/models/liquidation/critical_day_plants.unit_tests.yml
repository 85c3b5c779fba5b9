unit_tests:
  - name: a_plant_absent_from_the_days_generation_generated_nothing
    model: critical_day_plants
    description: XM omits idle plants.
    given:
      - {input: "source('inputs', 'ideal_generation')", rows: []}
      - {input: ref('oef_daily'), rows: []}
      - input: ref('critical_days')
        format: csv
        rows: |
          date
          2024-10-01
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,IDLE
    expect:
      format: csv
      rows: |
        plant,gi_kwh
        IDLE,0

  - name: an_idle_plant_without_oef_has_zeros
    model: critical_day_plants
    description: It has no row in either input.
    given:
      - {input: "source('inputs', 'ideal_generation')", rows: []}
      - {input: ref('oef_daily'), rows: []}
      - input: ref('critical_days')
        format: csv
        rows: |
          date
          2024-10-01
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,A
    expect:
      format: csv
      rows: |
        gi_kwh,odefr_kwh,owed_kwh,excess_eve_kwh
        0,0,0,0
