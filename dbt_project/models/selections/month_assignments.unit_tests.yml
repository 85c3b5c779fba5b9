unit_tests:
  - name: a_price_is_indexed_only_beyond_six_months
    model: month_assignments
    description: >
      The charge year opens in 2023-12. May is 7 months before it, so that price is indexed to 2023-11; June is 6 and
      July 5. An assignment that ended the day before is not in force.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,charge_year_start,charge_year_first_month,indexation_grace_months,omefr_divisor
          2024-03,2024-03-01,2023-12,12,6,charge_year
      - input: source('inputs', 'oef_assignments')
        format: csv
        rows: |
          assignment,assigned_on,valid_from,valid_to
          seven,2023-05-31,2023-12-01,2024-11-30
          six,2023-06-01,2023-12-01,2024-11-30
          five,2023-07-01,2024-03-01,2024-03-31
          ended,2023-05-31,2023-12-01,2024-02-29
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2023-05,false,false
          2023-06,false,false
          2023-07,false,false
          2023-11,false,false
          2023-12,false,false
          2024-02,false,false
          2024-03,false,false
          2024-11,false,false
    expect:
      format: csv
      rows: |
        assignment,indexed_to_month
        seven,2023-11
        six,
        five,

  - name: omefr_divisor_selects_the_charge_year_or_the_first_year
    model: month_assignments
    description: >
      The assignment began in 2021-12 and has a second period. By the paper, March divides by its own charge year; by
      071's wording, April divides by the first year of the first period.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,charge_year_start,charge_year_first_month,omefr_divisor
          2024-03,2024-03-01,2023-12,12,charge_year
          2024-04,2024-04-01,2023-12,12,first_year
      - input: source('inputs', 'oef_assignments')
        format: csv
        rows: |
          assignment,valid_from,valid_to
          a,2021-12-01,2022-11-30
          a,2022-12-01,2024-11-30
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2021-12,false,false
          2022-11,false,false
          2022-12,false,false
          2023-12,false,false
          2024-03,false,false
          2024-04,false,false
          2024-11,false,false
    expect:
      format: csv
      rows: |
        month,target_year_start
        2024-03,2023-12
        2024-04,2021-12

  - name: an_assignment_counts_if_it_is_in_force_on_the_first_day
    model: month_assignments
    description: Both ends of its period are included.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day
          2024-03,2024-03-01
      - input: source('inputs', 'oef_assignments')
        format: csv
        rows: |
          assignment,valid_from,valid_to
          ending,2023-12-01,2024-03-01
          later,2024-03-02,2024-11-30
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2023-12,false,false
          2024-03,false,false
          2024-11,false,false
    expect:
      format: csv
      rows: |
        assignment
        ending
