unit_tests:
  - name: case_c_prices_what_a_unit_did_not_generate_in_three_cases
    model: draft_case_c_prices
    description: >
      Each unit is half its plant, with a GI of 100. A generated nothing: 600. B is (80 × 600 + 20 × 800) / 100. C is
      exactly on its OHEF: (60 × 400 + 30 × 800 + 10 × 1000) / 100. D is above it: 400. E is below it, in an hour with
      no foreign MPO: (50 × 700 + 30 × 400) / 80. F generated all its GI, and A's other unit is not active.
      Rows of other months, days, hours and price
      kinds change nothing.
    given:
      - input: source('inputs', 'reconciliation_costs')
        format: csv
        rows: |
          date,hour,plant,tie_kwh,international_kwh
          2025-03-01,1,A,,
          2025-03-01,1,B,40,
          2025-03-01,1,C,60,20
          2025-03-01,1,D,,
          2025-03-01,2,E,,
          2025-03-01,1,F,,
          2025-03-02,1,A,,
          2025-03-01,9,A,,
      - input: source('inputs', 'marginal_offers')
        format: csv
        rows: |
          date,hour,national_mpo_cop_kwh,tie_mpo_cop_kwh,international_mpo_cop_kwh
          2025-03-01,1,400,800,1000
          2025-03-01,2,400,,
          2025-03-02,1,1,1,1
      - input: source('inputs', 'real_generation')
        format: csv
        rows: |
          date,hour,plant,kwh
          2025-03-01,1,B,40
          2025-03-01,1,C,80
          2025-03-01,1,D,80
          2025-03-01,2,E,40
          2025-03-01,1,F,200
          2025-03-02,1,B,1
          2025-03-01,9,B,1
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,draft_case_c,calls_by_price
          2025-03,true,true
          2025-04,true,true
      - input: ref('pd_prices')
        format: csv
        rows: |
          date,hour,plant,price_kind,pd_cop_kwh
          2025-03-01,2,E,PE,700
          2025-03-01,2,E,PME,1
          2025-03-01,1,E,PE,1
          2025-03-02,2,E,PE,1
          2025-03-01,2,A,PE,1
      - input: ref('unit_hours')
        format: csv
        rows: |
          month,date,hour,plant,price_kind,plant_share,scarcity_cop_kwh,is_active,gi_kwh,ohef_kwh,ddoef_kwh
          2025-03,2025-03-01,1,A,PE,0.5,600,true,100,100,0
          2025-03,2025-03-01,1,B,PE,0.5,600,true,100,100,-5
          2025-03,2025-03-01,1,C,PE,0.5,600,true,100,40,5
          2025-03,2025-03-01,1,D,PE,0.5,600,true,100,10,5
          2025-03,2025-03-01,2,E,PE,0.5,600,true,100,70,5
          2025-03,2025-03-01,1,F,PE,0.5,600,true,100,70,5
          2025-03,2025-03-01,1,A,PME,0.5,1200,false,100,0,0
    expect:
      format: csv
      rows: |
        plant,draft_case,draft_cop_kwh
        A,i,600
        B,i,640
        C,ii,580
        D,ii,400
        E,iii,587.5
