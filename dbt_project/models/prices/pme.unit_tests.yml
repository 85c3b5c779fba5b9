unit_tests:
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
