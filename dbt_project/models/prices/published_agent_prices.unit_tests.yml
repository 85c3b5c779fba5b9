unit_tests:
  - name: only_peag_is_an_agents_price
    model: published_agent_prices
    description: >
      Other terms have keys too.
    given:
      - input: ref('daily_published')
        format: csv
        rows: |
          month,date,variable,key,value
          2024-01,2024-01-01,peag,A,300
          2024-01,2024-01-01,pcc,P,1
    expect:
      format: csv
      rows: |
        agent,xm_peag_cop_kwh
        A,300
