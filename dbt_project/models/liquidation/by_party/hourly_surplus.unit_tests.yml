unit_tests:
  - name: exports_come_off_dg_under_071_only
    model: hourly_surplus
    description: >
      Exports pay 5 × (500 − 300) = 1000, so DG is 600 + 900 − 1000 = 500, and −1000 in an hour without surpluses.
      From 2017-12 they are ignored. Only negative DDOEF adds to the shortfall.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_exports,liquidates_by_unit
          2017-11,true,false
          2017-12,false,false
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh,pe_cop_kwh
          2017-11,2017-11-30,1,500,300
          2017-11,2017-11-30,2,500,300
          2017-12,2017-12-01,1,500,300
      - input: ref('party_factors')
        format: csv
        rows: |
          date,dnc_kwh
          2017-11-30,0
          2017-12-01,0
      - input: ref('party_hours')
        format: csv
        rows: |
          date,hour,surplus_cop
          2017-11-30,1,600
          2017-11-30,1,900
          2017-12-01,1,1500
      - input: ref('party_deviations')
        format: csv
        rows: |
          date,ddoef_kwh
          2017-11-30,-30
          2017-11-30,-10
          2017-11-30,99
      - input: source('inputs', 'exports')
        format: csv
        rows: |
          date,hour,kwh
          2017-11-30,1,5
          2017-11-30,2,5
          2017-12-01,1,5
    expect:
      format: csv
      rows: |
        date,hour,exports_cop,dg_cop,shortfall_kwh
        2017-11-30,1,1000,500,40
        2017-11-30,2,1000,-1000,40
        2017-12-01,1,0,1500,0
