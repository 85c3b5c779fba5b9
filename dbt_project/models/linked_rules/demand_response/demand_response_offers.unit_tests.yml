unit_tests:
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
