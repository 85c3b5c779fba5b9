unit_tests:
  - name: a_last_resort_contract_is_marked_as_one
    model: daily_contracts
    description: Both kinds back a plant on the days of their period.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-01
      - input: source('inputs', 'backing_contracts')
        format: csv
        rows: |
          contract,seller,valid_from,valid_to
          a,HYDRO,2024-10-01,2024-10-01
      - input: source('inputs', 'last_resort_contracts')
        format: csv
        rows: |
          contract,asset,valid_from,valid_to
          a,BARGE,2024-10-01,2024-10-01
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2024-10,false,false
    expect:
      format: csv
      rows: |
        seller,is_last_resort
        HYDRO,false
        BARGE,true
