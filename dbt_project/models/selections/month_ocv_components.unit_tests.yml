unit_tests:
  - name: ocv_needs_all_four_components
    model: month_ocv_components
    description: 50 + 2 + 5 + 3. November lacks three of them.
    given:
      - {input: ref('month_parameters'), rows: [{month: 2024-10}, {month: 2024-11}]}
      - input: source('inputs', 'indices')
        format: csv
        rows: |
          series,month,value
          ocv_charge,2024-10,50
          ocv_fazni,2024-10,2
          ocv_law99,2024-10,5
          ocv_agc,2024-10,3
          ocv_charge,2024-11,50
    expect:
      rows: [{month: 2024-10, ocv_cop_kwh: 60}, {month: 2024-11, ocv_cop_kwh: null}]

  - name: other_indices_make_no_ocv
    model: month_ocv_components
    description: November has only the IPC.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-10
          2024-11
      - input: source('inputs', 'indices')
        format: csv
        rows: |
          series,month,value
          ocv_agc,2024-10,3
          ipc,2024-11,100
    expect:
      format: csv
      rows: |
        month,agc_cop_kwh
        2024-10,3
