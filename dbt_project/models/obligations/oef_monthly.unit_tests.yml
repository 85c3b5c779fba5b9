unit_tests:
  - name: omefr_follows_target_demand_and_its_price_the_ppi
    model: oef_monthly
    description: >
      The charge year's targets are 100 + 200 + 500 = 800, without the months on either side: 1600 × 200 / 800 = 400.
      Divided by the year before, 1600 × 200 / 1000 = 320. The indexed price is 16 × 250 / 200 = 20.
    given:
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,assignment,energy_kwh_year,assigned_price_usd_mwh,assigned_month,indexed_to_month,target_year_start
          2024-03,indexed,1600,16,2019-02,2023-11,2023-12
          2024-03,first_year,1600,16,2019-02,,2022-12
      - input: ref('month_targets')
        format: csv
        rows: |
          month,target_month,target_kwh
          2024-03,2023-11,1000
          2024-03,2023-12,100
          2024-03,2024-03,200
          2024-03,2024-11,500
          2024-03,2024-12,7000
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,index_month,value
          2024-03,ppi,2019-02,200
          2024-03,ppi,2023-11,250
    expect:
      format: csv
      rows: |
        assignment,omefr_kwh,price_usd_mwh
        indexed,400,20
        first_year,320,16

  - name: only_an_indexed_price_takes_the_ppi_and_no_other_index
    model: oef_monthly
    description: 16 × 250 / 200 = 20. The IPC of the same month is ignored. So are February's indices.
    given:
      - input: ref('month_assignments')
        format: csv
        rows: |
          month,assignment,assigned_price_usd_mwh,assigned_month,indexed_to_month,target_year_start
          2024-01,indexed,16,2019-02,2023-11,2023-12
          2024-01,fixed,16,2019-02,,2023-12
      - input: ref('month_targets')
        format: csv
        rows: |
          month,target_month,target_kwh
          2024-01,2024-01,100
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,index_month,value
          2024-01,ppi,2019-02,200
          2024-01,ppi,2023-11,250
          2024-01,ipc,2023-11,999
          2024-02,ppi,2019-02,200
          2024-02,ppi,2023-11,250
    expect:
      format: csv
      rows: |
        assignment,assigned_ppi,price_usd_mwh
        indexed,200,20
        fixed,,16
