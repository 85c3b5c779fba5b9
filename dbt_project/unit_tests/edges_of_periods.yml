unit_tests:
  - name: the_other_parameters_have_their_cited_values
    model: month_parameters
    description: >
      With the real seeds. 071 art. 29 gives 6 months and annex 8.1.2 3 days; a week of imports opens on Saturday.
    given:
      - input: ref('parameters')
        format: sql
        rows: select * from main.parameters
      - input: ref('regimes')
      - input: source('run', 'months')
        format: csv
        rows: |
          month
          2028-12
    expect:
      format: csv
      rows: |
        omefr_divisor,indexation_grace_months,cee_notice_days,import_week_first_weekday,draft_case_c
        charge_year,6,3,6,true

  - name: a_day_has_hours_1_to_24
    model: hours
    description: Colombia does not change its clocks.
    given:
      - input: ref('days')
        format: csv
        rows: |
          date
          2024-10-01
    expect:
      format: csv
      rows: |
        hour
        1
        2
        3
        4
        5
        6
        7
        8
        9
        10
        11
        12
        13
        14
        15
        16
        17
        18
        19
        20
        21
        22
        23
        24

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

  - name: a_plant_counts_in_any_month_that_its_period_touches
    model: month_plants
    description: Periods are cut at the month's end. An import counts as central, however it is registered.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day
          2024-10,2024-10-01,2024-10-31
      - input: source('inputs', 'plants')
        format: csv
        rows: |
          plant,valid_from,valid_to,dispatch,technology
          ENDED,2020-01-01,2024-09-30,central,hydro
          ENDING,2020-01-01,2024-10-01,central,hydro
          STARTING,2024-10-31,2030-01-01,non_central,hydro
          LATER,2024-11-01,,central,hydro
          LINK,2020-01-01,,non_central,import
    expect:
      format: csv
      rows: |
        plant,valid_to,is_central
        ENDING,2024-10-01,true
        STARTING,2024-10-31,false
        LINK,2024-10-31,true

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

  - name: peak_prices_run_from_a_week_before_the_month_to_the_eve_of_its_last_day
    model: month_peak_prices
    description: Each day looks back at the 7 before it.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,pbp_window_days
          2025-04,2025-04-01,2025-04-30,7
      - input: source('inputs', 'peak_prices')
        format: csv
        rows: |
          date
          2025-03-24
          2025-03-25
          2025-04-29
          2025-04-30
    expect:
      format: csv
      rows: |
        priced_on
        2025-03-25
        2025-04-29

  - name: a_failure_of_another_month_counts_only_while_its_stop_reaches_this_one
    model: month_test_runs
    description: >
      OPEN never passed again, and MENDED did on the first. NEXT passed in November. TWICE is judged by its first
      repeat, 2 days later.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,last_day,test_tolerance_share,test_repeat_days
          2024-10,2024-10-01,2024-10-31,0.05,3
      - input: source('inputs', 'test_runs')
        format: csv
        rows: |
          date,hour,plant,target_kwh,generated_kwh,last_generated_on
          2024-09-10,1,OPEN,100,0,
          2024-09-10,1,MENDED,100,0,
          2024-10-01,1,MENDED,100,100,
          2024-11-05,1,NEXT,100,100,2024-10-01
          2024-10-10,1,TWICE,100,0,
          2024-10-12,1,TWICE,100,100,
          2024-10-31,1,TWICE,100,100,
    expect:
      format: csv
      rows: |
        plant,tested_on,outcome
        OPEN,2024-09-10,failed
        MENDED,2024-10-01,passed
        TWICE,2024-10-10,passed_on_repeat
        TWICE,2024-10-12,passed
        TWICE,2024-10-31,passed

  - name: a_last_resort_contract_is_marked_as_one
    model: daily_contracts
    description: Both kinds back a plant on the days of their period.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-01
      - input: source('inputs', 'backing_contracts')
        format: csv
        rows: |
          contract,seller,valid_from,valid_to
          a,HYDRO,2024-10-01,2024-10-01
      - input: source('inputs', 'last_resort_contracts')
        format: csv
        rows: |
          contract,asset,valid_from,valid_to
          a,BARGE,2024-10-01,2024-10-01
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2024-10,false,false
    expect:
      format: csv
      rows: |
        seller,is_last_resort
        HYDRO,false
        BARGE,true

  - name: a_month_needs_twelve_targets_and_only_its_own_projection
    model: month_targets
    description: The charge year runs from December to November.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-01
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,target_year_start
          2024-01,2023-12
      - input: source('inputs', 'target_demand')
        format: csv
        rows: |
          month,projected_kwh
          2023-12,5
          2024-01,7
    expect:
      format: csv
      rows: |
        target_month,projected_kwh
        2023-12,
        2024-01,7
        2024-02,
        2024-03,
        2024-04,
        2024-05,
        2024-06,
        2024-07,
        2024-08,
        2024-09,
        2024-10,
        2024-11,
