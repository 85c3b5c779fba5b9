models:
  - name: demand_response_payments
    description: What each retailer's verified reduction earns, what it lacks of its offer, and the hour's delta.
    config:
      meta:
        result: true
        requires: [demand_response]
        key: [date, hour, agent]
        values: {payment_cop: COP}
        labels: [shortfall_cop, delta_cop_kwh, provisional]
        formula: >
          above the threshold, payment = k × RDV × (PB − PEp) and shortfall = max(0, RDV × offer − payment);
          delta = Σ shortfall / (Σ abs(negative DDOEF) + DNC); k is 1 before 101 097
        article: CREG 140/2017 arts. 22, 24, 25; CREG 101 066/2024 arts. 23, 25, 26; CREG 101 097/2026 arts. 15, 16
        standing: {creg_071: reading, creg_140: stated, creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          The liquidation has already paid the payment, so it enters no statement again. The delta is not charged.
          Each of these articles rewrites only clause a of art. 16 of resolution 011 of 2015, which computes it. Who
          pays it, how uncovered demand's part is shared, and who receives it are in the later clauses, which we lack.
          Under 101 066 the delta's DDOEF is reconstructed. Under 071 we use 140's formulas, with PE.
        spanish:
          description: >-
            Lo que gana la reducción verificada de cada comercializador, lo que le falta para cubrir su oferta, y el
            delta de la hora.
          formula: >-
            sobre el umbral, pago = k × RDV × (PB − PEp) y faltante = máx(0; RDV × oferta − pago); delta = Σ faltante /
            (Σ abs(DDOEF negativas) + DNC); k es 1 antes de la 101 097
          note: >-
            La liquidación ya hizo el pago, que no vuelve a entrar en ningún estado de cuenta. El delta no se cobra.
            Cada uno de estos artículos solo modifica el literal a del art. 16 de la Resolución 011 de 2015, que lo
            calcula. Quién lo paga, cómo se reparte la parte de la demanda no cubierta y quién lo recibe está en los
            literales siguientes, que no tenemos. Con la 101 066, la DDOEF del delta es una reconstrucción. Con la 071
            usamos las fórmulas de la 140, con el PE.
    columns:
      - {name: earned_cop, description: What the reduction earns if the hour is above the threshold}
      - {name: payment_cop, description: Value in the retailer's favour (VF_RD)}
      - {name: shortfall_cop, description: What the payment lacks of the offer (DRem); empty if paid without an offer}
      - {name: hour_shortfall_cop, description: All shortfalls of the hour; empty if one is unknown}
      - {name: short_kwh, description: The day's negative deviations}
      - {name: spot_cop_kwh, description: Spot price (PB)}
      - {name: delta_cop_kwh, description: The hour's delta; empty if a shortfall is unknown or has nobody to bear it}
  - name: demand_response_dispatch
    description: Whether each verified reduction met the condition for dispatch, and so is exempt from CERE.
    config:
      meta:
        result: true
        requires: [demand_response, predispatch_prices]
        key: [date, hour, agent]
        values: {threshold_cop_kwh: COP/kWh}
        labels: [predispatch_cop_kwh, adjusted_offer_cop_kwh, is_dispatched, is_exempt]
        formula: dispatched if MPO − 1.08 × threshold ≥ offer; from 101 066 its RDV is then left out of CERE
        article: CREG 140/2017 art. 23; CREG 101 066/2024 arts. 24, 28, 29; CREG 101 097/2026 arts. 14, 18, 19
        standing: {creg_140: stated, creg_101_066: stated, creg_101_097: reading}
        note: From regime 140. The formulas of 101 097 are lost in our copy. The operator's random draw among equal offers is not reproduced.
        spanish:
          description: Si cada reducción verificada cumplió la condición de despacho, y queda por ello exenta del CERE.
          formula: se despacha si MPO − 1,08 × umbral ≥ oferta; desde la 101 066 su RDV queda entonces fuera del CERE
          note: >-
            Desde el régimen de la 140. Nuestra copia de la 101 097 no trae las fórmulas. No se reproduce el sorteo del
            operador entre ofertas iguales.
    columns:
      - {name: adjusted_offer_cop_kwh, description: The offer plus the threshold's multiple}
      - {name: is_dispatched, description: Whether the predispatch price reaches it; empty if either is unknown}
      - {name: is_exempt, description: Whether the reduction is left out of CERE}
  - name: demand_response_offers
    description: Each offer to reduce demand, as it enters the predispatch.
    config:
      meta:
        result: true
        requires: [demand_response_bids]
        key: [date, hour, agent, bus]
        values: {adjusted_offer_cop_kwh: COP/kWh, adjusted_kwh: kWh}
        formula: >
          adjusted offer = offer + 1.08 × threshold;
          adjusted energy = min(offered, forecast − limited − rationed − disconnected − unserved)
        article: CREG 140/2017 art. 27; CREG 101 066/2024 art. 30; CREG 101 097/2026 art. 20
        standing: reading
        note: From regime 140. The formulas are stated; we add that the energy is never below zero.
        spanish:
          description: Cada oferta de reducción de demanda, tal como entra al predespacho.
          formula: >-
            oferta ajustada = oferta + 1,08 × umbral; energía ajustada = mín(ofertada; pronosticada − limitada −
            racionada − desconectada − no atendida)
          note: Desde el régimen de la 140. Las fórmulas son expresas; añadimos que la energía nunca es negativa.
    columns:
      - {name: remaining_kwh, description: The bus's remaining demand}
      - {name: adjusted_offer_cop_kwh, description: The offer plus the threshold's multiple}
      - {name: adjusted_kwh, description: The reduction that the bus can give}
