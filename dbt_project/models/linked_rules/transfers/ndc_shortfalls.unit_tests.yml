unit_tests:
  - name: small_plants_charges_and_returns_are_not_provisional
    model: ndc_shortfalls
    description: Neither rests on a reconstructed rule.
    given:
      - input: ref('ndc_charges')
        format: csv
        rows: |
          amount_cop
          -5
      - input: ref('ndc_returns')
        format: csv
        rows: |
          amount_cop
          5
    expect:
      format: csv
      rows: |
        concept,amount_cop,provisional
        ndc_shortfall,-5,false
        ndc_return,5,false
