unit_tests:
  - name: a_commitment_counts_in_any_month_that_its_period_touches
    model: month_ndc_commitments
    description: Periods are cut at the month's end.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day
          2024-10,2024-10-01,2024-10-31
      - input: source('inputs', 'ndc_commitments')
        format: csv
        rows: |
          plant,valid_from,valid_to
          ENDED,2020-01-01,2024-09-30
          ENDING,2020-01-01,2024-10-01
          STARTING,2024-10-31,2030-01-01
          LATER,2024-11-01,
          OPEN,2020-01-01,
    expect:
      format: csv
      rows: |
        plant,valid_to
        ENDING,2024-10-01
        STARTING,2024-10-31
        OPEN,2024-10-31
