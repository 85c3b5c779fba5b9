unit_tests:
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

  - name: a_site_with_no_baseline_keeps_an_empty_charge
    model: self_supply_charges
    description: So that a gap check can name it.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2024-10,true
      - input: ref('linked_prices')
        format: csv
        rows: |
          month,threshold_cop_kwh,pep_cop_kwh
          2024-10,600,300
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2024-10,2024-10-01,1,1000
      - input: source('inputs', 'self_supply')
        format: csv
        rows: |
          date,hour,site,kind,drawn_kwh
          2024-10-01,1,A,self_generator,10
      - input: ref('oef_daily')
        format: csv
        rows: |
          date,spread_kwh
          2024-10-01,1100
      - input: ref('daily_demand')
        format: csv
        rows: |
          date,demand_kwh
          2024-10-01,1000
    expect:
      format: csv
      rows: |
        site,amount_cop
        A,
