unit_tests:
  - name: a_day_takes_its_own_months_registration
    model: plant_days
    description: A plant registered for both months has one row a day.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2024-10,2024-10-01
      - input: ref('month_plants')
        format: csv
        rows: |
          month,plant,valid_from,valid_to
          2024-10,A,2020-01-01,2024-10-31
          2024-11,A,2020-01-01,2024-11-30
    expect:
      format: csv
      rows: |
        date,plant
        2024-10-01,A

  - name: each_month_takes_its_own_latest_declaration
    model: month_declarations
    description: December's serves December, and January's January.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,has_pme,declaration_deadline_business_days
          2023-12,2023-12-01,true,5
          2024-01,2024-01-01,true,5
      - input: ref('business_days')
        format: csv
        rows: |
          date,place_from_month_end
          2023-11-24,5
          2023-12-22,5
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,plant,energy_kwh_year
          2023-12,A,1
          2024-01,A,1
      - input: source('inputs', 'fuel_declarations')
        format: csv
        rows: |
          plant,month
          A,2023-12
          A,2024-01
    expect:
      format: csv
      rows: |
        month,declared_for
        2023-12,2023-12
        2024-01,2024-01

  - name: a_published_price_is_not_a_fuel_cost
    model: fuel_reference_costs
    description: PE is published in the same month.
    given:
      - {input: ref('accepted_declarations'), rows: []}
      - {input: ref('month_heat_rates'), rows: []}
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-02,fuel_reference_cost,published
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,key,value
          2024-02,fuel_reference_cost,GASN,88
          2024-02,pe,,900
    expect:
      format: csv
      rows: |
        fuel,cost_cop_mbtu
        GASN,88

  - name: a_cost_takes_the_terms_of_its_own_month_and_plant
    model: variable_costs
    description: 10 × 20000 / 1000 + 1 + 8 = 209.
    given:
      - input: ref('fuel_classes')
      - {input: ref('plant_obligations'), rows: []}
      - {input: ref('price_sources'), rows: []}
      - input: ref('fuel_shares')
        format: csv
        rows: |
          month,plant,fuel
          2024-01,T,GASN
      - input: ref('month_heat_rates')
        format: csv
        rows: |
          month,plant,fuel,priced_fuel,mbtu_mwh
          2024-01,T,GASN,GASN,10
          2024-01,U,GASN,GASN,99
          2024-02,T,GASN,GASN,99
      - input: ref('fuel_reference_costs')
        format: csv
        rows: |
          month,fuel,cost_cop_mbtu
          2024-01,GASN,20000
          2024-02,GASN,99
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,value
          2024-01,com_gas,1
          2024-01,ocv_thermal,8
          2024-02,com_gas,99
          2024-02,ocv_thermal,99
    expect:
      format: csv
      rows: |
        plant,cost_cop_kwh
        T,209

  - name: the_tail_is_of_the_months_own_total_and_share
    model: pme
    description: 20 of 1000 do not pass January's 2%, though they would pass February's 1%, or 2% of its 100.
    given:
      - {input: ref('month_published'), rows: []}
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pme,computed
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,pme_tail_share
          2024-01,0.02
          2024-02,0.01
      - input: ref('variable_costs')
        format: csv
        rows: |
          month,plant,cost_cop_kwh,oef_kwh,running_kwh
          2024-01,A,900,20,20
          2024-01,B,500,980,1000
          2024-02,A,900,100,100
    expect:
      format: csv
      rows: |
        pme_cop_kwh
        500

  - name: a_failed_test_stops_only_its_own_plant
    model: rrid
    description: B failed, and A did not.
    given:
      - {input: "source('inputs', 'ddv')", rows: []}
      - {input: ref('plant_backing'), rows: []}
      - {input: ref('plant_positions'), rows: []}
      - input: ref('oef_daily')
        format: csv
        rows: |
          month,date,plant
          2024-10,2024-10-01,A
          2024-10,2024-10-01,B
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant
          2024-10,A
          2024-10,B
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by
          2024-10,rrid
      - input: ref('rrid_stops')
        format: csv
        rows: |
          date,plant,failed_on
          2024-10-01,B,2024-10-01
      - {input: ref('daily_availability'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-10
      - {input: ref('published_charges'), rows: []}
    expect:
      format: csv
      rows: |
        plant,is_stopped
        A,false
        B,true

  - name: obligations_sold_lower_only_their_own_months_rrt
    model: cere
    description: 100 − 30 in October.
    given:
      - {input: ref('collected_energy'), rows: []}
      - input: ref('rrid')
        format: csv
        rows: |
          month,rrid_cop
          2024-10,100
          2024-11,100
      - input: ref('oef_sale_payments')
        format: csv
        rows: |
          month,payment_cop
          2024-10,30
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,is_preliminary
          2024-10,true,false
          2024-11,true,false
    expect:
      format: csv
      rows: |
        month,rrt_cop
        2024-10,70
        2024-11,100

  - name: vd_is_owed_by_agent_and_plant
    model: plant_balances
    description: X holds two plants, and sold A to Y.
    given:
      - {input: ref('oef_sale_payments'), rows: []}
      - input: ref('rrid')
        format: csv
        rows: |
          month,agent,plant,rrid_cop
          2024-10,X,A,1
          2024-10,X,B,2
          2024-10,Y,A,4
      - input: ref('collected_energy')
        format: csv
        rows: |
          month,agent,plant
          2024-10,X,A
          2024-10,X,B
          2024-10,Y,A
      - input: ref('cere')
        format: csv
        rows: |
          month
          2024-10
      - {input: ref('cee'), rows: []}
    expect:
      format: csv
      rows: |
        agent,plant,vd_cop
        X,A,1
        X,B,2
        Y,A,4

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

  - name: a_peak_is_of_the_links_own_prices
    model: import_hours
    description: At the first adjustment EC's Thursday has no priced day of its own, though VE has.
    given:
      - {input: ref('cee'), rows: []}
      - {input: "source('run', 'holidays')", rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,import_priced_days
          2024-10,5
      - input: ref('linked_prices')
        format: csv
        rows: |
          month
          2024-10
      - input: source('inputs', 'import_weeks')
        format: csv
        rows: |
          date,link
          2024-10-05,EC
      - input: ref('month_import_transfers')
        format: csv
        rows: |
          month,week,link,date,hour,spot_cop_kwh
          2024-10,2024-10-05,EC,2024-10-10,1,500
          2024-10,2024-10-05,VE,2024-10-07,1,100
    expect:
      format: csv
      rows: |
        stage,cop_kwh
        estimate,
        first,
        second,500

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
