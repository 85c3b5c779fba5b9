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
