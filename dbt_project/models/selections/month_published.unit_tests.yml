unit_tests:
  - name: only_published_prices_can_enter_a_settlement
    model: month_published
    description: XM's CERE is for comparison alone.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day
          2024-10,2024-10-01
      - input: source('inputs', 'published')
        format: csv
        rows: |
          date,variable,value
          2024-10-01,pe,900
          2024-10-01,cere,70
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2024-10,false,false
    expect:
      format: csv
      rows: |
        variable,value
        pe,900

  - name: pep_and_cee_enter_only_a_month_that_starts_from_xms_terms
    model: month_published
    description: >
      CERE never does.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,is_preliminary
          2024-01,2024-01-01,false
          2024-02,2024-02-01,false
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations
          2024-01,true
          2024-02,false
      - input: source('inputs', 'published')
        format: csv
        rows: |
          date,variable
          2024-01-01,cere
          2024-01-01,pep
          2024-02-01,cee
    expect:
      format: csv
      rows: |
        month,variable
        2024-01,pep
