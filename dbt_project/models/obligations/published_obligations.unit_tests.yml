unit_tests:
  - name: an_unregistered_plant_keeps_its_obligation
    model: published_obligations
    description: >
      So that a gap check can name it.
    given:
      - input: ref('daily_published')
        format: csv
        rows: |
          date,variable,key,value
          2024-01-01,oef_daily,GHOST,5
      - {input: ref('plant_days'), rows: []}
    expect:
      format: csv
      rows: |
        plant,xm_odefr_kwh
        GHOST,5
