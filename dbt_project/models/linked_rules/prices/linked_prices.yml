models:
  - name: scarcity_signals
    description: What each day's predispatch announces, and the PBP index.
    config:
      meta:
        result: true
        requires: [predispatch_prices, peak_prices]
        in_parts: true
        key: [date]
        values: {is_probable_scarcity: "", calls_demand_response: ""}
        labels: [pbp_mean_cop_kwh, pbp_level]
        formula: >
          scarcity is probable if an hour's predispatch price ≥ 95% of the threshold, and demand response is called
          from 108%; the PBP index is low if PBP < the threshold on four of the seven days before, and otherwise high
        article: CREG 140/2017 arts. 21, 28; CREG 101 066/2024 arts. 21, 22, 32; CREG 101 097/2026 arts. 11, 13, 23
        standing: {creg_140: stated, creg_101_066: reading, creg_101_097: reading}
        note: >
          From regime 140, and the PBP index from 101 066. Each signal needs only its own input, and is empty on a day
          without it. PBP is an input, as resolution 026 of 2014 defines it. We compare each day's PBP, not a running
          mean, with the threshold of the day of calculation.
        spanish:
          description: Lo que anuncia el predespacho de cada día, y el índice PBP.
          formula: >-
            la escasez es probable si el precio del predespacho de alguna hora ≥ 95 % del umbral, y la respuesta de la
            demanda se convoca desde el 108 %; el índice PBP es bajo si PBP < umbral en cuatro de los siete días
            anteriores, y si no, alto
          note: >-
            Desde el régimen de la 140, y el índice PBP desde la 101 066. Cada señal solo requiere su propio dato, y
            queda vacía el día en que falta. El PBP es un dato de entrada, según lo define la Resolución 026 de 2014.
            Comparamos el PBP de cada día, y no un promedio móvil, con el umbral del día del cálculo.
    columns:
      - {name: peak_cop_kwh, description: The day's highest predispatch price}
      - {name: pbp_mean_cop_kwh, description: Mean PBP of the seven days before; empty unless all are supplied}
      - {name: days_below, description: How many of them were below the threshold}
      - {name: is_probable_scarcity, description: Whether scarcity is probable}
      - {name: calls_demand_response, description: Whether the operator has to verify the demand response available}
      - {name: pbp_level, description: low or high}
  - name: price_caps
    description: The price that replaces the spot price for small plants' contracts, storage and small self-generators.
    config:
      meta:
        result: true
        key: [date, hour, applies_to]
        values: {price_cop_kwh: COP/kWh}
        labels: [provisional]
        formula: >
          when PB is above the trigger, small plants' contracts = PTB; storage = the threshold;
          small self-generators = min(PB, PTB)
        article: >
          CREG 071/2006 art. 56 c, as amended by CREG 101 069/2025 art. 8; CREG 140/2017 art. 16;
          CREG 101 066/2024 arts. 31, 33-36; CREG 101 097/2026 arts. 22, 24-26
        standing: {creg_071: stated, creg_140: stated, creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          In any other hour the spot price stands. Storage and small self-generators have rows from 101 066, where
          every rule is stated but PTB is reconstructed. 101 097 caps small self-generators at PEp or PTB, which we
          read as equal. Prices agreed in particular contracts, and the MC of art. 24, are not read.
        spanish:
          description: >-
            El precio que sustituye al de bolsa en los contratos de plantas no despachadas centralmente, el
            almacenamiento y los autogeneradores a pequeña escala.
          formula: >-
            cuando PB supera el precio que lo activa: contratos de plantas no despachadas centralmente = PTB;
            almacenamiento = el umbral; autogeneradores a pequeña escala = mín(PB; PTB)
          note: >-
            En las demás horas rige el precio de bolsa. El almacenamiento y los autogeneradores a pequeña escala tienen
            filas desde la 101 066, cuyas reglas son expresas salvo el PTB, que es una reconstrucción. La 101 097 limita
            a esos autogeneradores al PEp o al PTB, que entendemos iguales. No se consideran los precios pactados en
            contratos particulares ni el MC del art. 24.
    columns:
      - {name: applies_to, description: "ndc_contract (by group in a scenario with ndc_by_group), storage or small_self_generator"}
      - {name: provisional, description: Whether the row rests on the reconstructed liquidation of regime 101 066}
      - {name: trigger_cop_kwh, description: The scarcity price above which it applies}
      - {name: price_cop_kwh, description: The price that applies}
  - name: storage_price
    description: The price at which a battery's missing energy is billed.
    config:
      meta:
        result: true
        key: [month]
        values: {storage_cop_kwh: COP/kWh}
        formula: the mean over the month's hours of min(PB, threshold)
        article: CREG 101 066/2024 art. 31; CREG 101 097/2026 art. 22
        standing: stated
        note: From regime 101 066. The missing energy itself comes from the operator's own balance.
        spanish:
          description: El precio al que se factura la energía faltante de una batería.
          formula: el promedio de mín(PB; umbral) en las horas del mes
          note: Desde el régimen de la 101 066. La energía faltante sale del balance del propio operador.
    columns:
      - {name: added_cop_kwh, description: The capped prices added over the month}
      - {name: month_hours, description: Hours in the month}
      - {name: storage_cop_kwh, description: Mean capped spot price}
  - name: pd_prices
    description: The price PD of each plant, or unit, in an hour above its scarcity price.
    config:
      meta:
        key: [date, hour, plant, price_kind]
        values: {pd_cop_kwh: COP/kWh}
        formula: PD = max(scarcity price, cost)
        article: CREG 140/2017 art. 8; CREG 101 097/2026 art. 7
        standing: {creg_140: stated, creg_101_066: reconstructed, creg_101_097: stated}
        note: 101 069 of 2025 repealed 101 066 arts. 7 and 8 for a text that we lack. We take its PD to be that of 101 097.
        spanish:
          description: El precio PD de cada planta en una hora por encima de su precio de escasez.
          formula: PD = máx(precio de escasez; costo)
          note: >-
            La 101 069 de 2025 derogó los arts. 7 y 8 de la 101 066 con un texto que no tenemos. Suponemos que su PD es
            el de la 101 097.
    columns:
      - {name: price_kind, description: The unit's scarcity price; empty before regime 101 066}
      - {name: scarcity_cop_kwh, description: "The agent's weighted scarcity price; from 101 066, the unit's"}
      - {name: cost_cop_kwh, description: "The positive reconciliation price, the offer or the national MPO"}
      - {name: pd_cop_kwh, description: The price PD}
  - name: draft_case_c_prices
    description: The price of negative reconciliation in case c. Before regime 101 097 it is a draft, and only a scenario has rows.
    config:
      meta:
        key: [date, hour, plant, price_kind]
        values: {draft_cop_kwh: COP/kWh}
        formula: >
          the mean over GI national + TIE + international − Gr: the parts abroad at their MPO, and the national part
          (i) at the unit's scarcity price if DDOEF ≤ 0, (ii) at the national MPO if Gr ≥ OHEF, (iii) otherwise at PD
          up to OHEF and the national MPO above it
        article: CREG 101 097/2026 art. 7; CREG draft 701 081/2025 art. 1
        standing: {creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          The formulas are lost in both our copies. The parameter `draft_case_c` turns it on under 101 066. A central
          plant without a scarcity price is always in case ii, and small plants have no row.
        spanish:
          description: >-
            El precio de reconciliación negativa del caso c. Antes del régimen de la 101 097 es un proyecto, y solo
            tiene filas en un escenario.
          formula: >-
            el promedio sobre GI nacional + TIE + internacional − Gr: las partes del exterior a su MPO, y la nacional
            (i) al precio de escasez de la planta si DDOEF ≤ 0, (ii) al MPO nacional si Gr ≥ OHEF, (iii) si no, al PD
            hasta la OHEF y al MPO nacional por encima
          note: >-
            Ninguna de nuestras dos copias trae las fórmulas. El parámetro `draft_case_c` lo activa con la 101 066. Una
            planta despachada centralmente sin precio de escasez siempre está en el caso ii, y las no despachadas
            centralmente no tienen fila.
    columns:
      - {name: price_kind, description: "The unit's scarcity price; empty before regime 101 066"}
      - {name: scarcity_cop_kwh, description: "The agent's weighted scarcity price; from 101 066, the unit's"}
      - {name: real_kwh, description: The unit's part of the hour's real generation (Gr)}
      - {name: draft_case, description: "i, ii or iii"}
      - {name: national_cop, description: Value of the national energy not generated}
      - {name: abroad_cop, description: Value of the TIE and international energy}
      - {name: draft_cop_kwh, description: The price}
  - name: negative_reconciliation
    description: The price PD of negative reconciliation, and from regime 101 097 the price in case c.
    config:
      meta:
        result: true
        requires: [reconciliation_costs]
        key: [date, hour, plant, price_kind, rule]
        values: {price_cop_kwh: COP/kWh}
        labels: [is_draft]
        formula: >
          PD = max(scarcity price, cost); a thermal plant's cost is its positive reconciliation price, or its offer on a
          day without generation; any other's is that price, or the national MPO where it equals PB
        article: CREG 140/2017 arts. 7, 8; CREG 101 097/2026 art. 7; CREG draft 701 081/2025
        standing: {creg_140: reading, creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          From regime 140. PD is stated for hydro, variable and thermal plants, and we treat any other as hydro. The
          scarcity price is the agent's PEag under 140 (PEp without OEF), and later the unit's, so that a unit without
          one has no PD. The amounts reconciled belong to resolution 034 of 2001 and are not computed.
        spanish:
          description: >-
            El precio PD de la reconciliación negativa y, desde el régimen de la 101 097, el precio del caso c.
          formula: >-
            PD = máx(precio de escasez; costo); el costo de una planta térmica es su precio de reconciliación positiva,
            o su oferta el día en que no genera; el de las demás es ese precio, o el MPO nacional cuando es igual a PB
          note: >-
            Desde el régimen de la 140. El PD es expreso para plantas hidráulicas, variables y térmicas, y tratamos las
            demás como hidráulicas. El precio de escasez es el PEag del agente con la 140 (el PEp si no tiene OEF), y
            después el de la planta, de modo que la que no lo tiene tampoco tiene PD. Los valores reconciliados son de
            la Resolución 034 de 2001 y no se calculan.
    columns:
      - {name: price_kind, description: "The unit's scarcity price; empty before regime 101 066"}
      - {name: rule, description: "PD, or case c with its case; draft case c before regime 101 097"}
      - {name: price_cop_kwh, description: The price}
      - {name: is_draft, description: Whether it comes from draft 701 081 and not from a resolution in force}
      - {name: provisional, description: Whether the row rests on the reconstructed liquidation of regime 101 066}
