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

  - name: ohef_is_scaled_only_with_a_daily_surplus_and_has_no_floor
    model: party_hours
    description: >
      Each gives 16 of its day's 128, with PB − PEp = 400. LONG's OHEF is 16 × 127 / 128 = 15.875, so its surplus is
      0.125 × 400 and its adjustment 15.875 × (700 − 600). EVEN and SHORT keep their GI. COVERED has 16 × (32 − 64) /
      128 = −4, and 20 × 400. Demand response has no obligation, and takes PEp.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2024-10,2024-10-01,1,1000
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2024-10,600
      - input: ref('agent_prices')
        format: csv
        rows: |
          month,agent,peag_cop_kwh
          2024-10,LONG,700
          2024-10,SHORT,500
          2024-10,COVERED,500
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,agent,gi_kwh
          2024-10-01,1,LONG,16
          2024-10-01,1,EVEN,16
          2024-10-01,1,SHORT,16
          2024-10-01,1,COVERED,16
      - input: ref('demand_reductions')
        format: csv
        rows: |
          date,hour,party,role,gi_kwh
          2024-10-01,1,LONG,demand_response,16
      - input: ref('party_deviations')
        format: csv
        rows: |
          date,party,role,day_gi_kwh,cover_kwh,odefa_kwh,ddoef_kwh
          2024-10-01,LONG,generator,128,0,127,1
          2024-10-01,EVEN,generator,128,0,128,0
          2024-10-01,SHORT,generator,128,0,129,-1
          2024-10-01,COVERED,generator,128,64,32,160
          2024-10-01,LONG,demand_response,128,0,0,128
    expect:
      format: csv
      rows: |
        party,role,ohef_kwh,peag_cop_kwh,surplus_cop,price_adjustment_cop
        LONG,generator,15.875,700,50,1587.5
        EVEN,generator,16,600,0,0
        SHORT,generator,16,500,0,-1600
        COVERED,generator,-4,500,8000,400
        LONG,demand_response,0,600,6400,0

  - name: exports_come_off_dg_under_071_only
    model: hourly_surplus
    description: >
      Exports pay 5 × (500 − 300) = 1000, so DG is 600 + 900 − 1000 = 500, and −1000 in an hour without surpluses.
      From 2017-12 they are ignored. Only negative DDOEF adds to the shortfall.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_exports,liquidates_by_unit
          2017-11,true,false
          2017-12,false,false
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh,pe_cop_kwh
          2017-11,2017-11-30,1,500,300
          2017-11,2017-11-30,2,500,300
          2017-12,2017-12-01,1,500,300
      - input: ref('party_factors')
        format: csv
        rows: |
          date,dnc_kwh
          2017-11-30,0
          2017-12-01,0
      - input: ref('party_hours')
        format: csv
        rows: |
          date,hour,surplus_cop
          2017-11-30,1,600
          2017-11-30,1,900
          2017-12-01,1,1500
      - input: ref('party_deviations')
        format: csv
        rows: |
          date,ddoef_kwh
          2017-11-30,-30
          2017-11-30,-10
          2017-11-30,99
      - input: source('inputs', 'exports')
        format: csv
        rows: |
          date,hour,kwh
          2017-11-30,1,5
          2017-11-30,2,5
          2017-12-01,1,5
    expect:
      format: csv
      rows: |
        date,hour,exports_cop,dg_cop,shortfall_kwh
        2017-11-30,1,1000,500,40
        2017-11-30,2,1000,-1000,40
        2017-12-01,1,0,1500,0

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

  - name: buyers_share_by_the_hours_purchases_and_a_tie_goes_by_name
    model: buyer_shares
    description: >
      30, 30 and 20 of 80. Hour 2 is not critical.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour
          2024-10,2024-10-01,1
      - input: source('inputs', 'spot_purchases')
        format: csv
        rows: |
          date,hour,agent,kwh
          2024-10-01,1,C,30
          2024-10-01,1,B,30
          2024-10-01,1,A,20
          2024-10-01,2,A,99
    expect:
      format: csv
      rows: |
        agent,buyer_share,is_largest_buyer
        A,0.25,false
        B,0.375,true
        C,0.375,false

  - name: lines_round_half_to_even_and_the_largest_buyer_takes_the_odd_centavos
    model: liquidation
    description: >
      Halves go to the even centavo: 0.125 to 0.12, 0.135 to 0.14, −0.125 to −0.12, 1.015 to 1.02 (though its double
      is below the half) and 0.005 to 0, which leaves no line. They sum to 1.155 exact and 1.16 rounded. The buyers'
      shares, −0.693, −0.231 and −0.231, round to −1.15 in all, so B1 pays 0.01 more. A line under 066 is provisional.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,is_reconstructed
          2025-02,false
          2025-03,true
      - input: ref('party_lines')
        format: csv
        rows: |
          month,date,hour,party,exact_cop
          2025-02,2025-02-28,1,A,0.125
          2025-02,2025-02-28,1,B,0.135
          2025-02,2025-02-28,1,C,-0.125
          2025-02,2025-02-28,1,D,1.015
          2025-02,2025-02-28,1,E,0.005
      - input: ref('unit_lines')
        format: csv
        rows: |
          month,date,hour,party,exact_cop
          2025-03,2025-03-01,1,U,5
      - input: ref('hourly_balances')
        format: csv
        rows: |
          date,hour,balance_cop
          2025-02-28,1,-1.155
          2025-03-01,1,-5
      - input: ref('buyer_shares')
        format: csv
        rows: |
          month,date,hour,agent,buyer_share,is_largest_buyer
          2025-02,2025-02-28,1,B1,0.6,true
          2025-02,2025-02-28,1,B2,0.2,false
          2025-02,2025-02-28,1,B3,0.2,false
          2025-03,2025-03-01,1,B1,1,true
    expect:
      format: csv
      rows: |
        party,amount_cop,odd_centavos_cop,provisional
        A,0.12,0,false
        B,0.14,0,false
        C,-0.12,0,false
        D,1.02,0,false
        B1,-0.70,-0.01,false
        B2,-0.23,0,false
        B3,-0.23,0,false
        U,5,0,true
        B1,-5,0,true
