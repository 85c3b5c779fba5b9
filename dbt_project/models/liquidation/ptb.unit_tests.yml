unit_tests:
  - name: under_066_ptb_needs_no_small_plant_and_never_falls_back_on_pep
    model: ptb
    description: Hour 1 is 100 × 400 / 100. No unit generates in hour 2, so the sum is 0.
    given:
      - {input: ref('critical_hour_generation'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,calls_by_price
          2025-03,true
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour
          2025-03,2025-03-01,1
          2025-03,2025-03-01,2
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2025-03,525
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,hour,kwh
          2025-03-01,1,100
          2025-03-01,2,100
      - input: ref('unit_hours')
        format: csv
        rows: |
          date,hour,price_kind,is_active,gi_kwh,ohef_kwh,scarcity_cop_kwh,spot_cop_kwh
          2025-03-01,1,PE,true,100,100,400,1000
    expect:
      format: csv
      rows: |
        hour,ptb_cop_kwh
        1,400
        2,0
