unit_tests:
  - name: a_stage_has_no_value_while_an_hour_lacks_one
    model: import_values
    description: The estimate is 5 + 7.
    given:
      - input: ref('import_hours')
        format: csv
        rows: |
          stage,energy_cop
          estimate,5
          estimate,7
          first,5
          first,
    expect:
      format: csv
      rows: |
        stage,energy_cop
        estimate,12
