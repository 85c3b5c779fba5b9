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
