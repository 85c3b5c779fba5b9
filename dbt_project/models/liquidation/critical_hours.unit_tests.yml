unit_tests:
  - name: an_hour_is_critical_and_gains_a_level_only_strictly_above_a_price
    model: critical_hours
    description: >
      Under 140, 700 activates and the level is 1. Under 066 the prices are 400, 600 and 900, and PB exactly on one
      does not pass it.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-02,2025-02-28
          2025-03,2025-03-01
      - input: ref('scarcity_prices')
        format: csv
        rows: |
          month,has_pei,pe_cop_kwh,pme_cop_kwh,pei_cop_kwh,activation_cop_kwh
          2025-02,false,600,700,,700
          2025-03,true,600,900,400,400
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,hour,cop_kwh
          2025-02-28,1,699.9999
          2025-02-28,2,700
          2025-02-28,3,700.0001
          2025-03-01,1,399.9999
          2025-03-01,2,400
          2025-03-01,3,400.0001
          2025-03-01,4,600
          2025-03-01,5,600.0001
          2025-03-01,6,900
          2025-03-01,7,900.0001
    expect:
      format: csv
      rows: |
        date,hour,level
        2025-02-28,3,1
        2025-03-01,3,1
        2025-03-01,4,1
        2025-03-01,5,2
        2025-03-01,6,2
        2025-03-01,7,3

  - name: pei_counts_for_the_level_even_when_it_is_not_the_lowest_price
    model: critical_hours
    description: PE is 300 and PEI 400.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2025-03,2025-03-01
      - input: ref('scarcity_prices')
        format: csv
        rows: |
          month,has_pei,pe_cop_kwh,pme_cop_kwh,pei_cop_kwh,activation_cop_kwh
          2025-03,true,300,900,400,300
      - input: source('inputs', 'spot_prices')
        format: csv
        rows: |
          date,hour,cop_kwh
          2025-03-01,1,400
          2025-03-01,2,400.0001
    expect:
      format: csv
      rows: |
        hour,level
        1,1
        2,2
