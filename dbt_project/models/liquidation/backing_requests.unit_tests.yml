unit_tests:
  - name: a_contract_is_dispatched_whenever_its_buyer_is_activated
    model: backing_requests
    description: >
      Even with no deficit, and whatever the seller's state; never on a day that is not critical.
    given:
      - input: ref('daily_contracts')
        format: csv
        rows: |
          date,contract,seller,buyer
          2025-03-01,to_active,IDLE,ACTIVE
          2025-03-01,to_idle,ACTIVE,IDLE
          2025-03-02,calm_day,IDLE,ACTIVE
      - input: ref('plant_positions')
        format: csv
        rows: |
          date,plant,is_activated,surplus_kwh,deficit_kwh
          2025-03-01,ACTIVE,true,5,0
          2025-03-01,IDLE,false,0,9
    expect:
      format: csv
      rows: |
        contract,dispatched,surplus_kwh,deficit_kwh
        to_active,true,0,0
        to_idle,false,5,9
        calm_day,false,,
