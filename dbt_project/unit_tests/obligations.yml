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

  - name: omefr_follows_target_demand_and_its_price_the_ppi
    model: oef_monthly
    description: >
      The charge year's targets are 100 + 200 + 500 = 800, without the months on either side: 1600 × 200 / 800 = 400.
      Divided by the year before, 1600 × 200 / 1000 = 320. The indexed price is 16 × 250 / 200 = 20.
    given:
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,assignment,energy_kwh_year,assigned_price_usd_mwh,assigned_month,indexed_to_month,target_year_start
          2024-03,indexed,1600,16,2019-02,2023-11,2023-12
          2024-03,first_year,1600,16,2019-02,,2022-12
      - input: ref('month_targets')
        format: csv
        rows: |
          month,target_month,target_kwh
          2024-03,2023-11,1000
          2024-03,2023-12,100
          2024-03,2024-03,200
          2024-03,2024-11,500
          2024-03,2024-12,7000
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,index_month,value
          2024-03,ppi,2019-02,200
          2024-03,ppi,2023-11,250
    expect:
      format: csv
      rows: |
        assignment,omefr_kwh,price_usd_mwh
        indexed,400,20
        first_year,320,16

  - name: pcc_is_weighted_by_omefr
    model: plant_obligations
    description: >
      (3000 × 10 + 1000 × 30) / 4000 = 15. An assignment of no energy gives its plant no OEF.
    given:
      - input: ref('month_plants')
        format: csv
        rows: |
          month,plant,valid_from,technology
          2024-03,A,2020-01-01,hydro
      - input: ref('oef_monthly')
        format: csv
        rows: |
          month,plant,energy_kwh_year,omefr_kwh,price_usd_mwh
          2024-03,A,36000,3000,10
          2024-03,A,12000,1000,30
          2024-03,B,0,0,30
      - {input: ref('published_obligations'), rows: []}
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2020-01,false,false
          2024-03,false,false
    expect:
      format: csv
      rows: |
        plant,omefr_kwh,pcc_usd_mwh
        A,4000,15

  - name: demand_adds_back_what_was_disconnected_reduced_or_rationed
    model: daily_demand
    description: >
      600 + 400 + 8 verified of 50 contracted + 16 + 32 = 1056. A day without demand has none, rather than zero.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-03,2024-03-01
          2024-03,2024-03-02
          2024-03,2024-03-03
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,hour,kwh
          2024-03-01,1,600
          2024-03-01,2,400
          2024-03-02,1,900
      - input: source('inputs', 'ddv')
        format: csv
        rows: |
          date,contracted_kwh,verified_kwh
          2024-03-01,50,8
      - input: source('inputs', 'demand_response')
        format: csv
        rows: |
          date,verified_kwh
          2024-03-01,16
      - input: source('inputs', 'rationing')
        format: csv
        rows: |
          date,kwh
          2024-03-01,32
    expect:
      format: csv
      rows: |
        date,demand_kwh
        2024-03-01,1056
        2024-03-02,900
        2024-03-03,

  - name: odefr_follows_demand_and_goes_to_that_days_agent
    model: oef_daily
    description: >
      800 × 100 / 400 = 200 and 800 × 300 / 400 = 600. April's demand does not enter.
    given:
      - {input: ref('daily_stored_energy'), rows: []}
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh,source
          2024-03,A,800,computed
      - input: ref('daily_demand')
        format: csv
        rows: |
          month,date,demand_kwh
          2024-03,2024-03-01,100
          2024-03,2024-03-02,300
          2024-04,2024-04-01,999
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant,agent
          2024-03-01,A,OLD
          2024-03-02,A,NEW
      - {input: ref('daily_oef_sales'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-03
      - {input: ref('prior_day_types'), rows: []}
      - {input: ref('published_obligations'), rows: []}
      - {input: "source('run', 'holidays')", rows: []}
    expect:
      format: csv
      rows: |
        date,agent,odefr_kwh
        2024-03-01,OLD,200
        2024-03-02,NEW,600
