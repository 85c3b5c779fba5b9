unit_tests:
  - name: response_is_paid_above_the_threshold_and_falls_short_below_its_offer
    model: demand_response_payments
    description: >
      Nothing at 600; 10 × (600.01 − 300) = 3000.10 just above. An offer of 700 is met exactly at 1000, and one of
      700.01 lacks 0.10, which 4 kWh of deviations and 6 of DNC share at 0.01. With no offer nothing is known.
    given:
      - {input: ref('days'), rows: [{month: 2024-10, date: 2024-10-01}]}
      - {input: ref('linked_prices'), rows: [{month: 2024-10, threshold_cop_kwh: 600, pep_cop_kwh: 300}]}
      - {input: ref('adjustment_factor'), rows: [{date: 2024-10-01, dnc_kwh: 6}]}
      - {input: ref('oef_deviations'), rows: [{date: 2024-10-01, ddoef_kwh: -4}, {date: 2024-10-01, ddoef_kwh: 9}]}
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,hour,cop_kwh
          2024-10-01,1,600
          2024-10-01,2,600.01
          2024-10-01,3,1000
      - input: source('inputs', 'demand_response')
        format: csv
        rows: |
          date,hour,agent,verified_kwh,offer_cop_kwh
          2024-10-01,1,A,10,700
          2024-10-01,2,A,10,
          2024-10-01,3,A,10,700
          2024-10-01,3,B,10,700.01
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,calls_by_price
          2024-10,false
    expect:
      format: csv
      rows: |
        hour,agent,payment_cop,shortfall_cop,delta_cop_kwh
        1,A,0,0,0
        2,A,3000.10,,
        3,A,7000,0,0.01
        3,B,7000,0.10,0.01

  - name: response_is_dispatched_from_its_adjusted_offer
    model: demand_response_dispatch
    description: 748 − 1.08 × 600 = 100.
    given:
      - {input: ref('days'), rows: [{month: 2025-03, date: 2025-03-01}]}
      - {input: ref('month_parameters'), rows: [{month: 2025-03, has_pme: true, response_threshold_factor: 1.08}]}
      - {input: ref('linked_prices'), rows: [{month: 2025-03, threshold_cop_kwh: 600, has_pei: true}]}
      - input: source('inputs', 'predispatch_prices')
        rows: [{date: 2025-03-01, hour: 1, predispatch_cop_kwh: 748}]
      - input: source('inputs', 'demand_response')
        format: csv
        rows: |
          date,hour,agent,offer_cop_kwh
          2025-03-01,1,BELOW,99.99
          2025-03-01,1,ON,100
          2025-03-01,1,ABOVE,100.01
    expect:
      format: csv
      rows: |
        agent,is_dispatched,is_exempt
        BELOW,true,true
        ON,true,true
        ABOVE,false,false

  - name: an_offer_is_cut_to_what_its_bus_has_left_and_not_below_zero
    model: demand_response_offers
    description: 100 kWh are offered, and each bus loses 10 + 20 + 30 + 40 of its forecast.
    given:
      - {input: ref('days'), rows: [{month: 2025-03, date: 2025-03-01}]}
      - {input: ref('month_parameters'), rows: [{month: 2025-03, has_pme: true}]}
      - {input: ref('linked_prices'), rows: [{month: 2025-03}]}
      - input: source('inputs', 'demand_response_bids')
        format: csv
        rows: |
          date,bus,offered_kwh,forecast_kwh,limited_kwh,rationed_kwh,disconnected_kwh,unserved_kwh
          2025-03-01,AMPLE,100,201,10,20,30,40
          2025-03-01,TIGHT,100,199,10,20,30,40
          2025-03-01,DARK,100,99,10,20,30,40
    expect:
      rows: [{bus: AMPLE, adjusted_kwh: 100}, {bus: TIGHT, adjusted_kwh: 99}, {bus: DARK, adjusted_kwh: 0}]

  - name: a_small_plant_is_charged_below_its_enficc_and_above_its_groups_price
    model: ndc_charges
    description: PB is 600, above PEI and not above PES. One kWh short costs CERE, 40.
    given:
      - {input: ref('critical_days'), rows: [{month: 2028-12, date: 2028-12-01, peak_spot_cop_kwh: 600}]}
      - {input: ref('month_parameters'), rows: [{month: 2028-12, ndc_by_group: true}]}
      - {input: ref('linked_prices'), rows: [{month: 2028-12, threshold_cop_kwh: 600, pei_cop_kwh: 599.99}]}
      - {input: ref('cere'), rows: [{month: 2028-12, cere_cop_kwh: 40}]}
      - input: ref('daily_generation')
        rows: [{date: 2028-12-01, plant: MET, day_real_kwh: 100}, {date: 2028-12-01, plant: SHORT, day_real_kwh: 99}]
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant,technology
          2028-12-01,MET,hydro
          2028-12-01,SHORT,hydro
          2028-12-01,GAS,thermal
          2028-12-01,COAL,thermal
      - input: ref('month_ndc_commitments')
        format: csv
        rows: |
          month,plant,valid_from,valid_to,enficc_kwh,price_group
          2028-12,MET,2028-12-01,2028-12-31,100,
          2028-12,SHORT,2028-12-01,2028-12-31,100,
          2028-12,GAS,2028-12-01,2028-12-31,100,
          2028-12,COAL,2028-12-01,2028-12-31,100,PCVI
      - {input: ref('cee'), rows: []}
    expect:
      rows: [{plant: SHORT, amount_cop: -40}, {plant: COAL, amount_cop: -4000}]

  - name: self_supply_is_charged_beyond_its_baseline_when_obligations_exceed_demand
    model: self_supply_charges
    description: Each kWh pays 1000 − 300. A connection smaller than the plant gives a baseline of zero.
    given:
      - {input: ref('month_parameters'), rows: [{month: 2024-10, has_pme: true}]}
      - {input: ref('linked_prices'), rows: [{month: 2024-10, threshold_cop_kwh: 600, pep_cop_kwh: 300}]}
      - input: ref('critical_hours')
        rows:
          - {month: 2024-10, date: 2024-10-01, hour: 1, spot_cop_kwh: 1000}
          - {month: 2024-10, date: 2024-10-02, hour: 1, spot_cop_kwh: 1000}
      - input: source('inputs', 'self_supply')
        format: csv
        rows: |
          date,hour,site,kind,drawn_kwh,baseline_kwh,connection_kw,capacity_kw
          2024-10-01,1,ON,self_generator,10,10,,
          2024-10-01,1,ABOVE,self_generator,11,10,,
          2024-10-01,1,NARROW,self_generator,10,,5,8
          2024-10-02,1,EVEN,cogenerator,10,,,
      - input: ref('oef_daily')
        format: csv
        rows: |
          date,spread_kwh
          2024-10-01,1000.001
          2024-10-02,1000
      - input: ref('daily_demand')
        format: csv
        rows: |
          date,demand_kwh
          2024-10-01,1000
          2024-10-02,1000
    expect:
      rows: [{site: ABOVE, amount_cop: -700}, {site: NARROW, amount_cop: -7000}]

  - name: rationing_is_valued_at_no_less_than_its_cost_and_only_on_a_day_of_default
    model: rationing_balances
    description: >
      The top-up is 10 × (1500 − 1499) below the cost, and nothing above it, where the balance is the surplus of
      RATIONING. Hour 4 had no rationing, and nobody is short on day 2.
    given:
      - {input: ref('pep'), rows: [{month: 2024-10, pep_cop_kwh: 300}]}
      - {input: ref('month_rationing_costs'), rows: [{month: 2024-10, rationing_cop_kwh: 1500}]}
      - input: ref('oef_deviations')
        rows: [{month: 2024-10, date: 2024-10-01, ddoef_kwh: -1}, {month: 2024-10, date: 2024-10-02, ddoef_kwh: 0}]
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2024-10,2024-10-01,1,1499
          2024-10,2024-10-01,2,1501
          2024-10,2024-10-01,4,1000
          2024-10,2024-10-02,3,1000
      - input: ref('adjustment_factor')
        format: csv
        rows: |
          date,counted_share,dnc_kwh
          2024-10-01,1,0
          2024-10-02,1,0
      - input: source('inputs', 'rationing')
        format: csv
        rows: |
          date,hour,kwh
          2024-10-01,1,10
          2024-10-01,2,10
          2024-10-01,4,0
          2024-10-02,3,10
      - input: ref('liquidation')
        format: csv
        rows: |
          date,hour,party,concept,amount_cop
          2024-10-01,2,RATIONING,surplus,7
          2024-10-01,2,RATIONING,price_adjustment,2
          2024-10-01,2,A,surplus,4
    expect:
      format: csv
      rows: |
        hour,top_up_cop,balance_cop
        1,10,10
        2,0,7
