unit_tests:
  - name: imports_are_split_at_pep_only_above_activation
    model: import_hours
    description: 10 × (600 − 50) at 600; 10 × (300 − 50) and 10 × (601 − 300) above it. Nothing is metered yet.
    given:
      - {input: ref('month_parameters'), rows: [{month: 2024-10, import_metered_days: 6, import_priced_days: 5}]}
      - {input: ref('linked_prices'), rows: [{month: 2024-10}]}
      - {input: ref('cee'), rows: []}
      - {input: "source('run', 'holidays')", rows: []}
      - input: source('inputs', 'import_weeks')
        rows: [{date: 2024-10-05, link: EC, prior_cee_cop_kwh: 50, prior_pep_cop_kwh: 300, prior_activation_cop_kwh: 600}]
      - input: ref('month_import_transfers')
        format: csv
        rows: |
          month,week,link,date,hour,max_kwh,prior_spot_cop_kwh
          2024-10,2024-10-05,EC,2024-10-05,1,10,600
          2024-10,2024-10-05,EC,2024-10-05,2,10,601
    expect:
      format: csv
      rows: |
        stage,hour,energy_cop,oef_cop
        estimate,1,5500,0
        estimate,2,2500,3010
        first,1,,
        first,2,,
        second,1,,
        second,2,,

  - name: a_day_not_yet_priced_takes_the_peak_of_priced_days_of_its_type
    model: import_hours
    description: >
      At the first adjustment Thursday takes Monday's 100, and Friday, a holiday here, Sunday's 200. Adjustments
      compare with the month's activation price, 150, and not the estimate's 600. VE's week has no transfers.
    given:
      - {input: ref('cee'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,import_metered_days,import_priced_days
          2024-10,6,5
      - input: ref('linked_prices')
        format: csv
        rows: |
          month,activation_cop_kwh
          2024-10,150
      - input: source('run', 'holidays')
        format: csv
        rows: |
          date
          2024-10-11
      - input: source('inputs', 'import_weeks')
        format: csv
        rows: |
          date,link,prior_activation_cop_kwh
          2024-10-05,EC,600
          2024-10-05,VE,600
      - input: ref('month_import_transfers')
        format: csv
        rows: |
          month,week,link,date,hour,spot_cop_kwh
          2024-10,2024-10-05,EC,2024-10-05,1,900
          2024-10,2024-10-05,EC,2024-10-06,1,200
          2024-10,2024-10-05,EC,2024-10-07,1,100
          2024-10,2024-10-05,EC,2024-10-10,1,500
          2024-10,2024-10-05,EC,2024-10-11,1,50
    expect:
      format: csv
      rows: |
        stage,date,cop_kwh,is_above
        estimate,2024-10-05,,
        estimate,2024-10-06,,
        estimate,2024-10-07,,
        estimate,2024-10-10,,
        estimate,2024-10-11,,
        first,2024-10-05,900,true
        first,2024-10-06,200,true
        first,2024-10-07,100,false
        first,2024-10-10,100,false
        first,2024-10-11,200,true
        second,2024-10-05,900,true
        second,2024-10-06,200,true
        second,2024-10-07,100,false
        second,2024-10-10,500,true
        second,2024-10-11,50,false

  - name: a_peak_is_of_the_links_own_prices
    model: import_hours
    description: At the first adjustment EC's Thursday has no priced day of its own, though VE has.
    given:
      - {input: ref('cee'), rows: []}
      - {input: "source('run', 'holidays')", rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,import_priced_days
          2024-10,5
      - input: ref('linked_prices')
        format: csv
        rows: |
          month
          2024-10
      - input: source('inputs', 'import_weeks')
        format: csv
        rows: |
          date,link
          2024-10-05,EC
      - input: ref('month_import_transfers')
        format: csv
        rows: |
          month,week,link,date,hour,spot_cop_kwh
          2024-10,2024-10-05,EC,2024-10-10,1,500
          2024-10,2024-10-05,VE,2024-10-07,1,100
    expect:
      format: csv
      rows: |
        stage,cop_kwh
        estimate,
        first,
        second,500
