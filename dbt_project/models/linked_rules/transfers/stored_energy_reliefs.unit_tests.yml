unit_tests:
  - name: every_buyer_is_relieved_but_a_generator_that_retails_nothing
    model: stored_energy_reliefs
    description: >
      Of 800, BOTH bought a half and OTHER an eighth. NONE bought nothing. OTHER has a plant only from the next day,
      and hour 2 has no cost.
    given:
      - input: ref('buyer_shares')
        format: csv
        rows: |
          date,hour,agent,buyer_share
          2025-03-01,1,BOTH,0.5
          2025-03-01,1,GENERATOR,0.375
          2025-03-01,1,OTHER,0.125
          2025-03-01,1,NONE,0
          2025-03-01,2,BOTH,1
      - input: ref('plant_days')
        format: csv
        rows: |
          date,agent
          2025-03-01,BOTH
          2025-03-01,GENERATOR
          2025-03-02,OTHER
      - input: source('inputs', 'retailer_demand')
        format: csv
        rows: |
          date,agent
          2025-03-01,BOTH
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,charges_retailers
          2025-03,false
      - input: ref('stored_energy_hours')
        format: csv
        rows: |
          month,date,hour,exact_cop
          2025-03,2025-03-01,1,800
    expect:
      format: csv
      rows: |
        agent,amount_cop
        BOTH,400
        OTHER,100
