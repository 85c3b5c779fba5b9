unit_tests:
  - name: a_declaration_counts_only_before_the_deadline_and_is_carried_forward
    model: month_declarations
    description: >
      January's deadline is 09:30 on 22 December, and December's on 24 November. EARLY is a second before it, and so
      replaces its December declaration. ON is exactly on it and AFTER a second past: both are late, and ON carries
      December's. An undated one counts; one for February does not yet. A plant without OEF is left out.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,has_pme,declaration_deadline_business_days,declaration_deadline_time
          2024-01,2024-01-01,true,5,09:30:00
      - input: ref('business_days')
        format: csv
        rows: |
          date,place_from_month_end
          2023-11-24,5
          2023-12-22,5
          2023-12-26,4
          2024-01-25,5
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,plant,energy_kwh_year
          2024-01,EARLY,1
          2024-01,ON,1
          2024-01,AFTER,1
          2024-01,UNDATED,1
          2024-01,NO_OEF,0
      - input: source('inputs', 'fuel_declarations')
        format: csv
        rows: |
          plant,month,declared_at
          EARLY,2023-12,
          EARLY,2024-01,2023-12-22 09:29:59
          ON,2023-12,2023-11-24 09:00:00
          ON,2024-01,2023-12-22 09:30:00
          AFTER,2024-01,2023-12-22 09:30:01
          UNDATED,2023-12,
          UNDATED,2024-02,
          NO_OEF,2024-01,
    expect:
      format: csv
      rows: |
        plant,declared_for,is_on_time
        EARLY,2024-01,true
        ON,2023-12,true
        ON,2024-01,false
        AFTER,2024-01,false
        UNDATED,2023-12,true

  - name: declarations_are_taken_cheapest_first_up_to_the_obligation
    model: accepted_declarations
    description: >
      Each plant owes 100. A's late one takes no room; coal at 12 comes before gas at 10 + 5, which is cut to 100 − 60
      = 40. B reaches 100 exactly, so its next is dropped; C reaches 99, so its next gives 1. D's costs tie, so they
      go by fuel and then smallest first: 30, 100 − 30 = 70, 0. C's third declares nothing.
    given:
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh
          2024-01,A,100
          2024-01,B,100
          2024-01,C,100
          2024-01,D,100
      - input: ref('month_declarations')
        format: csv
        rows: |
          month,plant,declaration,fuel,is_on_time,supply_cop_mbtu,transport_cop_mbtu,energy_kwh
          2024-01,A,1,CARB,false,1,,100
          2024-01,A,2,GASN,true,10,5,60
          2024-01,A,3,CARB,true,12,,60
          2024-01,B,1,CARB,true,10,,100
          2024-01,B,2,CARB,true,11,,50
          2024-01,C,1,CARB,true,10,,99
          2024-01,C,2,CARB,true,11,,50
          2024-01,C,3,CARB,true,9,,0
          2024-01,D,1,GASN,true,10,,5
          2024-01,D,2,CARB,true,10,,90
          2024-01,D,3,CARB,true,10,,30
    expect:
      format: csv
      rows: |
        plant,declaration,cost_cop_mbtu,accepted_kwh,outcome
        A,1,1,0,dropped as late
        A,2,15,40,cut to fit the obligation
        A,3,12,60,accepted
        B,1,10,100,accepted
        B,2,11,0,dropped as beyond the obligation
        C,1,10,99,accepted
        C,2,11,1,cut to fit the obligation
        C,3,9,0,dropped as empty
        D,1,10,0,dropped as beyond the obligation
        D,2,10,70,cut to fit the obligation
        D,3,10,30,accepted

  - name: a_fuels_cost_is_the_simple_mean_of_declarations_or_zero
    model: fuel_reference_costs
    description: >
      Gas is (10 + 20 + 60) / 3 = 30, weighted neither by plant nor by energy. Coal has none accepted, so 0. In
      February the published costs are used, and coal, missing from them, has no cost.
    given:
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,fuel_reference_cost,computed
          2024-02,fuel_reference_cost,published
      - input: ref('accepted_declarations')
        format: csv
        rows: |
          month,plant,fuel,cost_cop_mbtu,accepted_kwh
          2024-01,A,GASN,10,1
          2024-01,A,GASN,20,5
          2024-01,B,GASN,60,90
          2024-01,B,GASN,900,0
          2024-01,B,CARB,900,0
      - input: ref('month_heat_rates')
        format: csv
        rows: |
          month,priced_fuel
          2024-01,GASN
          2024-01,CARB
          2024-02,CARB
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,key,value
          2024-01,fuel_reference_cost,GASN,77
          2024-02,fuel_reference_cost,GASN,88
    expect:
      format: csv
      rows: |
        month,fuel,source,cost_cop_mbtu
        2024-01,GASN,computed,30
        2024-01,CARB,computed,0
        2024-02,GASN,published,88

  - name: heat_rates_are_those_of_the_first_day_priced_at_any_reference_fuel
    model: month_heat_rates
    description: >
      A rate that ends on the first counts; one that ends the day before or starts the day after does not. There are
      none before 2017-12.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,has_pme
          2017-11,2017-11-01,false
          2017-12,2017-12-01,true
      - input: source('inputs', 'heat_rates')
        format: csv
        rows: |
          plant,fuel,reference_fuel,valid_from,valid_to
          ENDED,GASN,,2017-01-01,2017-11-30
          ENDING,GASN,,2017-01-01,2017-12-01
          STARTING,GANI,ACPM,2017-12-01,
          LATER,GASN,,2017-12-02,
    expect:
      format: csv
      rows: |
        month,plant,fuel,priced_fuel
        2017-12,ENDING,GASN,GASN
        2017-12,STARTING,GANI,ACPM

  - name: omefr_is_split_by_accepted_energy_or_else_equally
    model: fuel_shares
    description: >
      A's 800 splits 30 to 10, as 600 and 200, and its coal has no share. B declared nothing: gas and coal have a
      cost, even if 0, and take 400 each, while ACPM has none. C is left with no fuel, in a row that a gap check
      refuses.
    given:
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pme,computed
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,technology,omefr_kwh
          2024-01,A,thermal,800
          2024-01,B,thermal,800
          2024-01,C,thermal,800
          2024-01,H,hydro,800
      - input: ref('accepted_declarations')
        format: csv
        rows: |
          month,plant,fuel,accepted_kwh
          2024-01,A,GASN,30
          2024-01,A,ACPM,10
          2024-01,A,CARB,0
      - input: ref('month_heat_rates')
        format: csv
        rows: |
          month,plant,fuel,priced_fuel
          2024-01,A,CARB,CARB
          2024-01,B,GANI,GASN
          2024-01,B,CARB,CARB
          2024-01,B,ACPM,ACPM
          2024-01,C,ACPM,ACPM
      - input: ref('fuel_reference_costs')
        format: csv
        rows: |
          month,fuel,cost_cop_mbtu
          2024-01,GASN,30
          2024-01,CARB,0
    expect:
      format: csv
      rows: |
        plant,fuel,oef_kwh
        A,GASN,600
        A,ACPM,200
        B,GANI,400
        B,CARB,400
        C,,

  - name: variable_cost_takes_the_com_of_its_own_fuel
    model: variable_costs
    description: >
      At 10 MBTU/MWh and an OCV of 8: gas is 200 + 1 + 8, coal 0 + 2 + 8 and ACPM 500 + 4 + 8. GANI priced at ACPM
      keeps the COM of gas: 500 + 1 + 8. Hydro costs its own OCV. The running OEF goes from dearest to cheapest.
    given:
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pme,computed
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,technology,omefr_kwh
          2024-01,T,thermal,40
          2024-01,H,hydro,60
      - input: ref('fuel_shares')
        format: csv
        rows: |
          month,plant,fuel,oef_kwh
          2024-01,T,GASN,10
          2024-01,T,GANI,10
          2024-01,T,CARB,10
          2024-01,T,ACPM,10
      - input: ref('month_heat_rates')
        format: csv
        rows: |
          month,plant,fuel,priced_fuel,mbtu_mwh
          2024-01,T,GASN,GASN,10
          2024-01,T,GANI,ACPM,10
          2024-01,T,CARB,CARB,10
          2024-01,T,ACPM,ACPM,10
      - input: ref('fuel_reference_costs')
        format: csv
        rows: |
          month,fuel,cost_cop_mbtu
          2024-01,GASN,20000
          2024-01,CARB,0
          2024-01,ACPM,50000
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,value
          2024-01,com_gas,1
          2024-01,com_coal,2
          2024-01,com_other,4
          2024-01,ocv_thermal,8
          2024-01,ocv_hydro,16
      - input: ref('fuel_classes')
    expect:
      format: csv
      rows: |
        plant,fuel,cost_cop_kwh,running_kwh
        T,ACPM,512,10
        T,GANI,509,20
        T,GASN,209,30
        H,,16,90
        T,CARB,10,100
