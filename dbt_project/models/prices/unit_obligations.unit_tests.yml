unit_tests:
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
