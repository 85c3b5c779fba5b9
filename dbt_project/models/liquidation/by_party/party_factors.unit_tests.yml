unit_tests:
  - name: fa_is_capped_at_one_and_the_rest_is_uncovered
    model: party_factors
    description: >
      Obligations are 800 and small plants give 100. Demand of 700 gives 600 / 800; 900 gives exactly 1; 901 leaves 1
      kWh uncovered.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2024-10,false
      - input: ref('critical_day_totals')
        format: csv
        rows: |
          month,date,demand_kwh,ndc_gi_kwh,total_owed_kwh
          2024-10,2024-10-01,700,100,800
          2024-10,2024-10-02,900,100,800
          2024-10,2024-10-03,901,100,800
    expect:
      format: csv
      rows: |
        date,fa,dnc_kwh
        2024-10-01,0.75,0
        2024-10-02,1,0
        2024-10-03,1,1

  - name: with_no_obligations_fa_is_one
    model: party_factors
    description: Even when small plants give 100 and demand is 50.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2024-10,false
      - input: ref('critical_day_totals')
        format: csv
        rows: |
          month,demand_kwh,ndc_gi_kwh,total_owed_kwh
          2024-10,50,100,0
    expect:
      format: csv
      rows: |
        fa,dnc_kwh
        1,0
