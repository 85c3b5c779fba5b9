unit_tests:
  - name: energy_is_stored_only_under_066_and_only_above_zero
    model: daily_stored_energy
    description: February is under 140.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-02,2025-02-28
          2025-03,2025-03-01
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pei
          2025-02,false
          2025-03,true
      - input: source('inputs', 'stored_energy')
        format: csv
        rows: |
          date,plant,eve_kwh
          2025-02-28,A,5
          2025-03-01,A,7
          2025-03-01,B,0
    expect:
      format: csv
      rows: |
        plant,eve_kwh
        A,7
