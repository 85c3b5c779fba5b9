# `parameters` is read as seeded: left to itself, dbt would give its open end dates as empty text instead of null.
unit_tests:
  - name: regimes_and_dated_parameters_change_on_their_months
    model: month_parameters
    description: >
      With the real seeds. The regimes open in 2006-12, 2017-12 and 2025-03, and 2006-11 has none. PE's floor runs
      from 2015-10 to 2017-09. A charge year opens in December, so a November belongs to the one opened a year before.
    given:
      - input: source('run', 'months')
        format: csv
        rows: |
          month
          2006-11
          2006-12
          2015-09
          2015-10
          2017-09
          2017-10
          2017-11
          2017-12
          2025-02
          2025-03
      - input: ref('parameters')
        format: sql
        rows: select * from main.parameters
      - input: ref('regimes')
    expect:
      format: csv
      rows: |
        month,regime,charge_year_start,pe_floor_cop_kwh,pme_tail_share,pei_reference_cop_kwh,pei_lag_months
        2006-12,creg_071,2006-12,,,,
        2015-09,creg_071,2014-12,,,,
        2015-10,creg_071,2014-12,302.4306,,,
        2017-09,creg_071,2016-12,302.4306,,,
        2017-10,creg_071,2016-12,,,,
        2017-11,creg_071,2016-12,,,,
        2017-12,creg_140,2017-12,,0.02,,
        2025-02,creg_140,2024-12,,0.02,,
        2025-03,creg_101_066,2024-12,,0.02,359,2

  - name: each_regime_has_its_own_prices_and_liquidation
    model: month_parameters
    description: >
      With the real seeds. Exports count under 071 only, PME and its deadline come with 140, and PEI and units with
      066.
    given:
      - input: source('run', 'months')
        format: csv
        rows: |
          month
          2017-11
          2017-12
          2025-02
          2025-03
      - input: ref('parameters')
        format: sql
        rows: select * from main.parameters
      - input: ref('regimes')
    expect:
      format: csv
      rows: |
        month,has_pme,has_pei,liquidates_exports,liquidates_by_unit,declaration_deadline_business_days,trm_max_age_days
        2017-11,false,false,true,false,,7
        2017-12,true,false,false,false,5,7
        2025-02,true,false,false,false,5,7
        2025-03,true,true,false,true,5,7

  - name: the_law_in_force_is_known_up_to_a_date
    model: month_parameters
    description: >
      With the real seeds. 097 opens in 2026-06, and XM may have applied it in May. September ends after the day up to
      which the law was read.
    given:
      - input: source('run', 'months')
        format: csv
        rows: |
          month
          2026-05
          2026-06
          2026-08
          2026-09
      - input: ref('parameters')
        format: sql
        rows: select * from main.parameters
      - input: ref('regimes')
    expect:
      format: csv
      rows: |
        month,regime,regime_may_change,law_read_until
        2026-05,creg_101_066,true,
        2026-06,creg_101_097,,
        2026-08,creg_101_097,,
        2026-09,creg_101_097,,2026-09-12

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
