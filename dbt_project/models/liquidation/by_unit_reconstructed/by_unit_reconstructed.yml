# The liquidation under regime 101 066. Its annex 7 is resolution 101 069 of 2025, which we lack:
# the official text replaces this folder, and nothing else.
models:
  - name: unit_deviations
    description: Each unit's deviation from its obligation on a critical day, under regime 101 066.
    config:
      meta:
        key: [date, plant, price_kind]
        values: {ddoef_kwh: kWh}
        formula: DDOEF = share × (GI + cover − ODEFA)
        article: CREG 101 066/2024 art. 15
        standing: reconstructed
        note: >
          A plant's generation, cover and obligation are split among its units by OMEFR. A central plant without OEF
          is one unit with no price; on a day when it has dispatched sales its price is PEp, as under 140.
    columns:
      - {name: day_gi_kwh, description: Ideal generation of the day}
      - {name: ddoef_kwh, description: Daily deviation from the obligation (DDOEF)}
  - name: unit_hours
    description: Each unit's obligation in a critical hour in which it generates or falls short.
    config:
      meta:
        key: [date, hour, plant, price_kind]
        values: {ohef_kwh: kWh}
        formula: OHEF = 0 if inactive; GI(h) + |DDOEF| × DC(h) / DC(d) if DDOEF < 0; otherwise as under 140
        article: CREG 101 066/2024 art. 15; CREG 071/2006 annex 1.3
        standing: reconstructed
        note: A unit is active while the spot price is above its own price. An undelivered obligation follows demand.
    columns:
      - {name: dc_kwh, description: Domestic demand of the hour}
      - {name: day_dc_kwh, description: Domestic demand of the day}
      - {name: is_active, description: Whether the spot price is above the unit's price}
      - {name: ohef_kwh, description: Hourly obligation (OHEF)}
  - name: unit_lines
    description: The hour's lines under regime 101 066, by agent, before the buyers' balance.
    config:
      meta:
        key: [date, hour, party, role, concept]
        values: {exact_cop: COP}
        formula: >
          surplus or shortfall = (GI − OHEF) × (PB − PTB); price adjustment = OHEF × (unit's price − PTB);
          demand response = RDV × (PB − PEp) when PB is above PES
        article: CREG 101 066/2024 arts. 15, 17, 25
        standing: reconstructed
        note: >
          We lack the governing annex, so the lines are built to leave each unit with its own term of PTB, and a month
          that has them is marked provisional. Known limits: uncovered demand is paid inside PTB and has no line;
          small plants and rationing have none; backing sold by an inactive unit stays at the spot price.
    columns:
      - {name: party, description: "An agent, or EXPORTS or RATIONING"}
      - {name: role, description: "generator, demand_response, rationing, exports or buyer"}
      - {name: concept, description: What the amount is for}
      - {name: exact_cop, description: The amount before rounding}
