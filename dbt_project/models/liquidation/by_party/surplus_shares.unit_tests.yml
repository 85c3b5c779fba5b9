unit_tests:
  - name: dg_falls_on_shortfalls_and_uncovered_demand_and_a_negative_dg_is_rent
    model: surplus_shares
    description: >
      Hour 1: DG of 800 over 30 short and 10 uncovered is 600 for X, and 200 shared 3 to 1 by the buyers. Hour 2: DG
      is 0, so no line. Hour 3: −400 goes 30 to 10 to central plants, without the import or the small plant. The next
      day's denominator is zero, so it has no line.
    given:
      - input: ref('hourly_surplus')
        format: csv
        rows: |
          date,hour,dg_cop,shortfall_kwh,dnc_kwh
          2015-11-01,1,800,30,10
          2015-11-01,2,0,30,10
          2015-11-01,3,-400,30,10
          2015-11-02,4,800,0,0
      - input: ref('party_deviations')
        format: csv
        rows: |
          date,party,ddoef_kwh
          2015-11-01,X,-30
          2015-11-01,Y,0
          2015-11-02,X,0
      - input: ref('buyer_shares')
        format: csv
        rows: |
          date,hour,agent,buyer_share
          2015-11-01,1,B1,0.75
          2015-11-01,1,B2,0.25
          2015-11-01,3,B1,1
          2015-11-02,4,B1,1
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,agent,is_central,technology,gi_kwh
          2015-11-01,1,X,true,hydro,30
          2015-11-01,3,X,true,hydro,30
          2015-11-01,3,Y,true,thermal,10
          2015-11-01,3,Y,true,import,50
          2015-11-01,3,Z,false,hydro,50
    expect:
      format: csv
      rows: |
        hour,party,concept,exact_cop
        1,X,shortfall,-600
        1,B1,uncovered_demand,-150
        1,B2,uncovered_demand,-50
        3,X,export_rent,300
        3,Y,export_rent,100

  - name: a_dg_of_zero_is_shared_with_nobody
    model: surplus_shares
    description: Hour 1 has a buyer and a generator, and no line. In hour 2 the buyer bears all 800.
    given:
      - {input: ref('party_deviations'), rows: []}
      - input: ref('hourly_surplus')
        format: csv
        rows: |
          date,hour,dg_cop,shortfall_kwh,dnc_kwh
          2015-11-01,1,0,0,10
          2015-11-01,2,800,0,10
      - input: ref('buyer_shares')
        format: csv
        rows: |
          date,hour,agent,buyer_share
          2015-11-01,1,B,1
          2015-11-01,2,B,1
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,agent,is_central,technology,gi_kwh
          2015-11-01,1,X,true,hydro,30
    expect:
      format: csv
      rows: |
        hour,party,exact_cop
        2,B,-800
