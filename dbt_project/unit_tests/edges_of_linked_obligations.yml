unit_tests:
  - name: energy_is_stored_only_under_066_and_only_above_zero
    model: daily_stored_energy
    description: February is under 140.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-02,2025-02-28
          2025-03,2025-03-01
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pei
          2025-02,false
          2025-03,true
      - input: source('inputs', 'stored_energy')
        format: csv
        rows: |
          date,plant,eve_kwh
          2025-02-28,A,5
          2025-03-01,A,7
          2025-03-01,B,0
    expect:
      format: csv
      rows: |
        plant,eve_kwh
        A,7

  - name: a_stop_with_no_pass_runs_to_the_months_end_from_the_first_failure
    model: rrid_stops
    description: >
      With no last generation given, it begins on the day of the test. November's copy of an older failure adds
      nothing.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-28
          2024-10,2024-10-29
          2024-10,2024-10-30
          2024-10,2024-10-31
      - input: ref('month_test_runs')
        format: csv
        rows: |
          month,last_day,plant,tested_on,outcome
          2024-10,2024-10-31,A,2024-10-29,failed
          2024-10,2024-10-31,A,2024-10-30,failed
          2024-11,2024-11-30,B,2024-10-01,failed
    expect:
      format: csv
      rows: |
        date,failed_on
        2024-10-29,2024-10-29
        2024-10-30,2024-10-29
        2024-10-31,2024-10-29

  - name: a_test_on_the_months_last_day_is_listed
    model: availability_tests
    description: November's is not.
    given:
      - {input: ref('rrid_stops'), rows: []}
      - input: ref('month_test_runs')
        format: csv
        rows: |
          first_day,last_day,tested_on
          2024-10-01,2024-10-31,2024-10-31
          2024-10-01,2024-10-31,2024-11-01
    expect:
      format: csv
      rows: |
        date
        2024-10-31

  - name: an_obligation_sold_is_paid_for_only_if_it_has_a_price
    model: oef_sale_payments
    description: 1800 × 5 / 1000 × 4000 = 36000.
    given:
      - input: ref('daily_oef_sales')
        format: csv
        rows: |
          month,date,plant,oefv_kwh,price_usd_mwh
          2024-10,2024-10-01,A,1800,5
          2024-10,2024-10-01,B,1800,
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,A
          2024-10-01,B
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by,trm_cop_usd
          2024-10,rrid,4000
    expect:
      format: csv
      rows: |
        plant,payment_cop
        A,36000

  - name: an_estimate_follows_last_months_mean_demand_by_type_of_day
    model: prior_day_types
    description: >
      March 2024 had 18 ordinary days of 1100, 5 Saturdays of 1000, and 5 Sundays and 3 holidays of 650: 30000 in all.
      One day of each type takes 1100, 1000 or 650 of them.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day
          2024-04,2024-04-01
          2024-05,2024-05-01
      - input: source('run', 'holidays')
        format: csv
        rows: |
          date
          2024-03-25
          2024-03-28
          2024-03-29
      - input: source('inputs', 'prior_demand')
        format: csv
        rows: |
          month,ordinary_kwh,saturday_kwh,holiday_kwh
          2024-04,19800,5000,5200
      - {input: "source('inputs', 'ddv')", rows: []}
      - {input: "source('inputs', 'demand')", rows: []}
      - {input: "source('inputs', 'demand_response')", rows: []}
      - {input: "source('inputs', 'rationing')", rows: []}
    expect:
      format: csv
      rows: |
        day_type,prior_days,prior_month_kwh,day_share
        ordinary,18,30000,0.03666666666666667
        saturday,5,30000,0.03333333333333333
        holiday,8,30000,0.021666666666666667

  - name: a_day_of_no_demand_has_no_hourly_obligation
    model: oef_hourly
    description: 800 × 25 / 100 = 200 on the other day.
    given:
      - input: ref('oef_daily')
        format: csv
        rows: |
          date,owed_kwh
          2024-10-01,800
          2024-10-02,0
      - input: ref('daily_demand')
        format: csv
        rows: |
          date,dc_kwh
          2024-10-01,100
          2024-10-02,0
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,kwh
          2024-10-01,25
          2024-10-02,0
    expect:
      format: csv
      rows: |
        date,oeft_kwh
        2024-10-01,200
