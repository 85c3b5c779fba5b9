unit_tests:
  - name: other_indices_make_no_ocv
    model: month_ocv_components
    description: November has only the IPC.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-10
          2024-11
      - input: source('inputs', 'indices')
        format: csv
        rows: |
          series,month,value
          ocv_agc,2024-10,3
          ipc,2024-11,100
    expect:
      format: csv
      rows: |
        month,agc_cop_kwh
        2024-10,3

  - name: only_published_prices_can_enter_a_settlement
    model: month_published
    description: XM's CERE is for comparison alone.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day
          2024-10,2024-10-01
      - input: source('inputs', 'published')
        format: csv
        rows: |
          date,variable,value
          2024-10-01,pe,900
          2024-10-01,cere,70
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2024-10,false,false
    expect:
      format: csv
      rows: |
        variable,value
        pe,900

  - name: the_cost_of_rationing_is_its_own_series
    model: month_rationing_costs
    description: The IPC of the same month is not taken for it.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-10
      - input: source('inputs', 'indices')
        format: csv
        rows: |
          series,month,value
          rationing_cost,2024-10,1500
          ipc,2024-10,100
    expect:
      format: csv
      rows: |
        month,rationing_cop_kwh
        2024-10,1500

  - name: declarations_are_numbered_from_the_oldest_and_none_counts_under_071
    model: month_declarations
    description: December's is carried into January, whose own is late.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,has_pme,declaration_deadline_business_days,declaration_deadline_time
          2017-11,2017-11-01,false,5,09:30:00
          2024-01,2024-01-01,true,5,09:30:00
      - input: ref('business_days')
        format: csv
        rows: |
          date,place_from_month_end
          2017-10-25,5
          2023-11-24,5
          2023-12-22,5
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,plant,energy_kwh_year
          2017-11,A,1
          2024-01,A,1
      - input: source('inputs', 'fuel_declarations')
        format: csv
        rows: |
          plant,month,declared_at
          A,2017-11,
          A,2023-12,
          A,2024-01,2023-12-23T00:00:00
    expect:
      format: csv
      rows: |
        month,declared_for,declaration
        2024-01,2023-12,1
        2024-01,2024-01,2

  - name: the_ppi_is_asked_for_indexed_prices_only_and_coal_not_before_066
    model: month_indices
    description: The components stand in for OCV, and for no other missing index.
    given:
      - {input: "source('inputs', 'indices')", rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,has_pei,pe_fuel_lag_months,pe_ipc_lag_months,pe_base_month
          2017-01,false,false,1,2,2006-06
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,assigned_month,indexed_to_month
          2017-01,2008-05,2016-11
          2017-01,2016-09,
      - input: ref('month_ocv_components')
        format: csv
        rows: |
          month,ocv_cop_kwh
          2017-01,60
    expect:
      format: csv
      rows: |
        term,index_month,value
        ppi,2008-05,
        ppi,2016-11,
        fuel_oil,2016-12,
        base_fuel_oil,2006-06,
        ipc,2016-11,
        base_ipc,2006-06,
        ocv_pe,2017-01,60

  - name: fuel_costs_are_computed_from_the_first_declaration_on
    model: price_sources
    description: A later declaration does not move that month. Under 071 there is neither PME nor a fuel cost.
    given:
      - {input: ref('month_heat_rates'), rows: []}
      - {input: ref('month_indices'), rows: []}
      - {input: ref('month_published'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,prefer_published
          2017-11,false,false
          2024-01,true,false
      - input: source('inputs', 'fuel_declarations')
        format: csv
        rows: |
          month
          2024-01
          2024-06
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2017-11,false,false
          2024-01,false,false
          2024-06,false,false
    expect:
      format: csv
      rows: |
        month,variable,source
        2024-01,pme,published
        2024-01,fuel_reference_cost,computed

  - name: without_any_declaration_fuel_costs_are_published
    model: price_sources
    description: Nothing is computed from no inputs.
    given:
      - {input: "source('inputs', 'fuel_declarations')", rows: []}
      - {input: ref('month_heat_rates'), rows: []}
      - {input: ref('month_indices'), rows: []}
      - {input: ref('month_published'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,prefer_published
          2024-01,true,false
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2024-01,false,false
    expect:
      format: csv
      rows: |
        variable,has_inputs,source
        pme,false,published
        fuel_reference_cost,false,published

  - name: only_an_indexed_price_takes_the_ppi_and_no_other_index
    model: oef_monthly
    description: 16 × 250 / 200 = 20. The IPC of the same month is ignored. So are February's indices.
    given:
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,assignment,assigned_price_usd_mwh,assigned_month,indexed_to_month,target_year_start
          2024-01,indexed,16,2019-02,2023-11,2023-12
          2024-01,fixed,16,2019-02,,2023-12
      - input: ref('month_targets')
        format: csv
        rows: |
          month,target_month,target_kwh
          2024-01,2024-01,100
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,index_month,value
          2024-01,ppi,2019-02,200
          2024-01,ppi,2023-11,250
          2024-01,ipc,2023-11,999
          2024-02,ppi,2019-02,200
          2024-02,ppi,2023-11,250
    expect:
      format: csv
      rows: |
        assignment,assigned_ppi,price_usd_mwh
        indexed,200,20
        fixed,,16

  - name: a_plant_keeps_the_technology_with_which_it_began_the_month
    model: plant_obligations
    description: It is registered again on the 16th.
    given:
      - input: ref('month_plants')
        format: csv
        rows: |
          month,plant,valid_from,technology
          2024-03,A,2020-01-01,thermal
          2024-03,A,2024-03-16,solar
      - input: ref('oef_monthly')
        format: csv
        rows: |
          month,plant,energy_kwh_year
          2024-03,A,1
      - {input: ref('published_obligations'), rows: []}
      - input: ref('term_sources')
        format: csv
        rows: |
          month,takes_obligations,takes_backing
          2020-01,false,false
          2024-03,false,false
    expect:
      format: csv
      rows: |
        plant,technology
        A,thermal

  - name: a_computed_pe_shows_no_published_value
    model: pe
    description: XM's figure is not among its terms.
    given:
      - {input: ref('month_exchange_rates'), rows: []}
      - {input: ref('month_indices'), rows: []}
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pe,computed
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-01
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2024-01,pe,900
    expect:
      format: csv
      rows: |
        source,published_cop_kwh
        computed,

  - name: a_computed_pei_shows_no_published_value
    model: pei
    description: XM's figure is not among its terms.
    given:
      - {input: ref('month_indices'), rows: []}
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2025-03,pei,computed
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2025-03
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2025-03,pei,360
    expect:
      format: csv
      rows: |
        source,published_cop_kwh
        computed,

  - name: a_computed_pme_shows_no_published_value
    model: pme
    description: XM's figure is not among its terms.
    given:
      - {input: ref('variable_costs'), rows: []}
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pme,computed
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-01
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2024-01,pme,900
    expect:
      format: csv
      rows: |
        source,published_cop_kwh
        computed,

  - name: even_the_cheapest_declaration_is_cut_to_the_obligation
    model: accepted_declarations
    description: 150 are declared, and 100 owed. February's obligation is another.
    given:
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh
          2024-01,A,100
          2024-02,A,900
      - input: ref('month_declarations')
        format: csv
        rows: |
          month,plant,is_on_time,supply_cop_mbtu,energy_kwh
          2024-01,A,true,10,150
    expect:
      format: csv
      rows: |
        plant,accepted_kwh
        A,100

  - name: fuels_are_shared_only_where_pme_is_computed
    model: fuel_shares
    description: >
      A weighs its fuel by the 30 accepted, and B, which declared nothing, by 1. February's PME is published. Its
      declaration and costs do not reach January.
    given:
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pme,computed
          2024-02,pme,published
          2024-02,pe,computed
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,technology
          2024-01,A,thermal
          2024-01,B,thermal
          2024-02,A,thermal
      - input: ref('accepted_declarations')
        format: csv
        rows: |
          month,plant,fuel,accepted_kwh
          2024-01,A,GASN,30
          2024-02,B,CARB,70
      - input: ref('month_heat_rates')
        format: csv
        rows: |
          month,plant,fuel,priced_fuel
          2024-01,B,GASN,GASN
      - input: ref('fuel_reference_costs')
        format: csv
        rows: |
          month,fuel
          2024-01,GASN
          2024-02,GASN
    expect:
      format: csv
      rows: |
        month,plant,is_declared,weight
        2024-01,A,true,30
        2024-01,B,false,1

  - name: the_curve_exists_only_where_pme_is_computed
    model: variable_costs
    description: February's PME is published. A thermal plant with no fuel is not priced as if it were hydro.
    given:
      - input: ref('fuel_classes')
      - {input: ref('fuel_reference_costs'), rows: []}
      - {input: ref('month_heat_rates'), rows: []}
      - {input: ref('month_indices'), rows: []}
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pme,computed
          2024-02,pme,published
          2024-02,pe,computed
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,technology
          2024-01,H,hydro
          2024-02,H,hydro
      - input: ref('fuel_shares')
        format: csv
        rows: |
          month,plant,fuel
          2024-01,T,
    expect:
      format: csv
      rows: |
        month,plant
        2024-01,H

  - name: an_assignment_of_no_energy_makes_no_unit
    model: unit_obligations
    description: A holds nothing at PME.
    given:
      - input: ref('oef_monthly')
        format: csv
        rows: |
          month,plant,price_kind,energy_kwh_year,omefr_kwh
          2025-03,A,PE,1200,100
          2025-03,A,PME,0,0
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh
          2025-03,A,100
      - input: ref('scarcity_prices')
        format: csv
        rows: |
          month
          2025-03
      - {input: ref('published_units'), rows: []}
    expect:
      format: csv
      rows: |
        price_kind,plant_share
        PE,1
