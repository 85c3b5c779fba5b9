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
        spanish:
          description: La obligación mensual de cada asignación, y su precio.
          formula: >-
            OMEFR = energía anual × demanda objetivo(m) / Σ demanda objetivo del año del cargo; P = precio ×
            PPI(noviembre) / PPI(asignación)
          note: >-
            La Resolución 071 divide por la demanda objetivo del primer año de la asignación. Seguimos el documento
            posterior y dividimos por la del año del cargo en curso, para que los doce meses sumen el año. El parámetro
            `omefr_divisor` elige el texto de la 071. Un precio se indexa cuando su mes es anterior en más de seis meses
            al diciembre que abre el año del cargo.
    columns:
      - {name: omefr_kwh, description: Monthly obligation (OMEFR)}
      - {name: price_usd_mwh, description: "Price of the charge, indexed (P)"}
      - {name: year_target_kwh, description: Target demand of the twelve months}
      - {name: ppi, description: US PPI of the November before the charge year}
      - {name: assigned_ppi, description: US PPI of the month of assignment}
  - name: published_obligations
    description: XM's daily obligations of central plants, where the month takes them.
    config:
      meta:
        key: [date, plant]
        kept: false
        spanish:
          description: >-
            Las obligaciones diarias de las plantas despachadas centralmente según XM, cuando el mes parte de ellas.
    columns:
      - {name: plant, description: The plant's code}
      - {name: xm_odefr_kwh, description: XM's daily obligation}
  - name: prior_day_types
    description: The share of the month before's demand that one day of each type had.
    config:
      meta:
        key: [month, day_type]
        values: {day_share: share}
        formula: share = D(m−1, type) / (D(m−1) × days of the type in m−1)
        article: CREG 071/2006 annex 1.2
        standing: reading
        note: >
          The formula is lost in our copy, and follows from its legend. It takes `prior_demand`; without that, a month
          in progress takes the hourly demand of the month before. A Saturday that is a holiday is a holiday.
        spanish:
          description: La fracción de la demanda del mes anterior que tuvo un día de cada tipo.
          formula: fracción = D(m−1, tipo) / (D(m−1) × días del tipo en m−1)
          note: >-
            Nuestra copia no trae la fórmula, que se deduce de sus definiciones. Usa `prior_demand`; sin ella, un mes en
            curso toma la demanda horaria del mes anterior. Un sábado festivo es festivo.
    columns:
      - {name: day_type, description: "ordinary, saturday, or holiday (Sundays too)"}
      - {name: prior_days, description: Days of the type in the month before}
      - {name: prior_type_kwh, description: Their demand}
      - {name: prior_month_kwh, description: Demand of the month before}
      - {name: day_share, description: The share of a month that one day of the type takes}
  - name: plant_obligations
    description: Each plant with OEF, with its whole obligation and mean price.
    config:
      meta:
        key: [month, plant]
        values: {omefr_kwh: kWh}
        labels: [pcc_usd_mwh, source]
        formula: PCC = Σ OMEFR × P / Σ OMEFR
        article: CREG 140/2017 art. 18
        standing: stated
        note: From XM's terms, OMEFR is the sum of its daily obligations, and there is no price here.
        spanish:
          description: Cada planta con OEF, con su obligación total y su precio promedio.
          formula: PCC = Σ OMEFR × P / Σ OMEFR
          note: >-
            Cuando se parte de los datos de XM, la OMEFR es la suma de sus obligaciones diarias, y aquí no hay precio.
    columns:
      - {name: source, description: "computed, published (XM's figure) or estimated"}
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
        spanish:
          description: La demanda del día por la que responden las obligaciones.
          formula: D = DC + DDVV + RDV + PGR
          note: >-
            DDVV, RDV y PGR entraron con modificaciones posteriores de la 071. Cuentan en todo mes en que se
            suministran.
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
        labels: [agent, source]
        formula: >
          ODEFR = OMEFR × D(day) / Σ D of the month − EVEA; EVEA = min(EVE, the first term);
          owed = max(0, ODEFR − OEFV)
        article: CREG 071/2006 annex 1.2; 2016 overview paper eq. 9; CREG 101 066/2024 art. 21A; CREG 101 097/2026 art. 12
        standing: {creg_071: stated, creg_140: stated, creg_101_066: stated, creg_101_097: reading}
        note: >
          Energy sold and stored (EVE) counts from 101 066 on. The annex 7 of 101 097 does not name OEFV, and we
          still take it off what is owed, as annex 1.2 says; the parameter `nets_oefv` leaves it in. A month
          without assignments takes XM's ODEFR, which we read as not net of OEFV. A month in progress takes XM's where
          it is published, and otherwise estimates it by day type.
        spanish:
          description: La obligación diaria de energía firme respaldada por cada planta.
          formula: >-
            ODEFR = OMEFR × D(día) / Σ D del mes − EVEA; EVEA = mín(EVE; el primer término); obligación a entregar =
            máx(0; ODEFR − OEFV)
          note: >-
            La energía vendida y embalsada (EVE) cuenta desde la 101 066. El anexo 7 de la 101 097 no nombra la OEFV, y
            aun así la descontamos de lo que se debe entregar, como dice el anexo 1.2; el parámetro `nets_oefv` permite
            no descontarla. Un mes sin asignaciones toma la ODEFR de XM, que entendemos sin descontar la OEFV. Un mes en
            curso toma la de XM cuando está publicada, y si no, la estima por tipo de día.
    columns:
      - {name: odefr_kwh, description: Daily obligation (ODEFR)}
      - {name: source, description: "computed, published (XM's figure) or estimated"}
      - {name: owed_kwh, description: What the plant has to deliver if it is called}
      - {name: month_demand_kwh, description: D added over the month}
      - {name: spread_kwh, description: The daily obligation before stored energy}
      - {name: evea_kwh, description: The stored energy that lowers the obligation (EVEA)}
