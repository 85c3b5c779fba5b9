unit_tests:
  - name: declarations_are_taken_cheapest_first_up_to_the_obligation
    model: accepted_declarations
    description: >
      Each plant owes 100. A's late one takes no room; coal at 12 comes before gas at 10 + 5, which is cut to 100 − 60
      = 40. B reaches 100 exactly, so its next is dropped; C reaches 99, so its next gives 1. D's costs tie, so they
      go by fuel and then smallest first: 30, 100 − 30 = 70, 0. C's third declares nothing.
    given:
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh
          2024-01,A,100
          2024-01,B,100
          2024-01,C,100
          2024-01,D,100
      - input: ref('month_declarations')
        format: csv
        rows: |
          month,plant,declaration,fuel,is_on_time,supply_cop_mbtu,transport_cop_mbtu,energy_kwh
          2024-01,A,1,CARB,false,1,,100
          2024-01,A,2,GASN,true,10,5,60
          2024-01,A,3,CARB,true,12,,60
          2024-01,B,1,CARB,true,10,,100
          2024-01,B,2,CARB,true,11,,50
          2024-01,C,1,CARB,true,10,,99
          2024-01,C,2,CARB,true,11,,50
          2024-01,C,3,CARB,true,9,,0
          2024-01,D,1,GASN,true,10,,5
          2024-01,D,2,CARB,true,10,,90
          2024-01,D,3,CARB,true,10,,30
    expect:
      format: csv
      rows: |
        plant,declaration,cost_cop_mbtu,accepted_kwh,outcome
        A,1,1,0,dropped as late
        A,2,15,40,cut to fit the obligation
        A,3,12,60,accepted
        B,1,10,100,accepted
        B,2,11,0,dropped as beyond the obligation
        C,1,10,99,accepted
        C,2,11,1,cut to fit the obligation
        C,3,9,0,dropped as empty
        D,1,10,0,dropped as beyond the obligation
        D,2,10,70,cut to fit the obligation
        D,3,10,30,accepted

  - name: even_the_cheapest_declaration_is_cut_to_the_obligation
    model: accepted_declarations
    description: 150 are declared, and 100 owed. February's obligation is another.
    given:
      - input: ref('plant_obligations')
        format: csv
        rows: |
          month,plant,omefr_kwh
          2024-01,A,100
          2024-02,A,900
      - input: ref('month_declarations')
        format: csv
        rows: |
          month,plant,is_on_time,supply_cop_mbtu,energy_kwh
          2024-01,A,true,10,150
    expect:
      format: csv
      rows: |
        plant,accepted_kwh
        A,100
