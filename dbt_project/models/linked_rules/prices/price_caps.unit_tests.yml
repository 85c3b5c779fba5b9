unit_tests:
  - name: caps_apply_strictly_above_their_price_and_never_raise_a_self_generators
    model: price_caps
    description: At PES storage is not capped. PTB of 700 leaves the self-generator its 600.
    given:
      - {input: ref('month_parameters'), rows: [{month: 2025-03, ndc_by_group: false}]}
      - input: ref('linked_prices')
        rows: [{month: 2025-03, has_pei: true, activation_cop_kwh: 150, threshold_cop_kwh: 600, pep_cop_kwh: 300}]
      - input: ref('critical_hours')
        rows:
          - {month: 2025-03, date: 2025-03-01, hour: 1, spot_cop_kwh: 600}
          - {month: 2025-03, date: 2025-03-01, hour: 2, spot_cop_kwh: 600.01}
      - input: ref('ptb')
        rows: [{date: 2025-03-01, hour: 1, ptb_cop_kwh: 700}, {date: 2025-03-01, hour: 2, ptb_cop_kwh: 400}]
    expect:
      format: csv
      rows: |
        hour,applies_to,price_cop_kwh
        1,small_self_generator,600
        1,ndc_contract,700
        2,small_self_generator,400
        2,ndc_contract,400
        2,storage,600
