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
