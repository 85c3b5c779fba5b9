models:
  - name: oef_monthly
    description: Each assignment's obligation for the month, and its price.
    config:
      meta:
        result: true
        key: [month, assignment]
        values: {omefr_kwh: kWh, price_usd_mwh: USD/MWh}
        labels: [plant, price_kind]
        formula: OMEFR = yearly energy × target(m) / Σ target of the charge year; P = price × PPI(November) / PPI(assigned)
        article: CREG 071/2006 annex 1.1, arts. 28 and 29; CREG 101 066/2024 art. 11; 2016 overview paper eq. 8
        standing: reading
        note: >
          Resolution 071 divides by the target demand of the assignment's first year. We follow the later paper and
          divide by the current charge year's, so that twelve months add up to the year. The parameter
          `omefr_divisor` selects 071's wording. A price is indexed when its month is more than six months before
          the December that opens the charge year.
    columns:
      - {name: omefr_kwh, description: Monthly obligation (OMEFR)}
      - {name: price_usd_mwh, description: "Price of the charge, indexed (P)"}
      - {name: year_target_kwh, description: Target demand of the twelve months}
      - {name: ppi, description: US PPI of the November before the charge year}
      - {name: assigned_ppi, description: US PPI of the month of assignment}
  - name: plant_obligations
    description: Each plant with OEF, with its whole obligation and mean price.
    config:
      meta:
        key: [month, plant]
        values: {omefr_kwh: kWh, pcc_usd_mwh: USD/MWh}
        formula: PCC = Σ OMEFR × P / Σ OMEFR
        article: CREG 140/2017 art. 18
        standing: stated
    columns:
      - {name: charge_usd, description: The obligation at its price}
      - {name: pcc_usd_mwh, description: "Price of the charge, weighted by obligation (PCC)"}
  - name: daily_demand
    description: The day's demand that obligations answer for.
    config:
      meta:
        key: [date]
        values: {demand_kwh: kWh}
        formula: D = DC + DDVV + RDV + PGR
        article: CREG 071/2006 annex 1.2, as amended by CREG 011/2015
        standing: reading
        note: DDVV, RDV and PGR came in by later amendments of 071. They count in any month for which they are supplied.
    columns:
      - {name: dc_kwh, description: Domestic demand (DC)}
      - {name: ddvv_kwh, description: Verified disconnectable demand (DDVV)}
      - {name: rdv_kwh, description: Verified demand response (RDV)}
      - {name: pgr_kwh, description: Rationing (PGR)}
      - {name: demand_kwh, description: The day's demand with its reductions added back (D)}
  - name: oef_daily
    description: Each plant's obligation for the day.
    config:
      meta:
        result: true
        key: [date, plant]
        values: {odefr_kwh: kWh}
        labels: [agent]
        formula: >
          ODEFR = OMEFR × D(day) / Σ D of the month − EVEA; EVEA = min(EVE, the first term);
          owed = max(0, ODEFR − OEFV)
        article: CREG 071/2006 annex 1.2; 2016 overview paper eq. 9; CREG 101 066/2024 art. 21A; CREG 101 097/2026 art. 12
        standing: {creg_071: stated, creg_140: stated, creg_101_066: stated, creg_101_097: reading}
        note: >
          Energy sold and stored (EVE) counts from 101 066 on. The annex 7 of 101 097 does not name OEFV, and we
          still take it off what is owed, as annex 1.2 says; the parameter `nets_oefv` leaves it in.
    columns:
      - {name: odefr_kwh, description: Daily obligation (ODEFR)}
      - {name: owed_kwh, description: What the plant has to deliver if it is called}
      - {name: month_demand_kwh, description: D added over the month}
      - {name: spread_kwh, description: The daily obligation before stored energy}
      - {name: evea_kwh, description: The stored energy that lowers the obligation (EVEA)}
