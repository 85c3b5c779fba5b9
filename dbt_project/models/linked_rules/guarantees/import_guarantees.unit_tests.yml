unit_tests:
  - name: an_oef_guarantee_may_arise_at_either_adjustment_and_then_has_no_hedge
    model: import_guarantees
    description: >
      EC passes activation at the first adjustment only, and VE at the second. Energy is 100 + 10 of hedge. Each
      adjustment is the estimate less its own value, plus any exchange difference: 3 at EC's second.
    given:
      - input: source('inputs', 'import_weeks')
        format: csv
        rows: |
          date,link,hedge_cop,second_exchange_cop
          2024-10-05,EC,10,3
          2024-10-05,VE,10,
      - input: ref('import_values')
        format: csv
        rows: |
          week,link,stage,energy_cop,oef_cop,hours_above
          2024-10-05,EC,estimate,100,0,0
          2024-10-05,EC,first,90,20,1
          2024-10-05,EC,second,80,0,0
          2024-10-05,VE,estimate,100,0,0
          2024-10-05,VE,first,90,0,0
          2024-10-05,VE,second,80,30,1
    expect:
      format: csv
      rows: |
        link,kind,msg_cop,first_adjustment_cop,second_adjustment_cop
        EC,energy,110,10,23
        EC,oef,0,-20,3
        VE,energy,110,10,20
        VE,oef,0,0,-30
