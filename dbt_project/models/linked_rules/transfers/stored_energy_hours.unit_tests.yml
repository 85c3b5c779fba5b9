unit_tests:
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
