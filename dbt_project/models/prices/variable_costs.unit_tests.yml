unit_tests:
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
