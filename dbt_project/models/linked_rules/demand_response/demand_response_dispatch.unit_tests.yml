unit_tests:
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
