unit_tests:
  - name: cere_spreads_rrt_over_the_energy_that_collects
    model: cere
    description: >
      (600.25 + 399.75) / (150 + 50) = 5. With no energy there is no CERE, rather than an infinite one.
    given:
      - {input: ref('oef_sale_payments'), rows: []}
      - input: ref('rrid')
        format: csv
        rows: |
          month,rrid_cop
          2024-10,600.25
          2024-10,399.75
          2024-11,1
      - input: ref('collected_energy')
        format: csv
        rows: |
          month,energy_kwh
          2024-10,150
          2024-10,50
          2024-11,0
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,is_preliminary
          2024-10,true,false
          2024-11,true,false
    expect:
      format: csv
      rows: |
        month,rrt_cop,cere_cop_kwh
        2024-10,1000,5
        2024-11,1,

  - name: obligations_sold_lower_only_their_own_months_rrt
    model: cere
    description: 100 − 30 in October.
    given:
      - {input: ref('collected_energy'), rows: []}
      - input: ref('rrid')
        format: csv
        rows: |
          month,rrid_cop
          2024-10,100
          2024-11,100
      - input: ref('oef_sale_payments')
        format: csv
        rows: |
          month,payment_cop
          2024-10,30
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,is_preliminary
          2024-10,true,false
          2024-11,true,false
    expect:
      format: csv
      rows: |
        month,rrt_cop
        2024-10,70
        2024-11,100
