unit_tests:
  - name: indices_are_taken_at_their_lags
    model: month_indices
    description: >
      Fuel oil is of the month before, and the IPC and coal of two months before, across the turn of the year. OCV is
      of the month itself.
    given:
      - {input: ref('month_ocv_components'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,has_pei,pe_fuel_lag_months,pe_ipc_lag_months,pe_base_month,pei_lag_months,pei_base_month
          2026-01,false,true,1,2,2006-06,2,2024-06
      - input: ref('month_assignments')
        rows: []
      - input: source('inputs', 'indices')
        format: csv
        rows: |
          series,month,value
          fuel_oil,2025-11,1
          fuel_oil,2025-12,2
          ipc,2025-11,3
          ipc,2025-12,4
          coal_cpc,2025-11,5
          coal_cpc,2025-12,6
          ocv_pe,2026-01,7
          fuel_oil,2006-06,8
          ipc,2006-06,9
    expect:
      format: csv
      rows: |
        term,index_month,value
        fuel_oil,2025-12,2
        base_fuel_oil,2006-06,8
        ipc,2025-11,3
        base_ipc,2006-06,9
        ocv_pe,2026-01,7
        coal,2025-11,5
        base_coal,2024-06,

  - name: a_price_is_computed_if_it_can_be_unless_a_published_one_is_preferred
    model: price_sources
    description: >
      March has no inputs, and comes before the first declaration. April has them all, so its published PE is not
      used. May prefers published prices, which it has for PE only; April's declaration still serves it.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,prefer_published
          2025-03,true,false
          2025-04,true,false
          2025-05,true,true
      - input: source('inputs', 'fuel_declarations')
        format: csv
        rows: |
          month
          2025-04
      - input: ref('month_heat_rates')
        format: csv
        rows: |
          month
          2025-04
          2025-05
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,value
          2025-03,fuel_oil,
          2025-03,coal,
          2025-04,fuel_oil,1
          2025-04,coal,1
          2025-05,fuel_oil,1
          2025-05,coal,1
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable
          2025-04,pe
          2025-05,pe
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2025-03,false,false
          2025-04,false,false
          2025-05,false,false
    expect:
      format: csv
      rows: |
        month,variable,source
        2025-03,pe,published
        2025-03,pei,published
        2025-03,pme,published
        2025-03,fuel_reference_cost,published
        2025-04,pe,computed
        2025-04,pei,computed
        2025-04,pme,computed
        2025-04,fuel_reference_cost,computed
        2025-05,pe,published
        2025-05,pei,computed
        2025-05,pme,computed
        2025-05,fuel_reference_cost,computed

  - name: pme_is_the_first_cost_strictly_past_two_percent
    model: pme
    description: >
      2% of 1000 is 20. The dearest plant holds 19, 20 and 21, and sets PME only with 21. In April equal costs go by
      plant and then fuel, so 15 + 10 passes 20 at A's gas. May's is published.
    given:
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pme,computed
          2024-02,pme,computed
          2024-03,pme,computed
          2024-04,pme,computed
          2024-05,pme,published
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,pme_tail_share
          2024-01,0.02
          2024-02,0.02
          2024-03,0.02
          2024-04,0.02
          2024-05,0.02
      - input: ref('variable_costs')
        format: csv
        rows: |
          month,plant,fuel,cost_cop_kwh,oef_kwh,running_kwh
          2024-01,A,ACPM,900,19,19
          2024-01,B,GASN,500,981,1000
          2024-02,A,ACPM,900,20,20
          2024-02,B,GASN,500,980,1000
          2024-03,A,ACPM,900,21,21
          2024-03,B,GASN,500,979,1000
          2024-04,B,ACPM,700,975,1000
          2024-04,A,GASN,700,10,25
          2024-04,A,CARB,700,15,15
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2024-01,pme,111
          2024-05,pme,888
    expect:
      format: csv
      rows: |
        month,pme_cop_kwh,marginal_plant,marginal_fuel
        2024-01,500,B,GASN
        2024-02,500,B,GASN
        2024-03,900,A,ACPM
        2024-04,700,A,GASN
        2024-05,888,,

  - name: pe_is_indexed_and_a_computed_one_is_floored_while_the_floor_lasts
    model: pe
    description: >
      101.6 × 50 / 40 × 2000 / 1000 + 10.667 × 120 / 80 = 254 + 16.0005 = 270.0005, plus OCV. An OCV of 32.43 leaves
      it 0.0001 below the floor, which binds in 2015-10 and not in 2015-09; 32.4302 leaves it 0.0001 above. A
      published PE stands as it is.
    given:
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2015-09,pe,computed
          2015-10,pe,computed
          2015-11,pe,computed
          2015-12,pe,published
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,pe_fuel_usd_mwh,pe_com_cop_kwh,pe_floor_cop_kwh
          2015-09,101.6,10.667,
          2015-10,101.6,10.667,302.4306
          2015-11,101.6,10.667,302.4306
          2015-12,101.6,10.667,302.4306
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,value
          2015-09,fuel_oil,50
          2015-09,base_fuel_oil,40
          2015-09,ipc,120
          2015-09,base_ipc,80
          2015-09,ocv_pe,32.43
          2015-10,fuel_oil,50
          2015-10,base_fuel_oil,40
          2015-10,ipc,120
          2015-10,base_ipc,80
          2015-10,ocv_pe,32.43
          2015-11,fuel_oil,50
          2015-11,base_fuel_oil,40
          2015-11,ipc,120
          2015-11,base_ipc,80
          2015-11,ocv_pe,32.4302
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by,trm_cop_usd
          2015-09,pe,2000
          2015-09,rrid,9000
          2015-10,pe,2000
          2015-11,pe,2000
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2015-12,pe,300
    expect:
      format: csv
      rows: |
        month,pe_cop_kwh
        2015-09,302.4305
        2015-10,302.4306
        2015-11,302.4307
        2015-12,300

  - name: pei_follows_the_cost_of_coal
    model: pei
    description: >
      359 × 250 / 200 = 448.75, whatever was published. April's is published.
    given:
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2025-03,pei,computed
          2025-04,pei,published
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,pei_reference_cop_kwh
          2025-03,359
          2025-04,359
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,value
          2025-03,coal,250
          2025-03,base_coal,200
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2025-03,pei,111
          2025-04,pei,360
    expect:
      format: csv
      rows: |
        month,pei_cop_kwh
        2025-03,448.75
        2025-04,360

  - name: activation_is_pe_then_the_higher_price_then_the_lowest_then_the_highest
    model: scarcity_prices
    description: >
      Under 071 it is PE; under 140 the higher of PE and PME, whichever that is; under 066 the lowest of the three;
      under 097 the highest, even if that is PEI.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,calls_by_price
          2017-11,false
          2017-12,false
          2025-02,false
          2025-03,true
          2025-04,true
          2025-05,true
          2026-06,false
      - input: ref('pe')
        format: csv
        rows: |
          month,pe_cop_kwh
          2017-11,500
          2017-12,500
          2025-02,900
          2025-03,900
          2025-04,300
          2025-05,900
          2026-06,300
      - input: ref('pme')
        format: csv
        rows: |
          month,pme_cop_kwh
          2017-12,700
          2025-02,700
          2025-03,700
          2025-04,700
          2025-05,350
          2026-06,350
      - input: ref('pei')
        format: csv
        rows: |
          month,pei_cop_kwh
          2025-03,400
          2025-04,400
          2025-05,400
          2026-06,400
    expect:
      format: csv
      rows: |
        month,activation_cop_kwh
        2017-11,500
        2017-12,700
        2025-02,900
        2025-03,400
        2025-04,300
        2025-05,350
        2026-06,400

  - name: a_plant_has_one_unit_for_each_price_kind
    model: unit_obligations
    description: >
      Of 800, PE holds 100 + 300, a half, and PME and PEI a quarter each. In February PEI does not exist, so has no
      price.
    given:
      - input: ref('oef_monthly')
        format: csv
        rows: |
          month,plant,price_kind,energy_kwh_year,omefr_kwh
          2025-03,A,PE,1,100
          2025-03,A,PE,1,300
          2025-03,A,PME,1,200
          2025-03,A,PEI,1,200
          2025-02,A,PEI,1,800
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh
          2025-02,A,800
          2025-03,A,800
      - input: ref('scarcity_prices')
        format: csv
        rows: |
          month,pe_cop_kwh,pme_cop_kwh,pei_cop_kwh
          2025-02,600,900,
          2025-03,600,900,400
      - {input: ref('published_units'), rows: []}
    expect:
      format: csv
      rows: |
        month,price_kind,plant_share,scarcity_cop_kwh
        2025-03,PE,0.5,600
        2025-03,PME,0.25,900
        2025-03,PEI,0.25,400
        2025-02,PEI,1,

  - name: cee_spreads_the_charge_over_projected_demand
    model: cee
    description: >
      (60 + 40) USD × 4000 / 5000 = 80. February has no projection, and so no row.
    given:
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,charge_usd
          2024-01,60
          2024-01,40
          2024-02,100
      - input: ref('month_targets')
        format: csv
        rows: |
          month,target_month,target_kwh,projected_kwh
          2024-01,2024-01,8000,5000
          2024-02,2024-02,8000,
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by,trm_cop_usd
          2024-01,cee,4000
          2024-01,pe,9000
          2024-02,cee,4000
      - {input: ref('month_published'), rows: []}
    expect:
      format: csv
      rows: |
        month,cee_cop_kwh
        2024-01,80
