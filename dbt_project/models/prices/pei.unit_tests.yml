unit_tests:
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
