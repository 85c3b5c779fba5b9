unit_tests:
  - name: buyers_share_the_energy_to_the_centavo_and_deviators_the_oef
    model: import_guarantee_shares
    description: >
      0.12 shared 2, 12 and 2 rounds to 0.02 + 0.09 + 0.02 = 0.13, so B gives 0.08. D bought nothing. E gives 25% of
      200. F deviated in another week.
    given:
      - input: ref('import_guarantees')
        format: csv
        rows: |
          date,kind,msg_cop
          2024-10-05,energy,0.12
          2024-10-05,oef,200
      - input: source('inputs', 'import_buyers')
        format: csv
        rows: |
          date,agent,purchases_cop
          2024-10-05,A,2
          2024-10-05,B,12
          2024-10-05,C,2
          2024-10-05,D,0
      - input: ref('import_deviation_shares')
        format: csv
        rows: |
          date,agent,share_pct
          2024-10-05,E,25
          2024-10-12,F,25
    expect:
      format: csv
      rows: |
        kind,agent,share_pct,guarantee_cop
        energy,A,12.5,0.02
        energy,B,75,0.08
        energy,C,12.5,0.02
        oef,E,25,50
