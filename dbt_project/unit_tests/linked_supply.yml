unit_tests:
  - name: a_test_passes_from_95_percent_and_may_be_repeated_up_to_the_third_day
    model: month_test_runs
    description: >
      950 of 1000 pass and 949.99 do not. TIMELY repeats 3 days later and LATE 4. A success earlier in the day is no
      repeat. A failure in November stops pay from the day after the last generation, so only 30 October's reaches back.
    given:
      - input: ref('month_parameters')
        rows:
          - {month: 2024-10, first_day: 2024-10-01, last_day: 2024-10-31, test_tolerance_share: 0.05, test_repeat_days: 3}
      - input: source('inputs', 'test_runs')
        format: csv
        rows: |
          date,hour,plant,target_kwh,generated_kwh,last_generated_on
          2024-10-01,1,TIMELY,1000,949.99,2024-09-01
          2024-10-04,1,TIMELY,1000,950,
          2024-10-01,1,LATE,1000,0,2024-09-01
          2024-10-05,1,LATE,1000,950.01,
          2024-10-09,1,RELAPSED,1000,1000,
          2024-10-09,9,RELAPSED,1000,0,2024-10-09
          2024-11-05,1,REACHES_BACK,1000,0,2024-10-30
          2024-11-05,1,DOES_NOT,1000,0,2024-10-31
    expect:
      format: csv
      rows: |
        plant,tested_on,outcome
        TIMELY,2024-10-01,passed_on_repeat
        TIMELY,2024-10-04,passed
        LATE,2024-10-01,failed
        LATE,2024-10-05,passed
        RELAPSED,2024-10-09,passed
        RELAPSED,2024-10-09,failed
        REACHES_BACK,2024-11-05,failed

  - name: stored_energy_bears_its_part_of_uncovered_demand_and_no_more
    model: stored_energy_hours
    description: >
      Of 300 kWh uncovered, 100 stored are a third of 21000. Of 50 uncovered they are all of 3500. With nothing stored
      there is no cost.
    given:
      - input: ref('oef_daily')
        format: csv
        rows: |
          date,evea_kwh
          2025-03-01,100
          2025-03-02,100
          2025-03-03,0
      - input: ref('adjustment_factor')
        format: csv
        rows: |
          date,dnc_kwh
          2025-03-01,300
          2025-03-02,50
          2025-03-03,300
      - input: ref('liquidation')
        format: csv
        rows: |
          date,hour,concept,amount_cop
          2025-03-01,1,uncovered_demand,-21000
          2025-03-01,1,shortfall,-1
          2025-03-02,2,uncovered_demand,-3500
          2025-03-03,3,uncovered_demand,-1
    expect:
      rows: [{hour: 1, exact_cop: 7000}, {hour: 2, exact_cop: 3500}]

  - name: imports_are_split_at_pep_only_above_activation
    model: import_hours
    description: 10 × (600 − 50) at 600; 10 × (300 − 50) and 10 × (601 − 300) above it. Nothing is metered yet.
    given:
      - {input: ref('month_parameters'), rows: [{month: 2024-10, import_metered_days: 6, import_priced_days: 5}]}
      - {input: ref('linked_prices'), rows: [{month: 2024-10}]}
      - {input: ref('cee'), rows: []}
      - {input: "source('run', 'holidays')", rows: []}
      - input: source('inputs', 'import_weeks')
        rows: [{date: 2024-10-05, link: EC, prior_cee_cop_kwh: 50, prior_pep_cop_kwh: 300, prior_activation_cop_kwh: 600}]
      - input: ref('month_import_transfers')
        format: csv
        rows: |
          month,week,link,date,hour,max_kwh,prior_spot_cop_kwh
          2024-10,2024-10-05,EC,2024-10-05,1,10,600
          2024-10,2024-10-05,EC,2024-10-05,2,10,601
    expect:
      format: csv
      rows: |
        stage,hour,energy_cop,oef_cop
        estimate,1,5500,0
        estimate,2,2500,3010
        first,1,,
        first,2,,
        second,1,,
        second,2,,

  - name: veb_takes_the_lower_of_the_spot_price_and_pep
    model: spot_exposures
    description: 10 kWh to buy, or to sell, with PEp at 300.
    given:
      - {input: ref('month_parameters'), rows: [{month: 2024-10, has_pme: true}]}
      - {input: ref('pep'), rows: [{month: 2024-10, pep_cop_kwh: 300}]}
      - {input: "source('inputs', 'spot_prices')", rows: []}
      - {input: "source('inputs', 'demand')", rows: []}
      - input: source('inputs', 'guarantee_positions')
        format: csv
        rows: |
          month,agent,contract_sales_kwh,contract_purchases_kwh,mean_generation_kwh,commercial_kwh,week_spot_cop_kwh
          2024-10,BELOW,0,0,0,10,299
          2024-10,ABOVE,0,0,0,10,301
          2024-10,SELLER,0,0,10,0,300
    expect:
      rows: [{agent: BELOW, veb_cop: 2990}, {agent: ABOVE, veb_cop: 3000}, {agent: SELLER, veb_cop: -3000}]

  - name: signals_begin_exactly_at_their_shares_of_the_threshold
    model: scarcity_signals
    description: 0.95 × 600 = 570, and 1.08 × 600 = 648.
    given:
      - {input: ref('linked_prices'), rows: [{month: 2024-10, threshold_cop_kwh: 600}]}
      - {input: ref('month_peak_prices'), rows: []}
      - input: ref('month_parameters')
        rows: [{month: 2024-10, has_pme: true, probable_scarcity_share: 0.95, response_threshold_factor: 1.08}]
      - input: ref('days')
        rows: [{month: 2024-10, date: 2024-10-01}, {month: 2024-10, date: 2024-10-02}, {month: 2024-10, date: 2024-10-03}]
      - input: source('inputs', 'predispatch_prices')
        format: csv
        rows: |
          date,predispatch_cop_kwh
          2024-10-01,569.99
          2024-10-02,570
          2024-10-02,1
          2024-10-03,648
    expect:
      format: csv
      rows: |
        date,is_probable_scarcity,calls_demand_response
        2024-10-01,false,false
        2024-10-02,true,false
        2024-10-03,true,true

  - name: caps_apply_strictly_above_their_price_and_never_raise_a_self_generators
    model: price_caps
    description: At PES storage is not capped. PTB of 700 leaves the self-generator its 600.
    given:
      - {input: ref('month_parameters'), rows: [{month: 2025-03, ndc_by_group: false}]}
      - input: ref('linked_prices')
        rows: [{month: 2025-03, has_pei: true, activation_cop_kwh: 150, threshold_cop_kwh: 600, pep_cop_kwh: 300}]
      - input: ref('critical_hours')
        rows:
          - {month: 2025-03, date: 2025-03-01, hour: 1, spot_cop_kwh: 600}
          - {month: 2025-03, date: 2025-03-01, hour: 2, spot_cop_kwh: 600.01}
      - input: ref('ptb')
        rows: [{date: 2025-03-01, hour: 1, ptb_cop_kwh: 700}, {date: 2025-03-01, hour: 2, ptb_cop_kwh: 400}]
    expect:
      format: csv
      rows: |
        hour,applies_to,price_cop_kwh
        1,small_self_generator,600
        1,ndc_contract,700
        2,small_self_generator,400
        2,ndc_contract,400
        2,storage,600

  - name: ocv_needs_all_four_components
    model: month_ocv_components
    description: 50 + 2 + 5 + 3. November lacks three of them.
    given:
      - {input: ref('month_parameters'), rows: [{month: 2024-10}, {month: 2024-11}]}
      - input: source('inputs', 'indices')
        format: csv
        rows: |
          series,month,value
          ocv_charge,2024-10,50
          ocv_fazni,2024-10,2
          ocv_law99,2024-10,5
          ocv_agc,2024-10,3
          ocv_charge,2024-11,50
    expect:
      rows: [{month: 2024-10, ocv_cop_kwh: 60}, {month: 2024-11, ocv_cop_kwh: null}]
