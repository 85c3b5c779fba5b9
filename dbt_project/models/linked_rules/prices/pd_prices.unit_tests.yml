unit_tests:
  - name: pd_takes_the_agents_price_under_140_and_an_active_units_under_066
    model: pd_prices
    description: >
      Under 140, A has its agent's 500, and B has PEp. Both are idle, so their offer of 100 is
      their cost. H lacks the MPO that it needs. Under 066, PB is exactly on B's price. There is no PD under 071.
      Prices of other months, days and hours are not taken.
    given:
      - {input: ref('daily_generation'), rows: []}
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme,liquidates_by_unit
          2017-11,false,false
          2025-02,true,false
          2025-03,true,true
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2017-11,300
          2025-02,300
          2025-03,300
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2017-11,2017-11-01,1,1000
          2025-02,2025-02-01,1,1000
          2025-03,2025-03-01,1,1000
      - input: ref('agent_prices')
        format: csv
        rows: |
          month,agent,peag_cop_kwh
          2025-02,X,500
          2025-03,Y,700
      - input: ref('plant_days')
        format: csv
        rows: |
          date,plant,agent,technology
          2017-11-01,A,X,thermal
          2025-02-01,A,X,thermal
          2025-02-01,B,Y,thermal
          2025-02-01,H,X,hydro
          2025-03-01,B,Y,thermal
      - input: source('inputs', 'reconciliation_costs')
        format: csv
        rows: |
          date,hour,plant,positive_cop_kwh,offer_cop_kwh
          2017-11-01,1,A,800,100
          2025-02-01,1,A,800,100
          2025-02-01,1,B,800,100
          2025-02-01,1,H,1000,100
          2025-03-01,1,B,800,100
      - input: source('inputs', 'marginal_offers')
        format: csv
        rows: |
          date,hour,national_mpo_cop_kwh
          2025-02-01,2,900
          2025-02-02,1,900
      - input: ref('unit_deviations')
        format: csv
        rows: |
          date,plant,scarcity_cop_kwh
          2025-03-01,B,1000
    expect:
      format: csv
      rows: |
        plant,day_real_kwh,pd_cop_kwh
        A,0,500
        B,0,300
        H,0,
