unit_tests:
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
