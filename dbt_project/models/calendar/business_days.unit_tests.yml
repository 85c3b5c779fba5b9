unit_tests:
  - name: business_days_skip_weekends_and_holidays
    model: business_days
    description: >
      December 2023 ends on a Sunday, so Friday the 29th is the first counted back. Christmas is a Monday, so the
      fifth is Friday the 22nd.
    given:
      - input: source('run', 'holidays')
        format: csv
        rows: |
          date
          2023-12-08
          2023-12-25
          2024-01-01
    expect:
      format: csv
      rows: |
        date,place_from_month_end
        2023-12-29,1
        2023-12-28,2
        2023-12-27,3
        2023-12-26,4
        2023-12-22,5
        2023-12-21,6
        2023-12-20,7
        2023-12-19,8
        2023-12-18,9
        2023-12-15,10
        2023-12-14,11
        2023-12-13,12
        2023-12-12,13
        2023-12-11,14
