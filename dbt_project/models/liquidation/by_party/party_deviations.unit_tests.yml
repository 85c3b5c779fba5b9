unit_tests:
  - name: ddoef_nets_an_agents_plants
    model: party_deviations
    description: >
      (300 + 100) + 20 − (200 + 250) = −30. The same agent's demand response is a party of its own, with no
      obligation. Under 066 there are no parties.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2025-02,false
          2025-03,true
      - input: ref('critical_days')
        format: csv
        rows: |
          month,date
          2025-02,2025-02-28
          2025-03,2025-03-01
      - input: ref('plant_cover')
        format: csv
        rows: |
          date,agent,gi_kwh,cover_kwh,odefa_kwh
          2025-02-28,X,300,0,200
          2025-02-28,X,100,20,250
          2025-03-01,X,100,0,50
      - input: ref('demand_reductions')
        format: csv
        rows: |
          date,party,role,gi_kwh
          2025-02-28,X,demand_response,7
          2025-02-28,RATIONING,rationing,9
          2025-02-27,RATIONING,rationing,9
    expect:
      format: csv
      rows: |
        party,role,ddoef_kwh
        X,generator,-30
        X,demand_response,7
        RATIONING,rationing,9
