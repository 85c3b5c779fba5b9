unit_tests:
  - name: balances_sum_to_zero_with_the_odd_centavo_on_the_largest_vr
    model: plant_balances
    description: >
      100 shared 1, 4 and 1 rounds to 16.67 + 66.67 + 16.67 = 100.01, so B collects 66.66. F is 53.33 − 36.66 − 16.67
      = 0.
    given:
      - {input: ref('oef_sale_payments'), rows: []}
      - input: ref('rrid')
        format: csv
        rows: |
          month,agent,plant,rrid_cop
          2024-10,X,A,40
          2024-10,X,A,30
          2024-10,Y,B,30
      - input: ref('collected_energy')
        format: csv
        rows: |
          month,agent,plant,energy_kwh
          2024-10,X,A,1
          2024-10,Y,B,4
          2024-10,R,,1
      - input: ref('cere')
        format: csv
        rows: |
          month,rrt_cop,energy_kwh
          2024-10,100,6
      - {input: ref('cee'), rows: []}
    expect:
      format: csv
      rows: |
        agent,plant,vd_cop,vr_cop,f_cop
        X,A,70,16.67,53.33
        Y,B,30,66.66,-36.66
        R,,0,16.67,-16.67

  - name: vd_is_owed_by_agent_and_plant
    model: plant_balances
    description: X holds two plants, and sold A to Y.
    given:
      - {input: ref('oef_sale_payments'), rows: []}
      - input: ref('rrid')
        format: csv
        rows: |
          month,agent,plant,rrid_cop
          2024-10,X,A,1
          2024-10,X,B,2
          2024-10,Y,A,4
      - input: ref('collected_energy')
        format: csv
        rows: |
          month,agent,plant
          2024-10,X,A
          2024-10,X,B
          2024-10,Y,A
      - input: ref('cere')
        format: csv
        rows: |
          month
          2024-10
      - {input: ref('cee'), rows: []}
    expect:
      format: csv
      rows: |
        agent,plant,vd_cop
        X,A,1
        X,B,2
        Y,A,4
