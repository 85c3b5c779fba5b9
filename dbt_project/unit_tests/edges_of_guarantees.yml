unit_tests:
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

  - name: only_an_agent_that_deviated_under_140_or_later_has_a_share
    model: import_deviation_shares
    description: >
      B owes nothing, and C's week is under 071. In one week A has 100% of every day. In the next it shares each day
      equally with D, so nothing varies.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2017-11,2017-11-04
          2017-12,2017-12-02
          2017-12,2017-12-09
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2017-11,false
          2017-12,true
      - input: source('inputs', 'import_deviations')
        format: csv
        rows: |
          date,agent,deviated_on,deviation_cop
          2017-12-02,B,2017-11-20,0
          2017-11-04,C,2017-10-23,5
          2017-12-02,A,2017-11-13,5
          2017-12-02,A,2017-11-14,5
          2017-12-02,A,2017-11-15,5
          2017-12-02,A,2017-11-16,5
          2017-12-02,A,2017-11-17,5
          2017-12-02,A,2017-11-18,5
          2017-12-02,A,2017-11-19,5
          2017-12-09,D,2017-11-20,5
          2017-12-09,D,2017-11-21,5
          2017-12-09,D,2017-11-22,5
          2017-12-09,D,2017-11-23,5
          2017-12-09,D,2017-11-24,5
          2017-12-09,D,2017-11-25,5
          2017-12-09,D,2017-11-26,5
          2017-12-09,A,2017-11-20,5
          2017-12-09,A,2017-11-21,5
          2017-12-09,A,2017-11-22,5
          2017-12-09,A,2017-11-23,5
          2017-12-09,A,2017-11-24,5
          2017-12-09,A,2017-11-25,5
          2017-12-09,A,2017-11-26,5
    expect:
      format: csv
      rows: |
        date,agent,mean_pct,squares
        2017-12-02,A,100,0
        2017-12-09,A,50,0
        2017-12-09,D,50,0

  - name: a_day_not_yet_priced_takes_the_peak_of_priced_days_of_its_type
    model: import_hours
    description: >
      At the first adjustment Thursday takes Monday's 100, and Friday, a holiday here, Sunday's 200. Adjustments
      compare with the month's activation price, 150, and not the estimate's 600. VE's week has no transfers.
    given:
      - {input: ref('cee'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,import_metered_days,import_priced_days
          2024-10,6,5
      - input: ref('linked_prices')
        format: csv
        rows: |
          month,activation_cop_kwh
          2024-10,150
      - input: source('run', 'holidays')
        format: csv
        rows: |
          date
          2024-10-11
      - input: source('inputs', 'import_weeks')
        format: csv
        rows: |
          date,link,prior_activation_cop_kwh
          2024-10-05,EC,600
          2024-10-05,VE,600
      - input: ref('month_import_transfers')
        format: csv
        rows: |
          month,week,link,date,hour,spot_cop_kwh
          2024-10,2024-10-05,EC,2024-10-05,1,900
          2024-10,2024-10-05,EC,2024-10-06,1,200
          2024-10,2024-10-05,EC,2024-10-07,1,100
          2024-10,2024-10-05,EC,2024-10-10,1,500
          2024-10,2024-10-05,EC,2024-10-11,1,50
    expect:
      format: csv
      rows: |
        stage,date,cop_kwh,is_above
        estimate,2024-10-05,,
        estimate,2024-10-06,,
        estimate,2024-10-07,,
        estimate,2024-10-10,,
        estimate,2024-10-11,,
        first,2024-10-05,900,true
        first,2024-10-06,200,true
        first,2024-10-07,100,false
        first,2024-10-10,100,false
        first,2024-10-11,200,true
        second,2024-10-05,900,true
        second,2024-10-06,200,true
        second,2024-10-07,100,false
        second,2024-10-10,500,true
        second,2024-10-11,50,false

  - name: a_stage_has_no_value_while_an_hour_lacks_one
    model: import_values
    description: The estimate is 5 + 7.
    given:
      - input: ref('import_hours')
        format: csv
        rows: |
          stage,energy_cop
          estimate,5
          estimate,7
          first,5
          first,
    expect:
      format: csv
      rows: |
        stage,energy_cop
        estimate,12

  - name: an_oef_guarantee_may_arise_at_either_adjustment_and_then_has_no_hedge
    model: import_guarantees
    description: >
      EC passes activation at the first adjustment only, and VE at the second. Energy is 100 + 10 of hedge. Each
      adjustment is the estimate less its own value, plus any exchange difference: 3 at EC's second.
    given:
      - input: source('inputs', 'import_weeks')
        format: csv
        rows: |
          date,link,hedge_cop,second_exchange_cop
          2024-10-05,EC,10,3
          2024-10-05,VE,10,
      - input: ref('import_values')
        format: csv
        rows: |
          week,link,stage,energy_cop,oef_cop,hours_above
          2024-10-05,EC,estimate,100,0,0
          2024-10-05,EC,first,90,20,1
          2024-10-05,EC,second,80,0,0
          2024-10-05,VE,estimate,100,0,0
          2024-10-05,VE,first,90,0,0
          2024-10-05,VE,second,80,30,1
    expect:
      format: csv
      rows: |
        link,kind,msg_cop,first_adjustment_cop,second_adjustment_cop
        EC,energy,110,10,23
        EC,oef,0,-20,3
        VE,energy,110,10,20
        VE,oef,0,0,-30

  - name: buyers_share_the_energy_to_the_centavo_and_deviators_the_oef
    model: import_guarantee_shares
    description: >
      0.12 shared 2, 12 and 2 rounds to 0.02 + 0.09 + 0.02 = 0.13, so B gives 0.08. D bought nothing. E gives 25% of
      200. F deviated in another week.
    given:
      - input: ref('import_guarantees')
        format: csv
        rows: |
          date,kind,msg_cop
          2024-10-05,energy,0.12
          2024-10-05,oef,200
      - input: source('inputs', 'import_buyers')
        format: csv
        rows: |
          date,agent,purchases_cop
          2024-10-05,A,2
          2024-10-05,B,12
          2024-10-05,C,2
          2024-10-05,D,0
      - input: ref('import_deviation_shares')
        format: csv
        rows: |
          date,agent,share_pct
          2024-10-05,E,25
          2024-10-12,F,25
    expect:
      format: csv
      rows: |
        kind,agent,share_pct,guarantee_cop
        energy,A,12.5,0.02
        energy,B,75,0.08
        energy,C,12.5,0.02
        oef,E,25,50

  - name: vdoef_is_only_the_surplus_of_a_generator_that_exceeded_its_day
    model: market_guarantees
    description: >
      X did; its price adjustment and its demand response do not count. Y was even, and Z exceeded only as demand
      response. There are no such terms under 071. Y exceeded only on the next day.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2017-11,false
          2024-10,true
      - input: ref('spot_exposures')
        format: csv
        rows: |
          agent,veb_cop
          V,9
      - input: ref('party_deviations')
        format: csv
        rows: |
          date,party,role,ddoef_kwh
          2024-10-01,X,generator,1
          2024-10-01,Y,generator,0
          2024-10-01,Z,demand_response,1
          2024-10-02,Y,generator,1
      - input: ref('liquidation')
        format: csv
        rows: |
          month,date,party,role,concept,amount_cop,provisional
          2024-10,2024-10-01,X,generator,surplus,1,false
          2024-10,2024-10-01,X,generator,price_adjustment,2,false
          2024-10,2024-10-01,X,demand_response,surplus,4,false
          2024-10,2024-10-01,Y,generator,surplus,8,false
          2024-10,2024-10-01,Z,generator,surplus,16,false
          2017-11,2017-11-01,X,generator,shortfall,-32,false
      - input: ref('unit_deviations')
        format: csv
        rows: |
          date,agent,ddoef_kwh
          2024-10-01,Y,0
    expect:
      format: csv
      rows: |
        agent,term,value_cop,provisional
        V,VEB,9,false
        X,VDOEF,1,false
