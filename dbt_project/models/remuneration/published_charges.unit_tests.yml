unit_tests:
  - name: a_pcc_does_not_carry_into_the_next_month
    model: published_charges
    description: >
      February has none.
    given:
      - input: ref('daily_published')
        format: csv
        rows: |
          month,date,variable,key,value
          2024-01,2024-01-01,pcc,P,0.5
      - input: ref('published_obligations')
        format: csv
        rows: |
          month,date,plant
          2024-01,2024-01-02,P
          2024-02,2024-02-01,P
    expect:
      format: csv
      rows: |
        month,xm_pcc_usd_mwh
        2024-01,500
        2024-02,
