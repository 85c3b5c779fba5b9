unit_tests:
  - name: activation_is_pe_then_the_higher_price_then_the_lowest_then_the_highest
    model: scarcity_prices
    description: >
      Under 071 it is PE; under 140 the higher of PE and PME, whichever that is; under 066 the lowest of the three;
      under 097 the highest, even if that is PEI.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,calls_by_price
          2017-11,false
          2017-12,false
          2025-02,false
          2025-03,true
          2025-04,true
          2025-05,true
          2026-06,false
      - input: ref('pe')
        format: csv
        rows: |
          month,pe_cop_kwh
          2017-11,500
          2017-12,500
          2025-02,900
          2025-03,900
          2025-04,300
          2025-05,900
          2026-06,300
      - input: ref('pme')
        format: csv
        rows: |
          month,pme_cop_kwh
          2017-12,700
          2025-02,700
          2025-03,700
          2025-04,700
          2025-05,350
          2026-06,350
      - input: ref('pei')
        format: csv
        rows: |
          month,pei_cop_kwh
          2025-03,400
          2025-04,400
          2025-05,400
          2026-06,400
    expect:
      format: csv
      rows: |
        month,activation_cop_kwh
        2017-11,500
        2017-12,700
        2025-02,900
        2025-03,400
        2025-04,300
        2025-05,350
        2026-06,400
