unit_tests:
  - name: plants_serve_contracts_from_their_first_day_through_their_last
    model: month_contract_plants
    description: >
      A period counts if it has a day in the month, and only under 097. Once any plant is declared, the others do not
      serve.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,nets_contracts
          2026-05,2026-05-01,2026-05-31,false
          2026-06,2026-06-01,2026-06-30,true
      - input: source('inputs', 'plants')
        format: csv
        rows: |
          plant,valid_from
          OTHER,2020-01-01
      - input: source('inputs', 'contract_plants')
        format: csv
        rows: |
          plant,valid_from,valid_to
          ENDED,2026-01-01,2026-05-31
          FIRST,2026-01-01,2026-06-01
          LAST,2026-06-30,
          LONG,2026-01-01,2026-12-31
          LATER,2026-07-01,
    expect:
      format: csv
      rows: |
        month,plant,valid_to
        2026-06,FIRST,2026-06-01
        2026-06,LAST,2026-06-30
        2026-06,LONG,2026-06-30
