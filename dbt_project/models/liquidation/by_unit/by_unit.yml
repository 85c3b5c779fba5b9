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
        spanish:
          description: Qué precios de escasez de cada planta se activan en un día crítico.
          formula: en un día crítico se activan todos los precios; con la 101 066, los que PB superó en alguna hora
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
        spanish:
          description: La obligación de cada planta despachada centralmente en un día crítico, después del respaldo.
          formula: ODEF = obligación neta de DDVV + ventas de respaldo despachadas − compras de respaldo despachadas
          note: >-
            No tenemos la 101 069 de 2025, que es el anexo 7 del régimen de la 101 066. Suponemos que es el texto que
            revisó la 101 097, pues el proyecto 701 081 usa las mismas variables y los arts. 10 y 26 de la 101 066
            presuponen los mismos cobros. Un mes que depende de él se marca provisional. La energía embalsada que excede
            la obligación de una planta activada cubre sus ventas despachadas, y no gana nada más.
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
        spanish:
          description: >-
            El factor de ajuste de un día crítico, cuánto cuentan las reducciones de demanda, y la demanda sin cubrir.
          formula: >-
            con R = RDV + PGR, FA = mín(1; (DC + R − GI no despachada centralmente) / Σ ODEF); k = (Σ ODEFA − DC) / R,
            entre 0 y 1; DSC = DC + k × R − Σ ODEFA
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
        spanish:
          description: >-
            La desviación diaria de cada planta, por precio de escasez, frente a su obligación en un día crítico.
          formula: DDOEF = GI × su fracción de la OMEFR − FA × ODEF × su fracción de la OMEFR activada
          note: >-
            Una planta con un precio activado se divide en una parte por cada uno de sus precios; las no activadas no
            tienen obligación ni precio. Cualquier otra planta despachada centralmente es una sola parte, al menor
            precio activado de los compradores que respaldó.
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
        spanish:
          description: >-
            La obligación de cada planta, por precio de escasez, en una hora crítica en que genera o incumple.
          formula: OHEF = GI(h) × mín(1; ODEFA / GI(d)) mientras PB supere su precio de escasez, y si no, 0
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
        spanish:
          description: >-
            Los contratos de energía que atiende cada planta en una hora crítica, en el régimen de la 101 097.
          formula: C = máx(0; ventas − compras del agente) × GI de la planta / GI de sus plantas que atienden contratos
          note: >-
            Sin `contract_plants`, todas las plantas despachadas centralmente de un agente atienden sus contratos. El
            piso de cero es una suposición nuestra, y el parámetro `floors_contracts` lo quita.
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
        spanish:
          description: El excedente y el ajuste de precio de cada planta, por precio de escasez, en una hora crítica.
          formula: DHOEF = (GI − OHEF) × (PB − PTB); ajuste de precio = máx(0; OHEF − C) × (su precio de escasez − PTB)
          note: >-
            C es 0 con la 101 066. El piso de cero es una suposición nuestra, y el parámetro `floors_contracts` lo
            quita.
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
        spanish:
          description: >-
            La participación de cada comercializador en la demanda comercial de un día crítico, en el régimen de la 101
            097.
          formula: participación = demanda comercial del comercializador / la de todos los comercializadores
          note: >-
            Ponderar con la demanda del día es decisión nuestra. Sin `retailer_demand` hay una sola parte, RETAILERS.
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
        spanish:
          description: Lo que ganan la respuesta de la demanda y el racionamiento en una hora crítica.
          formula: >-
            excedente = k × reducción × (PB − PTB); con la 101 066, la respuesta de la demanda gana RDV × (PB − PEp) por
            encima del PES
          note: El del racionamiento va a los comercializadores con la 101 097, y a la parte RATIONING con la 101 066.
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
        spanish:
          description: Las desviaciones positivas que hay que pagar en una hora crítica, y la energía que las paga.
          formula: TVD = Σ excedentes; M = Σ abs(DDOEF negativas) + DSC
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
        spanish:
          description: Lo que le corresponde del TVD a cada parte.
          formula: faltante = −TVD × abs(DDOEF) / M; demanda no cubierta = −TVD × DSC / M × participación de la parte
          note: >-
            Solo hay estas partidas si el TVD es mayor que cero. La demanda no cubierta la asumen los comercializadores
            con la 101 097, y los compradores en bolsa de la hora con la 101 066.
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
        spanish:
          description: >-
            Las partidas de la hora desde el régimen de la 101 066, por parte, antes del balance de los compradores.
          formula: >-
            los excedentes y ajustes de precio de las plantas, por agente; los excedentes de las reducciones; y los
            cobros por el TVD
