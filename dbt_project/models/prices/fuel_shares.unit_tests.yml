unit_tests:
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
