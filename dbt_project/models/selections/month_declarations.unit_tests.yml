unit_tests:
  - name: a_declaration_counts_only_before_the_deadline_and_is_carried_forward
    model: month_declarations
    description: >
      January's deadline is 09:30 on 22 December, and December's on 24 November. EARLY is a second before it, and so
      replaces its December declaration. ON is exactly on it and AFTER a second past: both are late, and ON carries
      December's. An undated one counts; one for February does not yet. A plant without OEF is left out.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,has_pme,declaration_deadline_business_days,declaration_deadline_time
          2024-01,2024-01-01,true,5,09:30:00
      - input: ref('business_days')
        format: csv
        rows: |
          date,place_from_month_end
          2023-11-24,5
          2023-12-22,5
          2023-12-26,4
          2024-01-25,5
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,plant,energy_kwh_year
          2024-01,EARLY,1
          2024-01,ON,1
          2024-01,AFTER,1
          2024-01,UNDATED,1
          2024-01,NO_OEF,0
      - input: source('inputs', 'fuel_declarations')
        format: csv
        rows: |
          plant,month,declared_at
          EARLY,2023-12,
          EARLY,2024-01,2023-12-22 09:29:59
          ON,2023-12,2023-11-24 09:00:00
          ON,2024-01,2023-12-22 09:30:00
          AFTER,2024-01,2023-12-22 09:30:01
          UNDATED,2023-12,
          UNDATED,2024-02,
          NO_OEF,2024-01,
    expect:
      format: csv
      rows: |
        plant,declared_for,is_on_time
        EARLY,2024-01,true
        ON,2023-12,true
        ON,2024-01,false
        AFTER,2024-01,false
        UNDATED,2023-12,true

  - name: declarations_are_numbered_from_the_oldest_and_none_counts_under_071
    model: month_declarations
    description: December's is carried into January, whose own is late.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,has_pme,declaration_deadline_business_days,declaration_deadline_time
          2017-11,2017-11-01,false,5,09:30:00
          2024-01,2024-01-01,true,5,09:30:00
      - input: ref('business_days')
        format: csv
        rows: |
          date,place_from_month_end
          2017-10-25,5
          2023-11-24,5
          2023-12-22,5
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,plant,energy_kwh_year
          2017-11,A,1
          2024-01,A,1
      - input: source('inputs', 'fuel_declarations')
        format: csv
        rows: |
          plant,month,declared_at
          A,2017-11,
          A,2023-12,
          A,2024-01,2023-12-23T00:00:00
    expect:
      format: csv
      rows: |
        month,declared_for,declaration
        2024-01,2023-12,1
        2024-01,2024-01,2

  - name: each_month_takes_its_own_latest_declaration
    model: month_declarations
    description: December's serves December, and January's January.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,has_pme,declaration_deadline_business_days
          2023-12,2023-12-01,true,5
          2024-01,2024-01-01,true,5
      - input: ref('business_days')
        format: csv
        rows: |
          date,place_from_month_end
          2023-11-24,5
          2023-12-22,5
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,plant,energy_kwh_year
          2023-12,A,1
          2024-01,A,1
      - input: source('inputs', 'fuel_declarations')
        format: csv
        rows: |
          plant,month
          A,2023-12
          A,2024-01
    expect:
      format: csv
      rows: |
        month,declared_for
        2023-12,2023-12
        2024-01,2024-01
