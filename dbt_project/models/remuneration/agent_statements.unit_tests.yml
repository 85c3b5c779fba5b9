unit_tests:
  - name: a_statement_adds_up_each_concept_by_agent
    model: agent_statements
    description: >
      X is owed 70 + 30, collected 20 + 5, and has surpluses of 1.25 + 2.5. EXPORTS counts as an agent.
      Remuneration and collection are never provisional.
    given:
      - {input: ref('ndc_shortfalls'), rows: []}
      - {input: ref('rationing_surplus'), rows: []}
      - {input: ref('self_supply_collections'), rows: []}
      - {input: ref('stored_energy_costs'), rows: []}
      - input: ref('plant_balances')
        format: csv
        rows: |
          month,agent,vd_cop,vr_cop
          2025-03,X,70,20
          2025-03,X,30,5
          2025-03,R,0,75
      - input: ref('liquidation')
        format: csv
        rows: |
          month,party,concept,amount_cop,provisional
          2025-03,X,surplus,1.25,true
          2025-03,X,surplus,2.5,true
          2015-11,EXPORTS,exports,-9,false
    expect:
      format: csv
      rows: |
        agent,concept,amount_cop,provisional
        X,remuneration,100,false
        X,collection,-25,false
        X,surplus,3.75,true
        R,collection,-75,false
        EXPORTS,exports,-9,false
