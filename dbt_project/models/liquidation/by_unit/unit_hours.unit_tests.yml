unit_tests:
  - name: an_idle_unit_has_an_hour_only_if_it_is_active_and_short
    model: unit_hours
    description: PB is exactly on the price of ON. FREE has no price, and is the only one to generate.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,hour,spot_cop_kwh
          2025-03-01,1,600
      - input: ref('unit_deviations')
        format: csv
        rows: |
          date,plant,plant_share,scarcity_cop_kwh,day_gi_kwh,odefa_kwh,ddoef_kwh
          2025-03-01,SHORT,1,599.99,0,1,-1
          2025-03-01,EVEN,1,599.99,0,0,0
          2025-03-01,ON,1,600,0,1,-1
          2025-03-01,FREE,1,,5,0,5
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,plant,gi_kwh
          2025-03-01,1,FREE,5
    expect:
      format: csv
      rows: |
        plant,is_active,gi_kwh,ohef_kwh
        SHORT,true,0,0
        FREE,false,5,0
