unit_tests:
  - name: a_cost_of_stored_energy_that_rounds_to_nothing_has_no_line
    model: stored_energy_costs
    description: A centavo either way has one.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2026-06
      - input: ref('stored_energy_reliefs')
        format: csv
        rows: |
          month,amount_cop
          2026-06,-0.01
          2026-06,0
      - input: ref('stored_energy_charges')
        format: csv
        rows: |
          month,amount_cop
          2026-06,0.01
    expect:
      format: csv
      rows: |
        concept,amount_cop
        stored_energy_charge,-0.01
        stored_energy_relief,0.01
