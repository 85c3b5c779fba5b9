# The liquidation under regimes 101 066 and 101 097. "Annex 7" and § numbers are those of CREG 101 097/2026 art. 1.
# Our copy of it has every legend and no formula, so it is a reading. The annex 7 of 101 066 is resolution 101 069 of
# 2025, which we lack; we take it to be the text that 101 097 revised.
models:
  - name: unit_calls
    description: Which of each plant's scarcity prices are called on a critical day.
    config:
      meta:
        key: [date, plant, price_kind]
        values: {is_called: ""}
        formula: every price is called on a critical day; under 101 066, one that PB passed in some hour
        article: CREG 101 097/2026 art. 3, annex 7 §1 a; CREG 101 066/2024 art. 13
        standing: stated
    columns:
      - {name: is_called, description: Whether the obligation at this price is called that day}
  - name: backed_obligations
    description: Each central plant's obligation on a critical day, after backing.
    config:
      meta:
        key: [date, plant]
        values: {odef_kwh: kWh}
        formula: ODEF = the obligation net of DDVV + dispatched sales − dispatched purchases
        article: CREG 101 097/2026 annex 7 §1 b, art. 12
        standing: &by_unit {creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          We lack 101 069 of 2025, the annex 7 of regime 101 066. We take it to be the text that 101 097 revised,
          because draft 701 081 uses the same variables and 101 066 arts. 10 and 26 presuppose the same charges. A
          month that rests on it is marked provisional. An activated plant's stored energy beyond its obligation
          covers its dispatched sales, and earns nothing else.
    columns:
      - {name: buyers_cop_kwh, description: The lowest called price among the buyers that it backed}
      - {name: odef_kwh, description: Daily obligation after backing (ODEF)}
  - name: unit_factors
    description: The adjustment factor of a critical day, how far reductions of demand count, and uncovered demand.
    config:
      meta:
        key: [date]
        values: {fa: share, counted_share: share, dnc_kwh: kWh}
        formula: >
          with R = RDV + PGR, FA = min(1, (DC + R − GI of small plants) / Σ ODEF); k = (Σ ODEFA − DC) / R, held
          between 0 and 1; DSC = DC + k × R − Σ ODEFA
        article: CREG 101 097/2026 annex 7 §2, §3, §6, §10.1
        standing: *by_unit
    columns:
      - {name: total_odef_kwh, description: The obligations that FA adjusts}
      - {name: total_odefa_kwh, description: "All adjusted obligations, with small plants' generation"}
      - {name: fa, description: Adjustment factor (FA)}
      - {name: counted_share, description: The share of demand response and rationing that counts (k)}
      - {name: dnc_kwh, description: "Uncovered demand (DNC, or DSC)"}
  - name: unit_deviations
    description: Each unit's deviation from its obligation on a critical day.
    config:
      meta:
        key: [date, plant, price_kind]
        values: {ddoef_kwh: kWh}
        formula: DDOEF = GI × the unit's share of OMEFR − FA × ODEF × its share of the called OMEFR
        article: CREG 101 097/2026 annex 7 §3-6; CREG 101 066/2024 art. 15
        standing: *by_unit
        note: >
          A plant with a called price is one unit for each of its prices; those not called have no obligation and no
          price. Any other central plant is one unit, at the lowest called price of the buyers that it backed.
    columns:
      - {name: price_kind, description: The unit's scarcity price; empty for a plant with none that is called}
      - {name: scarcity_cop_kwh, description: The scarcity price that applies to it that day}
      - {name: obligation_share, description: The unit's share of its plant's obligation}
      - {name: odefa_kwh, description: Adjusted daily obligation (ODEFA)}
      - {name: day_gi_kwh, description: Ideal generation of the day}
      - {name: ddoef_kwh, description: Daily deviation from the obligation (DDOEF)}
  - name: unit_hours
    description: Each unit's obligation in a critical hour in which it generates or falls short.
    config:
      meta:
        key: [date, hour, plant, price_kind]
        values: {ohef_kwh: kWh}
        formula: OHEF = GI(h) × min(1, ODEFA / GI(d)) while PB is above the unit's price, and otherwise 0
        article: CREG 101 097/2026 annex 7 §7, §11.2
        standing: *by_unit
    columns:
      - {name: is_active, description: Whether the spot price is above the unit's price}
      - {name: ohef_kwh, description: Hourly obligation (OHEF)}
  - name: plant_contracts
    description: The energy contracts that each plant serves in a critical hour, under regime 101 097.
    config:
      meta:
        key: [date, hour, plant]
        values: {contracted_kwh: kWh}
        formula: C = max(0, the agent's sales − purchases) × the plant's GI / the GI of its plants that serve contracts
        article: CREG 101 097/2026 annex 7 §11.1 a-c
        standing: reading
        note: >
          Without `contract_plants`, all of an agent's central plants serve its contracts. The floor at zero is our
          guess, and the parameter `floors_contracts` removes it.
    columns:
      - {name: serving_gi_kwh, description: Ideal generation of the agent's plants that serve contracts}
      - {name: net_sales_kwh, description: The agent's sales less its purchases}
      - {name: contracted_kwh, description: Energy sold in contracts (C)}
  - name: unit_values
    description: Each unit's surplus and price adjustment in a critical hour.
    config:
      meta:
        key: [date, hour, plant, price_kind]
        values: {surplus_cop: COP, price_adjustment_cop: COP}
        formula: surplus = (GI − OHEF) × (PB − PTB); price adjustment = max(0, OHEF − C) × (unit's price − PTB)
        article: CREG 101 097/2026 annex 7 §8, §11
        standing: *by_unit
        note: C is 0 under 101 066. The floor at zero is our guess, and the parameter `floors_contracts` removes it.
    columns:
      - {name: uncontracted_kwh, description: The hour's obligation that was not sold in contracts}
      - {name: surplus_cop, description: What generation beyond the obligation earns (DHOEF)}
      - {name: price_adjustment_cop, description: What brings the obligation to the unit's own scarcity price}
  - name: retailer_shares
    description: Each retailer's share of a critical day's commercial demand, under regime 101 097.
    config:
      meta:
        key: [date, party]
        values: {retailer_share: share}
        formula: share = the retailer's commercial demand / that of all retailers
        article: CREG 101 097/2026 annex 7 §8, §10.4
        standing: reading
        note: That the weights are the day's is our choice. Without `retailer_demand` there is one party, RETAILERS.
    columns:
      - &party {name: party, description: "An agent, or EXPORTS, RATIONING or RETAILERS"}
      - {name: day_commercial_kwh, description: Commercial demand of all retailers}
      - {name: retailer_share, description: The retailer's share of it}
  - name: reduction_values
    description: What demand response and rationing earn in a critical hour.
    config:
      meta:
        key: [date, hour, party, role]
        values: {surplus_cop: COP}
        formula: surplus = k × reduction × (PB − PTB); under 101 066, demand response earns RDV × (PB − PEp) above PES
        article: CREG 101 097/2026 annex 7 §6-8; CREG 101 066/2024 art. 25
        standing: *by_unit
        note: Rationing's goes to retailers under 101 097, and to the party RATIONING under 101 066.
    columns:
      - {name: reduced_kwh, description: "The party's verified demand response, or its part of rationing"}
      - {name: surplus_cop, description: What generation beyond the obligation earns (DHOEF)}
  - name: deviation_totals
    description: The surpluses to be paid for in a critical hour, and the energy that pays for them.
    config:
      meta:
        key: [date, hour]
        values: {tvd_cop: COP, missing_kwh: kWh}
        formula: TVD = Σ surplus; M = Σ abs(negative DDOEF) + DSC
        article: CREG 101 097/2026 annex 7 §9, §10.2
        standing: *by_unit
    columns:
      - {name: tvd_cop, description: Total value of the hour's deviations (TVD)}
      - {name: shortfall_kwh, description: The day's negative deviations added up}
      - {name: missing_kwh, description: Negative deviations and uncovered demand}
  - name: deviation_charges
    description: Each party's part of TVD.
    config:
      meta:
        key: [date, hour, party, role, concept]
        values: {exact_cop: COP}
        formula: shortfall = −TVD × abs(DDOEF) / M; uncovered demand = −TVD × DSC / M × the party's share
        article: CREG 101 097/2026 annex 7 §10.3, §10.4; CREG 101 066/2024 art. 10
        standing: *by_unit
        note: >
          There are no such lines unless TVD is above zero. Retailers bear uncovered demand under 101 097, and the
          hour's spot buyers under 101 066.
    columns:
      - *party
      - {name: role, description: "generator, demand_response, rationing, exports, buyer or retailer"}
      - {name: concept, description: What the amount is for}
      - {name: part_kwh, description: The energy by which the party shares}
      - {name: exact_cop, description: The amount before rounding}
  - name: unit_lines
    description: The hour's lines from regime 101 066 on, by party, before the buyers' balance.
    config:
      meta:
        key: [date, hour, party, role, concept]
        values: {exact_cop: COP}
        formula: the units' surpluses and price adjustments by agent, the reductions' surpluses, and the charges for TVD
        article: CREG 101 097/2026 annex 7 §12
        standing: *by_unit
