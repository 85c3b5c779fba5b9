unit_tests:
  - name: ohef_is_scaled_only_with_a_daily_surplus_and_has_no_floor
    model: party_hours
    description: >
      Each gives 16 of its day's 128, with PB − PEp = 400. LONG's OHEF is 16 × 127 / 128 = 15.875, so its surplus is
      0.125 × 400 and its adjustment 15.875 × (700 − 600). EVEN and SHORT keep their GI. COVERED has 16 × (32 − 64) /
      128 = −4, and 20 × 400. Demand response has no obligation, and takes PEp.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2024-10,2024-10-01,1,1000
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2024-10,600
      - input: ref('agent_prices')
        format: csv
        rows: |
          month,agent,peag_cop_kwh
          2024-10,LONG,700
          2024-10,SHORT,500
          2024-10,COVERED,500
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,agent,gi_kwh
          2024-10-01,1,LONG,16
          2024-10-01,1,EVEN,16
          2024-10-01,1,SHORT,16
          2024-10-01,1,COVERED,16
      - input: ref('demand_reductions')
        format: csv
        rows: |
          date,hour,party,role,gi_kwh
          2024-10-01,1,LONG,demand_response,16
      - input: ref('party_deviations')
        format: csv
        rows: |
          date,party,role,day_gi_kwh,cover_kwh,odefa_kwh,ddoef_kwh
          2024-10-01,LONG,generator,128,0,127,1
          2024-10-01,EVEN,generator,128,0,128,0
          2024-10-01,SHORT,generator,128,0,129,-1
          2024-10-01,COVERED,generator,128,64,32,160
          2024-10-01,LONG,demand_response,128,0,0,128
    expect:
      format: csv
      rows: |
        party,role,ohef_kwh,peag_cop_kwh,surplus_cop,price_adjustment_cop
        LONG,generator,15.875,700,50,1587.5
        EVEN,generator,16,600,0,0
        SHORT,generator,16,500,0,-1600
        COVERED,generator,-4,500,8000,400
        LONG,demand_response,0,600,6400,0
