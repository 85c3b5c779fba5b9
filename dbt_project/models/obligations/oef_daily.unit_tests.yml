unit_tests:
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

  - name: only_a_month_in_progress_takes_its_own_shares_by_day_type
    model: oef_daily
    description: >
      Both days are ordinary. April's 800 × 0.25 is an estimate, and March's whole 800 is not.
    given:
      - input: ref('daily_demand')
        format: csv
        rows: |
          month,date,demand_kwh
          2024-03,2024-03-01,1
          2024-04,2024-04-01,1
      - {input: ref('daily_oef_sales'), rows: []}
      - {input: ref('daily_stored_energy'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,is_preliminary
          2024-03,false
          2024-04,true
      - {input: ref('plant_days'), rows: []}
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh,source
          2024-03,A,800,computed
          2024-04,A,800,computed
      - input: ref('prior_day_types')
        format: csv
        rows: |
          month,day_type,day_share
          2024-03,ordinary,0.5
          2024-04,ordinary,0.25
      - {input: ref('published_obligations'), rows: []}
      - {input: "source('run', 'holidays')", rows: []}
    expect:
      format: csv
      rows: |
        month,day_share,odefr_kwh
        2024-03,,800
        2024-04,0.25,200
