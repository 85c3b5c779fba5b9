unit_tests:
  - name: a_week_of_seven_days_belongs_to_the_month_in_which_it_opens
    model: month_import_transfers
    description: >
      1 June and 31 August 2024 were Saturdays. 8 June is the next week's. There are no such weeks under 071. VE has
      no week.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,has_pme
          2017-11,2017-11-01,2017-11-30,false
          2024-06,2024-06-01,2024-06-30,true
          2024-08,2024-08-01,2024-08-31,true
      - input: source('inputs', 'import_weeks')
        format: csv
        rows: |
          date,link
          2017-11-04,EC
          2024-06-01,EC
          2024-08-31,EC
      - input: source('inputs', 'import_transfers')
        format: csv
        rows: |
          date,link
          2017-11-04,EC
          2024-06-07,EC
          2024-06-08,EC
          2024-09-06,EC
          2024-06-03,VE
    expect:
      format: csv
      rows: |
        month,date
        2024-06,2024-06-07
        2024-08,2024-09-06
