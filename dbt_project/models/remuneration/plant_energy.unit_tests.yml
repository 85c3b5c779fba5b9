unit_tests:
  - name: central_plants_collect_on_generation_and_others_on_spot_sales
    model: plant_energy
    description: >
      A's spot sales and SMALL's generation are ignored. A collects for each day's agent. IDLE keeps its row, so that
      it is still paid, even in a month with no generation to share exports by.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-01
          2024-10,2024-10-02
      - input: ref('daily_generation')
        format: csv
        rows: |
          date,plant,day_real_kwh
          2024-10-01,A,100
          2024-10-02,A,70
          2024-10-01,SMALL,50
      - input: source('inputs', 'ndc_spot_sales')
        format: csv
        rows: |
          date,plant,kwh
          2024-10-01,A,9
          2024-10-01,SMALL,20
      - {input: "source('inputs', 'ddv')", rows: []}
      - {input: "source('inputs', 'exports')", rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,cere_deducts_exports
          2024-10,true
          2024-11,true
      - input: ref('plant_days')
        format: csv
        rows: |
          month,date,agent,plant,is_central,technology
          2024-10,2024-10-01,X,A,true,hydro
          2024-10,2024-10-02,Y,A,true,hydro
          2024-10,2024-10-01,X,SMALL,false,hydro
          2024-11,2024-11-01,X,IDLE,true,hydro
    expect:
      format: csv
      rows: |
        agent,plant,energy_kwh,domestic_kwh
        X,A,100,100
        Y,A,70,70
        X,SMALL,20,0
        X,IDLE,0,0
