unit_tests:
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
