unit_tests:
  - name: xms_results_are_never_among_the_terms
    model: daily_published
    description: >
      XM's RRID is an answer to compare with, not a term.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-01,2024-01-01
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,is_preliminary
          2024-01,false
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2024-01,true,true
      - input: source('inputs', 'published')
        format: csv
        rows: |
          date,variable
          2024-01-01,rrid
          2024-01-01,backing_sales
    expect:
      format: csv
      rows: |
        variable
        backing_sales
