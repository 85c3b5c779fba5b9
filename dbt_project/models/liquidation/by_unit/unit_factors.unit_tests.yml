unit_tests:
  - name: fa_and_k_are_at_most_one
    model: unit_factors
    description: >
      With no obligations FA is 1, and small plants 40 above demand count reductions of 10 only once. Obligations of
      200 shrink to 100 + 10 − 10.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month
          2026-06
      - input: ref('backed_obligations')
        format: csv
        rows: |
          date,odef_kwh
          2026-06-01,0
          2026-06-02,200
      - input: ref('critical_day_totals')
        format: csv
        rows: |
          month,date,dc_kwh,reductions_kwh,ndc_gi_kwh
          2026-06,2026-06-01,100,10,140
          2026-06,2026-06-02,100,10,10
    expect:
      format: csv
      rows: |
        fa,total_odefa_kwh,counted_share,dnc_kwh
        1,140,1,0
        0.5,110,1,0
