unit_tests:
  - name: indices_are_taken_at_their_lags
    model: month_indices
    description: >
      Fuel oil is of the month before, and the IPC and coal of two months before, across the turn of the year. OCV is
      of the month itself.
    given:
      - {input: ref('month_ocv_components'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,has_pei,pe_fuel_lag_months,pe_ipc_lag_months,pe_base_month,pei_lag_months,pei_base_month
          2026-01,false,true,1,2,2006-06,2,2024-06
      - input: ref('month_assignments')
        rows: []
      - input: source('inputs', 'indices')
        format: csv
        rows: |
          series,month,value
          fuel_oil,2025-11,1
          fuel_oil,2025-12,2
          ipc,2025-11,3
          ipc,2025-12,4
          coal_cpc,2025-11,5
          coal_cpc,2025-12,6
          ocv_pe,2026-01,7
          fuel_oil,2006-06,8
          ipc,2006-06,9
    expect:
      format: csv
      rows: |
        term,index_month,value
        fuel_oil,2025-12,2
        base_fuel_oil,2006-06,8
        ipc,2025-11,3
        base_ipc,2006-06,9
        ocv_pe,2026-01,7
        coal,2025-11,5
        base_coal,2024-06,

  - name: the_ppi_is_asked_for_indexed_prices_only_and_coal_not_before_066
    model: month_indices
    description: The components stand in for OCV, and for no other missing index.
    given:
      - {input: "source('inputs', 'indices')", rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,has_pei,pe_fuel_lag_months,pe_ipc_lag_months,pe_base_month
          2017-01,false,false,1,2,2006-06
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,assigned_month,indexed_to_month
          2017-01,2008-05,2016-11
          2017-01,2016-09,
      - input: ref('month_ocv_components')
        format: csv
        rows: |
          month,ocv_cop_kwh
          2017-01,60
    expect:
      format: csv
      rows: |
        term,index_month,value
        ppi,2008-05,
        ppi,2016-11,
        fuel_oil,2016-12,
        base_fuel_oil,2006-06,
        ipc,2016-11,
        base_ipc,2006-06,
        ocv_pe,2017-01,60
