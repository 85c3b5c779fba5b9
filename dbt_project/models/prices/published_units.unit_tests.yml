unit_tests:
  - name: a_peag_within_the_slack_is_that_price_and_one_outside_the_prices_has_no_unit
    model: published_units
    description: >
      With a slack of 1, 299 and 301 are 300, where PE comes before an equal PME. 302 and 148 are outside them all. Under 140, 450
      is half of each price, and exact. Under 071 the price is the month's own PE. OWN's obligation is not XM's.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,has_pei,published_price_slack_cop_kwh
          2025-06,true,true,1
          2021-06,true,false,1
          2015-06,false,false,1
      - input: ref('month_plants')
        format: csv
        rows: |
          month,plant,agent,valid_from
          2025-06,LOW,L,2025-06-01
          2025-06,HIGH,H,2025-06-01
          2025-06,OUT,O,2025-06-01
          2025-06,UNDER,U,2025-06-01
          2025-06,OWN,L,2025-06-01
          2021-06,LOW,H,2021-06-01
          2015-06,OLD,H,2015-06-01
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2021-07,pe,999
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,source
          2025-06,LOW,published
          2025-06,HIGH,published
          2025-06,OUT,published
          2025-06,UNDER,published
          2025-06,OWN,computed
          2021-06,LOW,published
          2015-06,OLD,published
      - input: ref('published_agent_prices')
        format: csv
        rows: |
          month,agent,xm_peag_cop_kwh
          2025-06,L,299
          2025-06,H,301
          2025-06,O,302
          2025-06,U,148
          2021-06,H,450
      - input: ref('scarcity_prices')
        format: csv
        rows: |
          month,pe_cop_kwh,pme_cop_kwh,pei_cop_kwh
          2025-06,300,300,150
          2021-06,300,600,
          2015-06,200,,
    expect:
      format: csv
      rows: |
        month,plant,price_kind,plant_share,source
        2025-06,LOW,PE,1,published
        2025-06,HIGH,PE,1,published
        2021-06,LOW,PE,0.5,published
        2021-06,LOW,PME,0.5,published
        2015-06,OLD,PE,1,published
