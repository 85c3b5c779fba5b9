unit_tests:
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

  - name: there_is_no_veb_under_071
    model: spot_exposures
    description: The cap at PEp came with 140.
    given:
      - {input: "source('inputs', 'demand')", rows: []}
      - {input: "source('inputs', 'spot_prices')", rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2017-11,false
          2017-12,true
      - input: ref('pep')
        format: csv
        rows: |
          month
          2017-11
          2017-12
      - input: source('inputs', 'guarantee_positions')
        format: csv
        rows: |
          month
          2017-11
          2017-12
    expect:
      format: csv
      rows: |
        month
        2017-12

  - name: the_last_week_is_of_the_positions_own_month
    model: spot_exposures
    description: 100 × 10 / 10 in October.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,last_day,has_pme
          2024-10,2024-10-31,true
          2024-11,2024-11-30,true
      - input: ref('pep')
        format: csv
        rows: |
          month
          2024-10
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,hour,cop_kwh
          2024-10-31,1,100
          2024-11-30,1,200
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,hour,kwh
          2024-10-31,1,10
          2024-11-30,1,10
      - input: source('inputs', 'guarantee_positions')
        format: csv
        rows: |
          month
          2024-10
    expect:
      format: csv
      rows: |
        week_spot_cop_kwh
        100
