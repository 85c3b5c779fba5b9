unit_tests:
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
