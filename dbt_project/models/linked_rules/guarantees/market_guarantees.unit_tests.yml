unit_tests:
  - name: vdoef_is_only_the_surplus_of_a_generator_that_exceeded_its_day
    model: market_guarantees
    description: >
      X did; its price adjustment and its demand response do not count. Y was even, and Z exceeded only as demand
      response. There are no such terms under 071. Y exceeded only on the next day.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2017-11,false
          2024-10,true
      - input: ref('spot_exposures')
        format: csv
        rows: |
          agent,veb_cop
          V,9
      - input: ref('party_deviations')
        format: csv
        rows: |
          date,party,role,ddoef_kwh
          2024-10-01,X,generator,1
          2024-10-01,Y,generator,0
          2024-10-01,Z,demand_response,1
          2024-10-02,Y,generator,1
      - input: ref('liquidation')
        format: csv
        rows: |
          month,date,party,role,concept,amount_cop,provisional
          2024-10,2024-10-01,X,generator,surplus,1,false
          2024-10,2024-10-01,X,generator,price_adjustment,2,false
          2024-10,2024-10-01,X,demand_response,surplus,4,false
          2024-10,2024-10-01,Y,generator,surplus,8,false
          2024-10,2024-10-01,Z,generator,surplus,16,false
          2017-11,2017-11-01,X,generator,shortfall,-32,false
      - input: ref('unit_deviations')
        format: csv
        rows: |
          date,agent,ddoef_kwh
          2024-10-01,Y,0
    expect:
      format: csv
      rows: |
        agent,term,value_cop,provisional
        V,VEB,9,false
        X,VDOEF,1,false
