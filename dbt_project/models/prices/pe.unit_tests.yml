unit_tests:
  - name: pe_is_indexed_and_a_computed_one_is_floored_while_the_floor_lasts
    model: pe
    description: >
      101.6 × 50 / 40 × 2000 / 1000 + 10.667 × 120 / 80 = 254 + 16.0005 = 270.0005, plus OCV. An OCV of 32.43 leaves
      it 0.0001 below the floor, which binds in 2015-10 and not in 2015-09; 32.4302 leaves it 0.0001 above. A
      published PE stands as it is.
    given:
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2015-09,pe,computed
          2015-10,pe,computed
          2015-11,pe,computed
          2015-12,pe,published
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,pe_fuel_usd_mwh,pe_com_cop_kwh,pe_floor_cop_kwh
          2015-09,101.6,10.667,
          2015-10,101.6,10.667,302.4306
          2015-11,101.6,10.667,302.4306
          2015-12,101.6,10.667,302.4306
      - input: ref('month_indices')
        format: csv
        rows: |
          month,term,value
          2015-09,fuel_oil,50
          2015-09,base_fuel_oil,40
          2015-09,ipc,120
          2015-09,base_ipc,80
          2015-09,ocv_pe,32.43
          2015-10,fuel_oil,50
          2015-10,base_fuel_oil,40
          2015-10,ipc,120
          2015-10,base_ipc,80
          2015-10,ocv_pe,32.43
          2015-11,fuel_oil,50
          2015-11,base_fuel_oil,40
          2015-11,ipc,120
          2015-11,base_ipc,80
          2015-11,ocv_pe,32.4302
      - input: ref('month_exchange_rates')
        format: csv
        rows: |
          month,used_by,trm_cop_usd
          2015-09,pe,2000
          2015-09,rrid,9000
          2015-10,pe,2000
          2015-11,pe,2000
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2015-12,pe,300
    expect:
      format: csv
      rows: |
        month,pe_cop_kwh
        2015-09,302.4305
        2015-10,302.4306
        2015-11,302.4307
        2015-12,300

  - name: a_computed_pe_shows_no_published_value
    model: pe
    description: XM's figure is not among its terms.
    given:
      - {input: ref('month_exchange_rates'), rows: []}
      - {input: ref('month_indices'), rows: []}
      - input: ref('price_sources')
        format: csv
        rows: |
          month,variable,source
          2024-01,pe,computed
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2024-01
      - input: ref('month_published')
        format: csv
        rows: |
          month,variable,value
          2024-01,pe,900
    expect:
      format: csv
      rows: |
        source,published_cop_kwh
        computed,
