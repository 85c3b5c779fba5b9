unit_tests:
  - name: a_month_needs_twelve_targets_and_only_its_own_projection
    model: month_targets
    description: The charge year runs from December to November.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-01
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,target_year_start
          2024-01,2023-12
      - input: source('inputs', 'target_demand')
        format: csv
        rows: |
          month,projected_kwh
          2023-12,5
          2024-01,7
    expect:
      format: csv
      rows: |
        target_month,projected_kwh
        2023-12,
        2024-01,7
        2024-02,
        2024-03,
        2024-04,
        2024-05,
        2024-06,
        2024-07,
        2024-08,
        2024-09,
        2024-10,
        2024-11,
