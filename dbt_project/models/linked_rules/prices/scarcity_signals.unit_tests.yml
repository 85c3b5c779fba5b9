unit_tests:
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

  - name: the_pbp_index_needs_every_day_of_its_window_once
    model: scarcity_signals
    description: >
      The window is 2 days here. The 1st has (100 + 200) / 2; the 2nd lacks a day. March's own copy of a price is not
      counted.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-04,2025-04-01
          2025-04,2025-04-02
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,pbp_window_days
          2025-04,true,2
      - input: ref('linked_prices')
        format: csv
        rows: |
          month
          2025-04
      - input: source('inputs', 'predispatch_prices')
        format: csv
        rows: |
          date
          2025-04-01
          2025-04-02
      - input: ref('month_peak_prices')
        format: csv
        rows: |
          month,priced_on,pbp_cop_kwh
          2025-04,2025-03-30,100
          2025-04,2025-03-31,200
          2025-03,2025-03-30,100
    expect:
      format: csv
      rows: |
        date,pbp_mean_cop_kwh
        2025-04-01,150
        2025-04-02,
