unit_tests:
  - name: a_rate_serves_for_seven_days_and_not_eight
    model: month_exchange_rates
    description: >
      PE takes the last business day of the month before. CEE takes the last one strictly before the first less 3
      days: before 29 January and before 27 February. RRID takes the last day. The rate of 24 January is 7 days old on
      the 31st; that of 21 February is 8 days old on the 29th. A later rate never serves an earlier day.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,cee_notice_days,trm_max_age_days
          2024-02,2024-02-01,2024-02-29,3,7
          2024-03,2024-03-01,2024-03-31,3,7
      - input: ref('business_days')
        format: csv
        rows: |
          date
          2024-01-26
          2024-01-29
          2024-01-31
          2024-02-01
          2024-02-26
          2024-02-27
          2024-02-29
          2024-03-01
      - input: source('inputs', 'exchange_rates')
        format: csv
        rows: |
          date,cop_usd
          2024-01-24,3900
          2024-02-01,3950
          2024-02-21,4000
          2024-03-31,4100
    expect:
      format: csv
      rows: |
        month,used_by,needed_on,trm_cop_usd
        2024-02,pe,2024-01-31,3900
        2024-02,cee,2024-01-26,3900
        2024-02,rrid,2024-02-29,
        2024-03,pe,2024-02-29,
        2024-03,cee,2024-02-26,4000
        2024-03,rrid,2024-03-31,4100

  - name: a_rate_that_is_too_old_has_no_date
    model: month_exchange_rates
    description: The rate of 24 January is 7 days old on the 31st, and 36 on 29 February.
    given:
      - {input: ref('business_days'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,last_day,trm_max_age_days
          2024-01,2024-01-31,7
          2024-02,2024-02-29,7
      - input: source('inputs', 'exchange_rates')
        format: csv
        rows: |
          date,cop_usd
          2024-01-24,3900
    expect:
      format: csv
      rows: |
        month,rate_date
        2024-01,2024-01-24
        2024-02,
