unit_tests:
  - name: a_small_plant_is_charged_below_its_enficc_and_above_its_groups_price
    model: ndc_charges
    description: PB is 600, above PEI and not above PES. One kWh short costs CERE, 40.
    given:
      - {input: ref('critical_days'), rows: [{month: 2028-12, date: 2028-12-01, peak_spot_cop_kwh: 600}]}
      - {input: ref('month_parameters'), rows: [{month: 2028-12, ndc_by_group: true}]}
      - {input: ref('linked_prices'), rows: [{month: 2028-12, threshold_cop_kwh: 600, pei_cop_kwh: 599.99}]}
      - {input: ref('cere'), rows: [{month: 2028-12, cere_cop_kwh: 40}]}
      - input: ref('daily_generation')
        rows: [{date: 2028-12-01, plant: MET, day_real_kwh: 100}, {date: 2028-12-01, plant: SHORT, day_real_kwh: 99}]
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant,technology
          2028-12-01,MET,hydro
          2028-12-01,SHORT,hydro
          2028-12-01,GAS,thermal
          2028-12-01,COAL,thermal
      - input: ref('month_ndc_commitments')
        format: csv
        rows: |
          month,plant,valid_from,valid_to,enficc_kwh,price_group
          2028-12,MET,2028-12-01,2028-12-31,100,
          2028-12,SHORT,2028-12-01,2028-12-31,100,
          2028-12,GAS,2028-12-01,2028-12-31,100,
          2028-12,COAL,2028-12-01,2028-12-31,100,PCVI
      - {input: ref('cee'), rows: []}
    expect:
      rows: [{plant: SHORT, amount_cop: -40}, {plant: COAL, amount_cop: -4000}]

  - name: a_commitment_binds_through_its_last_day_and_no_longer
    model: ndc_charges
    description: 100 kWh short at a CERE of 40, on the 1st only. November's commitments are its own.
    given:
      - {input: ref('daily_generation'), rows: []}
      - input: ref('critical_days')
        format: csv
        rows: |
          month,date,peak_spot_cop_kwh
          2024-10,2024-10-01,900
          2024-10,2024-10-02,900
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,ndc_by_group
          2024-10,false
      - input: ref('linked_prices')
        format: csv
        rows: |
          month,activation_cop_kwh
          2024-10,600
      - input: ref('cere')
        format: csv
        rows: |
          month,cere_cop_kwh
          2024-10,40
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant
          2024-10-01,A
          2024-10-02,A
      - input: ref('month_ndc_commitments')
        format: csv
        rows: |
          month,plant,valid_from,valid_to,enficc_kwh
          2024-10,A,2024-10-01,2024-10-01,100
          2024-11,A,2024-10-01,2024-11-30,100
      - {input: ref('cee'), rows: []}
    expect:
      format: csv
      rows: |
        date,amount_cop
        2024-10-01,-4000
