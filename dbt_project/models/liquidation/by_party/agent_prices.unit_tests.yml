unit_tests:
  - name: peag_weighs_a_plant_by_the_days_its_agent_held_it
    model: agent_prices
    description: >
      A, at 400, passes from X to Y; X keeps B, half at 600 and half at 1000. X has (100 × 400 + 150 × 600 + 150 ×
      1000) / 400 = 700.
    given:
      - input: ref('oef_daily')
        format: csv
        rows: |
          month,agent,plant,odefr_kwh
          2024-10,X,A,100
          2024-10,Y,A,200
          2024-10,X,B,100
          2024-10,X,B,200
      - input: ref('unit_obligations')
        format: csv
        rows: |
          month,plant,plant_share,scarcity_cop_kwh
          2024-10,A,1,400
          2024-10,B,0.5,600
          2024-10,B,0.5,1000
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,is_preliminary
          2024-10,true,false
      - {input: ref('published_agent_prices'), rows: []}
    expect:
      format: csv
      rows: |
        agent,peag_cop_kwh
        X,700
        Y,400

  - name: an_agent_that_held_no_obligation_has_no_price
    model: agent_prices
    description: Y's days had none.
    given:
      - input: ref('oef_daily')
        format: csv
        rows: |
          month,agent,plant,odefr_kwh
          2024-10,X,A,100
          2024-10,Y,A,0
      - input: ref('unit_obligations')
        format: csv
        rows: |
          month,plant,plant_share,scarcity_cop_kwh
          2024-10,A,1,400
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,is_preliminary
          2024-10,true,false
      - {input: ref('published_agent_prices'), rows: []}
    expect:
      format: csv
      rows: |
        agent,peag_cop_kwh
        X,400
