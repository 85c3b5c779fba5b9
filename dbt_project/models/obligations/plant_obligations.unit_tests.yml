unit_tests:
  - name: pcc_is_weighted_by_omefr
    model: plant_obligations
    description: >
      (3000 × 10 + 1000 × 30) / 4000 = 15. An assignment of no energy gives its plant no OEF.
    given:
      - input: ref('month_plants')
        format: csv
        rows: |
          month,plant,valid_from,technology
          2024-03,A,2020-01-01,hydro
      - input: ref('oef_monthly')
        format: csv
        rows: |
          month,plant,energy_kwh_year,omefr_kwh,price_usd_mwh
          2024-03,A,36000,3000,10
          2024-03,A,12000,1000,30
          2024-03,B,0,0,30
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
        plant,omefr_kwh,pcc_usd_mwh
        A,4000,15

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
