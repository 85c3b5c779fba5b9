unit_tests:
  - name: pep_is_unknown_while_a_plant_has_no_price
    model: pep
    description: >
      B has no unit.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2025-03,true
      - {input: ref('month_published'), rows: []}
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant
          2025-03,A
          2025-03,B
      - input: ref('unit_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh,scarcity_cop_kwh
          2025-03,A,400,600
    expect:
      format: csv
      rows: |
        month,pep_cop_kwh
        2025-03,
