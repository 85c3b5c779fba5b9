unit_tests:
  - name: demand_adds_back_what_was_disconnected_reduced_or_rationed
    model: daily_demand
    description: >
      600 + 400 + 8 verified of 50 contracted + 16 + 32 = 1056. A day without demand has none, rather than zero.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-03,2024-03-01
          2024-03,2024-03-02
          2024-03,2024-03-03
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,hour,kwh
          2024-03-01,1,600
          2024-03-01,2,400
          2024-03-02,1,900
      - input: source('inputs', 'ddv')
        format: csv
        rows: |
          date,contracted_kwh,verified_kwh
          2024-03-01,50,8
      - input: source('inputs', 'demand_response')
        format: csv
        rows: |
          date,verified_kwh
          2024-03-01,16
      - input: source('inputs', 'rationing')
        format: csv
        rows: |
          date,kwh
          2024-03-01,32
    expect:
      format: csv
      rows: |
        date,demand_kwh
        2024-03-01,1056
        2024-03-02,900
        2024-03-03,
