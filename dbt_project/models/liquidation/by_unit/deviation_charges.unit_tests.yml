unit_tests:
  - name: nothing_is_charged_unless_the_hours_surplus_is_above_zero
    model: deviation_charges
    description: Under 066 PTB can pass PB, which makes TVD negative. Each hour's own buyers pay.
    given:
      - {input: ref('unit_hours'), rows: []}
      - {input: ref('retailer_shares'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,charges_retailers
          2025-03,false
      - input: ref('deviation_totals')
        format: csv
        rows: |
          month,date,hour,tvd_cop,dnc_kwh,missing_kwh
          2025-03,2025-03-01,1,1,5,5
          2025-03,2025-03-01,2,0,5,5
          2025-03,2025-03-01,3,-1,5,5
      - input: ref('buyer_shares')
        format: csv
        rows: |
          date,hour,agent,buyer_share
          2025-03-01,1,A,1
          2025-03-01,2,B,1
          2025-03-01,3,C,1
    expect:
      format: csv
      rows: |
        hour,party,exact_cop
        1,A,-1
