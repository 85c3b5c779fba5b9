unit_tests:
  - name: self_supply_charges_and_returns_are_not_provisional
    model: self_supply_collections
    description: None rests on a reconstructed rule.
    given:
      - input: ref('self_supply_charges')
        format: csv
        rows: |
          kind,amount_cop
          cogenerator,-5
      - input: ref('self_supply_returns')
        format: csv
        rows: |
          amount_cop
          5
      - input: ref('self_supply_balances')
        format: csv
        rows: |
          amount_cop
          2
    expect:
      format: csv
      rows: |
        concept,amount_cop,provisional
        cogenerator_charge,-5,false
        self_supply_return,5,false
        self_supply_balance,2,false
