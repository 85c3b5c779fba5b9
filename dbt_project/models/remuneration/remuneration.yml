models:
  - name: rrid
    description: What each plant with OEF earns each day.
    config:
      meta:
        result: true
        key: [date, plant]
        values: {rrid_cop: COP}
        labels: [agent]
        formula: RRID = min(1, (availability + purchases + DDV + OEFV) / (ODEFR + sales)) × ODEFR × PCC / 1000 × TRM
        article: CREG 140/2017 art. 18; CREG 101 066/2024 art. 18; CREG 071/2006 annex 8.1.1
        standing: reading
        note: >
          The formula is stated by 140 and 101 066, and we use it under 071 too. Purchases and sales are the
          contracts' effective quantities, as in the 2016 overview paper. The TRM is that of the month's last day.
          Availability counts as zero on the days that a failed test stops (`availability_tests`).
    columns:
      - {name: rrid_cop, description: Real individual daily remuneration (RRID)}
      - {name: availability_kwh, description: Hourly availability added over the day}
      - {name: hours_supplied, description: Hours of availability supplied}
      - {name: ddv_kwh, description: "Disconnectable demand: verified if the plant was activated, else contracted"}
      - {name: is_stopped, description: Whether a failed availability test stops its pay for the day}
      - {name: backed_share, description: The share of the obligation that the plant stood behind}
  - name: daily_generation
    description: Each plant's real generation, by day.
    config:
      meta: {key: [date, plant], kept: false}
    columns:
      - {name: day_real_kwh, description: The day's real generation}
  - name: collected_energy
    description: The energy on which each plant, or a retailer's demand response, collects the charge.
    config:
      meta:
        key: [month, agent, plant]
        values: {energy_kwh: kWh}
        formula: real generation of a central plant; spot sales of any other; verified demand response
        article: CREG 071/2006 annexes 8.1.2, 8.2.1
        standing: reading
        note: >
          Demand response counts because XM's monthly settlement file counts it, except what 101 066 art. 29
          exempts (`demand_response_dispatch`). Imports are central plants, and spot sales of central plants are ignored.
    columns:
      - {name: plant, description: The plant's code; empty for demand response}
      - {name: energy_kwh, description: The energy that collects the charge}
  - name: cere
    description: The month's whole remuneration (RRT) and its real cost per kWh (CERE).
    config:
      meta:
        result: true
        key: [month]
        values: {cere_cop_kwh: COP/kWh, rrt_cop: COP, energy_kwh: kWh}
        formula: CERE = RRT / (real generation of central plants + spot sales of the others + RDV); RRT = Σ RRID − OEFV payments
        article: CREG 071/2006 annex 8.1.2; 2016 overview paper eq. 11
        standing: stated
    columns:
      - {name: earned_cop, description: RRID added over plants and days}
      - {name: oefv_cop, description: What plants pay for obligations sold in reconfiguration auctions}
      - {name: rrt_cop, description: Total real remuneration (RRT)}
      - {name: energy_kwh, description: The energy that collects the charge}
      - {name: cere_cop_kwh, description: Real cost of the charge (CERE)}
  - name: plant_balances
    description: What each plant is owed, what it collected, and the difference, by the agent that represented it.
    config:
      meta:
        result: true
        key: [month, agent, plant]
        values: {f_cop: COP, vd_cop: COP, vr_cop: COP}
        formula: F = VD − VR; VD = Σ RRID − OEFV payments; VR = CERE × the plant's energy
        article: CREG 071/2006 annex 8.2
        standing: stated
        note: Odd centavos go to the largest VR, so that F adds up to exactly zero.
    columns:
      - {name: plant, description: The plant's code; empty for demand response}
      - {name: total_energy_kwh, description: All energy that collects the charge}
      - {name: vd_cop, description: Value to distribute (VD)}
      - {name: share_cop, description: Its share of RRT}
      - {name: odd_centavos_cop, description: What rounding left over and this row takes}
      - {name: vr_cop, description: Value to collect (VR)}
      - {name: f_cop, description: Balance (F); positive is paid to the agent}
  - name: agent_statements
    description: Each agent's month, by concept. EXPORTS and RATIONING count as agents.
    config:
      meta:
        result: true
        key: [month, agent, concept]
        values: {amount_cop: COP}
        labels: [provisional]
        formula: remuneration = Σ VD; collection = −Σ VR; each concept of the liquidation and the linked rules, added up
        article: CREG 071/2006 annexes 7, 8.2
        standing: {creg_071: reading, creg_140: reading, creg_101_066: reconstructed}
    columns:
      - {name: agent, description: "The agent's code, or EXPORTS or RATIONING"}
      - {name: concept, description: What the amount is for}
      - {name: amount_cop, description: Amount; positive is paid to the agent}
