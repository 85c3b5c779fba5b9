unit_tests:
  - name: pd_takes_the_agents_price_under_140_and_an_active_units_under_066
    model: pd_prices
    description: >
      Under 140, A has its agent's 500, and B has PEp. Both are idle, so their offer of 100 is
      their cost. H lacks the MPO that it needs. Under 066, PB is exactly on B's price. There is no PD under 071.
      Prices of other months, days and hours are not taken.
    given:
      - {input: ref('daily_generation'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,liquidates_by_unit
          2017-11,false,false
          2025-02,true,false
          2025-03,true,true
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2017-11,300
          2025-02,300
          2025-03,300
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2017-11,2017-11-01,1,1000
          2025-02,2025-02-01,1,1000
          2025-03,2025-03-01,1,1000
      - input: ref('agent_prices')
        format: csv
        rows: |
          month,agent,peag_cop_kwh
          2025-02,X,500
          2025-03,Y,700
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant,agent,technology
          2017-11-01,A,X,thermal
          2025-02-01,A,X,thermal
          2025-02-01,B,Y,thermal
          2025-02-01,H,X,hydro
          2025-03-01,B,Y,thermal
      - input: source('inputs', 'reconciliation_costs')
        format: csv
        rows: |
          date,hour,plant,positive_cop_kwh,offer_cop_kwh
          2017-11-01,1,A,800,100
          2025-02-01,1,A,800,100
          2025-02-01,1,B,800,100
          2025-02-01,1,H,1000,100
          2025-03-01,1,B,800,100
      - input: source('inputs', 'marginal_offers')
        format: csv
        rows: |
          date,hour,national_mpo_cop_kwh
          2025-02-01,2,900
          2025-02-02,1,900
      - input: ref('unit_deviations')
        format: csv
        rows: |
          date,plant,scarcity_cop_kwh
          2025-03-01,B,1000
    expect:
      format: csv
      rows: |
        plant,day_real_kwh,pd_cop_kwh
        A,0,500
        B,0,300
        H,0,

  - name: case_c_prices_what_a_unit_did_not_generate_in_three_cases
    model: draft_case_c_prices
    description: >
      Each unit is half its plant, with a GI of 100. A generated nothing: 600. B is (80 × 600 + 20 × 800) / 100. C is
      exactly on its OHEF: (60 × 400 + 30 × 800 + 10 × 1000) / 100. D is above it: 400. E is below it, in an hour with
      no foreign MPO: (50 × 700 + 30 × 400) / 80. F generated all its GI, and A's other unit is not active.
      Rows of other months, days, hours and price
      kinds change nothing.
    given:
      - input: source('inputs', 'reconciliation_costs')
        format: csv
        rows: |
          date,hour,plant,tie_kwh,international_kwh
          2025-03-01,1,A,,
          2025-03-01,1,B,40,
          2025-03-01,1,C,60,20
          2025-03-01,1,D,,
          2025-03-01,2,E,,
          2025-03-01,1,F,,
          2025-03-02,1,A,,
          2025-03-01,9,A,,
      - input: source('inputs', 'marginal_offers')
        format: csv
        rows: |
          date,hour,national_mpo_cop_kwh,tie_mpo_cop_kwh,international_mpo_cop_kwh
          2025-03-01,1,400,800,1000
          2025-03-01,2,400,,
          2025-03-02,1,1,1,1
      - input: source('inputs', 'real_generation')
        format: csv
        rows: |
          date,hour,plant,kwh
          2025-03-01,1,B,40
          2025-03-01,1,C,80
          2025-03-01,1,D,80
          2025-03-01,2,E,40
          2025-03-01,1,F,200
          2025-03-02,1,B,1
          2025-03-01,9,B,1
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,draft_case_c,calls_by_price
          2025-03,true,true
          2025-04,true,true
      - input: ref('pd_prices')
        format: csv
        rows: |
          date,hour,plant,price_kind,pd_cop_kwh
          2025-03-01,2,E,PE,700
          2025-03-01,2,E,PME,1
          2025-03-01,1,E,PE,1
          2025-03-02,2,E,PE,1
          2025-03-01,2,A,PE,1
      - input: ref('unit_hours')
        format: csv
        rows: |
          month,date,hour,plant,price_kind,plant_share,scarcity_cop_kwh,is_active,gi_kwh,ohef_kwh,ddoef_kwh
          2025-03,2025-03-01,1,A,PE,0.5,600,true,100,100,0
          2025-03,2025-03-01,1,B,PE,0.5,600,true,100,100,-5
          2025-03,2025-03-01,1,C,PE,0.5,600,true,100,40,5
          2025-03,2025-03-01,1,D,PE,0.5,600,true,100,10,5
          2025-03,2025-03-01,2,E,PE,0.5,600,true,100,70,5
          2025-03,2025-03-01,1,F,PE,0.5,600,true,100,70,5
          2025-03,2025-03-01,1,A,PME,0.5,1200,false,100,0,0
    expect:
      format: csv
      rows: |
        plant,draft_case,draft_cop_kwh
        A,i,600
        B,i,640
        C,ii,580
        D,ii,400
        E,iii,587.5

  - name: storage_has_a_price_only_under_066
    model: storage_price
    description: February is under 140.
    given:
      - {input: ref('price_caps'), rows: []}
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-02,2025-02-28
          2025-03,2025-03-01
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pei
          2025-02,false
          2025-03,true
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,cop_kwh
          2025-02-28,100
          2025-03-01,200
    expect:
      format: csv
      rows: |
        month,storage_cop_kwh
        2025-03,200

  - name: response_is_not_dispatched_under_071
    model: demand_response_dispatch
    description: It came with 140.
    given:
      - {input: "source('inputs', 'predispatch_prices')", rows: []}
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2017-11,2017-11-30
          2017-12,2017-12-01
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2017-11,false
          2017-12,true
      - input: ref('linked_prices')
        format: csv
        rows: |
          month
          2017-11
          2017-12
      - input: source('inputs', 'demand_response')
        format: csv
        rows: |
          date
          2017-11-30
          2017-12-01
    expect:
      format: csv
      rows: |
        month
        2017-12

  - name: response_is_not_offered_under_071
    model: demand_response_offers
    description: It came with 140.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2017-11,2017-11-30
          2017-12,2017-12-01
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2017-11,false
          2017-12,true
      - input: ref('linked_prices')
        format: csv
        rows: |
          month
          2017-11
          2017-12
      - input: source('inputs', 'demand_response_bids')
        format: csv
        rows: |
          date
          2017-11-30
          2017-12-01
    expect:
      format: csv
      rows: |
        month
        2017-12

  - name: an_hours_shortfall_is_unknown_while_any_offer_is
    model: demand_response_payments
    description: >
      Nobody deviates, and no demand is uncovered. An offer of 100 is met by 1000 − 300. A payment is provisional only
      under 066.
    given:
      - {input: ref('adjustment_factor'), rows: []}
      - {input: ref('oef_deviations'), rows: []}
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-02,2025-02-28
          2025-03,2025-03-01
      - input: ref('linked_prices')
        format: csv
        rows: |
          month,has_pei,threshold_cop_kwh,pep_cop_kwh
          2025-02,false,600,300
          2025-03,true,600,300
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,hour,cop_kwh
          2025-02-28,1,1000
          2025-03-01,2,600
          2025-03-01,3,1000
      - input: source('inputs', 'demand_response')
        format: csv
        rows: |
          date,hour,agent,verified_kwh,offer_cop_kwh
          2025-02-28,1,A,10,100
          2025-03-01,2,A,10,100
          2025-03-01,3,A,10,100
          2025-03-01,3,B,10,
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,calls_by_price,is_reconstructed
          2025-02,false,false
          2025-03,true,true
    expect:
      format: csv
      rows: |
        hour,agent,short_kwh,dnc_kwh,hour_shortfall_cop,delta_cop_kwh,provisional
        1,A,0,0,0,0,false
        2,A,0,0,0,0,false
        3,A,0,0,,,true
        3,B,0,0,,,true
