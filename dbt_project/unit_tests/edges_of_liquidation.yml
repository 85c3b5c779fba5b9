unit_tests:
  - name: a_plant_without_oef_is_one_whole_unit
    model: unit_deviations
    description: >
      A share of 1 leaves each of its terms as it is: 100 + 20 − 30 = 90.
    given:
      - {input: ref('unit_obligations'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2025-03,true
      - input: ref('critical_days')
        format: csv
        rows: |
          date
          2025-03-01
      - input: ref('pep')
        format: csv
        rows: |
          month
          2025-03
      - input: ref('plant_cover')
        format: csv
        rows: |
          month,date,is_central,gi_kwh,cover_kwh,odefa_kwh
          2025-03,2025-03-01,true,100,20,30
    expect:
      format: csv
      rows: |
        odefa_kwh,ddoef_kwh
        30,90

  - name: an_idle_unit_has_an_hour_only_if_it_is_active_and_short
    model: unit_hours
    description: PB is 600. RUNNING met its day's obligation, so it keeps its GI even on a day of no demand.
    given:
      - {input: "source('inputs', 'demand')", rows: []}
      - {input: ref('unit_obligations'), rows: []}
      - input: ref('critical_hours')
        format: csv
        rows: |
          date,hour,spot_cop_kwh
          2025-03-01,1,600
      - input: ref('daily_demand')
        format: csv
        rows: |
          date,dc_kwh
          2025-03-01,0
      - input: ref('unit_deviations')
        format: csv
        rows: |
          date,plant,scarcity_cop_kwh,day_gi_kwh,cover_kwh,odefa_kwh,ddoef_kwh
          2025-03-01,RUNNING,400,128,0,128,0
          2025-03-01,EVEN,400,128,0,128,0
          2025-03-01,LONG,400,128,0,64,64
          2025-03-01,INACTIVE,900,128,0,168,-40
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,plant,gi_kwh
          2025-03-01,1,RUNNING,16
    expect:
      format: csv
      rows: |
        plant,ohef_kwh
        RUNNING,16

  - name: there_is_no_dg_under_066
    model: hourly_surplus
    description: Units are liquidated one by one instead.
    given:
      - {input: "source('inputs', 'exports')", rows: []}
      - {input: ref('party_deviations'), rows: []}
      - {input: ref('party_hours'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2025-02,false
          2025-03,true
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour
          2025-02,2025-02-28,1
          2025-03,2025-03-01,1
      - input: ref('adjustment_factor')
        format: csv
        rows: |
          date
          2025-02-28
          2025-03-01
    expect:
      format: csv
      rows: |
        month
        2025-02

  - name: under_066_ptb_needs_no_small_plant_and_never_falls_back_on_pep
    model: ptb
    description: Hour 1 is 100 × 400 / 100. No unit generates in hour 2, so the sum is 0.
    given:
      - {input: ref('critical_hour_generation'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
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
          date,hour,gi_kwh,ohef_kwh,scarcity_cop_kwh,spot_cop_kwh
          2025-03-01,1,100,100,400,1000
    expect:
      format: csv
      rows: |
        hour,ptb_cop_kwh
        1,400
        2,0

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

  - name: a_unit_that_meets_its_obligation_is_not_short
    model: unit_lines
    description: GI equals OHEF, and the price PTB.
    given:
      - {input: ref('critical_hours'), rows: []}
      - {input: "source('inputs', 'demand_response')", rows: []}
      - {input: ref('month_parameters'), rows: []}
      - {input: ref('pep'), rows: []}
      - input: ref('ptb')
        format: csv
        rows: |
          date,hour,ptb_cop_kwh
          2025-03-01,1,400
      - input: ref('unit_hours')
        format: csv
        rows: |
          date,hour,is_active,gi_kwh,ohef_kwh,scarcity_cop_kwh,spot_cop_kwh
          2025-03-01,1,true,50,50,400,1000
    expect:
      format: csv
      rows: |
        concept,exact_cop
        surplus,0
        price_adjustment,0

  - name: a_unit_never_takes_the_odd_centavo
    model: liquidation
    description: Twice 0.125 rounds to 0.24, so the buyer's −0.25 becomes −0.24.
    given:
      - {input: ref('party_lines'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2025-03
      - input: ref('unit_lines')
        format: csv
        rows: |
          month,date,hour,party,exact_cop
          2025-03,2025-03-01,1,U,0.125
          2025-03,2025-03-01,1,V,0.125
      - input: ref('hourly_balances')
        format: csv
        rows: |
          date,hour,balance_cop
          2025-03-01,1,-0.25
      - input: ref('buyer_shares')
        format: csv
        rows: |
          month,date,hour,agent,buyer_share,is_largest_buyer
          2025-03,2025-03-01,1,B,1,true
    expect:
      format: csv
      rows: |
        party,amount_cop
        U,0.12
        V,0.12
        B,-0.24
