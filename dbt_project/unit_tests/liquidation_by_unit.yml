unit_tests:
  - name: a_central_plant_splits_into_units_by_omefr
    model: unit_deviations
    description: >
      A's 400 + 40 − 480 = −40 splits 3 to 1. A plant without OEF is one unit, priced at PEp only if it has dispatched
      sales: 100 − 40 = 60. Small plants, and months under 140, have no units.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2025-02,false
          2025-03,true
      - input: ref('critical_days')
        format: csv
        rows: |
          date
          2025-02-28
          2025-03-01
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2025-02,525
          2025-03,525
      - input: ref('unit_obligations')
        format: csv
        rows: |
          month,plant,price_kind,plant_share,scarcity_cop_kwh
          2025-03,A,PEI,0.75,400
          2025-03,A,PME,0.25,900
      - input: ref('plant_cover')
        format: csv
        rows: |
          month,date,plant,is_central,gi_kwh,cover_kwh,odefa_kwh,dispatched_sales_kwh
          2025-02,2025-02-28,A,true,400,40,480,0
          2025-03,2025-03-01,A,true,400,40,480,0
          2025-03,2025-03-01,SELLER,true,100,-40,0,40
          2025-03,2025-03-01,FREE,true,100,0,0,0
          2025-03,2025-03-01,SMALL,false,100,0,100,0
    expect:
      format: csv
      rows: |
        plant,price_kind,scarcity_cop_kwh,day_gi_kwh,ddoef_kwh
        A,PEI,400,300,-30
        A,PME,900,100,-10
        SELLER,,525,100,60
        FREE,,,100,100

  - name: only_an_active_unit_has_an_obligation_and_its_shortfall_follows_demand
    model: unit_hours
    description: >
      PB is 600, and the hour has 1/8 of the day's demand. LONG has half of its plant's 32, and 16 × 64 / 128 = 8.
      EVEN keeps its GI. SHORT has 16 + 40 / 8 = 21, and STOPPED 0 + 80 / 8 = 10. A unit priced exactly at PB, or not
      at all, has 0.
    given:
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh
          2025-03,2025-03-01,1,600
      - input: ref('daily_demand')
        format: csv
        rows: |
          date,dc_kwh,demand_kwh
          2025-03-01,800,999
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,hour,kwh
          2025-03-01,1,100
      - input: ref('unit_obligations')
        format: csv
        rows: |
          month,plant,price_kind,plant_share
          2025-03,LONG,PEI,0.5
      - input: ref('unit_deviations')
        format: csv
        rows: |
          month,date,plant,price_kind,scarcity_cop_kwh,day_gi_kwh,cover_kwh,odefa_kwh,ddoef_kwh
          2025-03,2025-03-01,LONG,PEI,599.99,128,0,64,64
          2025-03,2025-03-01,EVEN,PEI,599.99,128,0,128,0
          2025-03,2025-03-01,SHORT,PEI,599.99,128,0,168,-40
          2025-03,2025-03-01,STOPPED,PEI,599.99,0,0,80,-80
          2025-03,2025-03-01,ON,PE,600,128,0,168,-40
          2025-03,2025-03-01,FREE,,,128,0,0,128
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,plant,gi_kwh
          2025-03-01,1,LONG,32
          2025-03-01,1,EVEN,16
          2025-03-01,1,SHORT,16
          2025-03-01,1,ON,16
          2025-03-01,1,FREE,16
    expect:
      format: csv
      rows: |
        plant,is_active,gi_kwh,ohef_kwh
        LONG,true,16,8
        EVEN,true,16,16
        SHORT,true,16,21
        STOPPED,true,0,10
        ON,false,16,0
        FREE,false,16,0

  - name: ptb_is_pep_until_066_and_then_the_mean_of_what_units_earn
    model: ptb
    description: >
      (50 × 400 + 10 × 1000 + 40 × 1000) / (120 − 20) = 700. The unit with no GI stays out.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2025-02,false
          2025-03,true
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour
          2025-02,2025-02-28,1
          2025-03,2025-03-01,1
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2025-02,525
          2025-03,525
      - input: source('inputs', 'demand')
        format: csv
        rows: |
          date,hour,kwh
          2025-02-28,1,120
          2025-03-01,1,120
      - input: ref('critical_hour_generation')
        format: csv
        rows: |
          date,hour,is_central,gi_kwh
          2025-03-01,1,true,100
          2025-03-01,1,false,20
      - input: ref('unit_hours')
        format: csv
        rows: |
          date,hour,gi_kwh,ohef_kwh,scarcity_cop_kwh,spot_cop_kwh
          2025-03-01,1,60,50,400,1000
          2025-03-01,1,40,0,,1000
          2025-03-01,1,0,30,400,1000
    expect:
      format: csv
      rows: |
        month,ptb_cop_kwh,provisional
        2025-02,525,false
        2025-03,700,true

  - name: units_settle_against_ptb_and_demand_response_only_above_pes
    model: unit_lines
    description: >
      PB − PTB is 300. X's surplus is (10 + 40) × 300, and its active unit's adjustment 50 × (400 − 700). Y is short
      by 30 × 300, with an adjustment of 30 × (900 − 700). Demand response earns 2 × (1000 − 525), and nothing in hour
      2, when PB is exactly PES.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,liquidates_by_unit
          2025-03,true
      - input: ref('critical_hours')
        format: csv
        rows: |
          month,date,hour,spot_cop_kwh,pme_cop_kwh
          2025-03,2025-03-01,1,1000,900
          2025-03,2025-03-01,2,900,900
      - input: ref('pep')
        format: csv
        rows: |
          month,pep_cop_kwh
          2025-03,525
      - input: ref('ptb')
        format: csv
        rows: |
          date,hour,ptb_cop_kwh
          2025-03-01,1,700
      - input: ref('unit_hours')
        format: csv
        rows: |
          date,hour,agent,is_active,gi_kwh,ohef_kwh,scarcity_cop_kwh,spot_cop_kwh
          2025-03-01,1,X,true,60,50,400,1000
          2025-03-01,1,X,false,40,0,,1000
          2025-03-01,1,Y,true,0,30,900,1000
      - input: source('inputs', 'demand_response')
        format: csv
        rows: |
          date,hour,agent,verified_kwh
          2025-03-01,1,R,2
          2025-03-01,2,R,2
    expect:
      format: csv
      rows: |
        hour,party,concept,exact_cop
        1,X,surplus,15000
        1,X,price_adjustment,-15000
        1,Y,shortfall,-9000
        1,Y,price_adjustment,6000
        1,R,surplus,950

  - name: deviations_list_only_the_units_active_that_day
    model: oef_deviations
    description: >
      PB peaks at 600, which passes 599.99 but neither 600 nor a missing price. Parties are always listed.
    given:
      - input: ref('party_deviations')
        format: csv
        rows: |
          party,ddoef_kwh
          X,5
      - input: ref('unit_deviations')
        format: csv
        rows: |
          agent,plant,peak_spot_cop_kwh,scarcity_cop_kwh,ddoef_kwh
          Y,BELOW,600,599.99,7
          Y,ON,600,600,7
          Y,FREE,600,,7
    expect:
      format: csv
      rows: |
        party,plant,ddoef_kwh,provisional
        X,,5,false
        Y,BELOW,7,true
