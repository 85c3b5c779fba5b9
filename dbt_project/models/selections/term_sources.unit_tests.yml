unit_tests:
  - name: xms_terms_are_taken_only_where_they_exist_and_ours_are_not_in_force
    model: term_sources
    description: >
      January has nothing, and February only a price. One day in force is enough for an assignment or a contract.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,prefer_terms
          2024-01,2024-01-01,2024-01-28,false
          2024-02,2024-02-01,2024-02-28,false
          2024-03,2024-03-01,2024-03-28,false
          2024-04,2024-04-01,2024-04-28,false
          2024-05,2024-05-01,2024-05-28,false
          2024-06,2024-06-01,2024-06-28,false
      - input: source('inputs', 'backing_contracts')
        format: csv
        rows: |
          valid_from,valid_to
          2024-04-28,2024-05-01
      - input: source('inputs', 'oef_assignments')
        format: csv
        rows: |
          valid_from,valid_to
          2024-03-01,2024-03-01
      - input: source('inputs', 'published')
        format: csv
        rows: |
          date,variable
          2024-02-01,pe
          2024-03-01,oef_daily
          2024-04-01,oef_daily
          2024-04-01,backing_sales
          2024-05-01,oef_daily
          2024-05-01,backing_sales
          2024-06-01,oef_daily
          2024-06-01,backing_sales
    expect:
      format: csv
      rows: |
        month,takes_obligations,takes_backing
        2024-01,false,false
        2024-02,false,false
        2024-03,false,false
        2024-04,true,false
        2024-05,true,false
        2024-06,true,true
