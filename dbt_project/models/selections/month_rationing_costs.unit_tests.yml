unit_tests:
  - name: the_cost_of_rationing_is_its_own_series
    model: month_rationing_costs
    description: The IPC of the same month is not taken for it.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-10
      - input: source('inputs', 'indices')
        format: csv
        rows: |
          series,month,value
          rationing_cost,2024-10,1500
          ipc,2024-10,100
    expect:
      format: csv
      rows: |
        month,rationing_cop_kwh
        2024-10,1500
