# The liquidation under regimes 071 and 140.
models:
  - name: party_factors
    description: The adjustment factor and the uncovered demand of a critical day, under regimes 071 and 140.
    config:
      meta:
        key: [date]
        values: {fa: share, dnc_kwh: kWh}
        formula: FA = min(1, (D − GI of small plants) / Σ owed); DNC = D − Σ ODEFA
        article: CREG 140/2017 annex 2 §1, §4; CREG 071/2006 annex 7 §1
        standing: {creg_071: reading, creg_140: stated}
        spanish:
          description: >-
            El factor de ajuste y la demanda no cubierta de un día crítico, en los regímenes de la 071 y la 140.
          formula: FA = mín(1; (D − GI no despachada centralmente) / Σ obligación a entregar); DNC = D − Σ ODEFA
    columns:
      - {name: fa, description: Adjustment factor (FA)}
      - {name: dnc_kwh, description: "Uncovered demand (DNC, or DSC)"}
  - name: plant_cover
    description: What stands in for each plant's generation on a critical day, under regimes 071 and 140.
    config:
      meta:
        key: [date, plant]
        values: {cover_kwh: kWh}
        formula: cover = dispatched purchases − dispatched sales + DDVV
        article: CREG 140/2017 annex 2 §2
        standing: {creg_071: reading, creg_140: stated}
        spanish:
          description: Lo que suple la generación de cada planta en un día crítico, en los regímenes de la 071 y la 140.
          formula: cobertura = compras de respaldo despachadas − ventas de respaldo despachadas + DDVV
    columns:
      - {name: odefa_kwh, description: Adjusted daily obligation (ODEFA)}
      - {name: cover_kwh, description: Net dispatched backing and DDVV}
  - name: party_deviations
    description: Each party's deviation from its obligation on a critical day, under regimes 071 and 140.
    config:
      meta:
        key: [date, party, role]
        values: {ddoef_kwh: kWh}
        formula: DDOEF = GI + cover − ODEFA
        article: CREG 140/2017 annex 2 §2; CREG 071/2006 annex 7 §2
        standing: {creg_071: reading, creg_140: stated}
        spanish:
          description: >-
            La desviación diaria de cada parte frente a su obligación en un día crítico, en los regímenes de la 071 y la
            140.
          formula: DDOEF = GI + cobertura − ODEFA
    columns:
      - {name: day_gi_kwh, description: Ideal generation of the day}
      - {name: ddoef_kwh, description: Daily deviation from the obligation (DDOEF)}
  - name: agent_prices
    description: Each agent's weighted scarcity price.
    config:
      meta:
        key: [month, agent]
        values: {peag_cop_kwh: COP/kWh}
        labels: [source]
        formula: PEag = Σ ODEFR × scarcity price / Σ ODEFR
        article: CREG 140/2017 annex 2 §5.1
        standing: reading
        note: >
          The annex weights by OMEFR and is silent on a plant that changes hands. We weight by the ODEFR of the days
          on which the agent represents the plant, which is the OMEFR for a whole month.
        spanish:
          description: El precio de escasez ponderado de cada agente.
          formula: PEag = Σ ODEFR × precio de escasez / Σ ODEFR
          note: >-
            El anexo pondera por la OMEFR y no prevé que una planta cambie de agente. Ponderamos por la ODEFR de los
            días en que el agente la representa, que en un mes completo es la OMEFR.
    columns:
      - {name: obligations_cop, description: Its obligations at their scarcity prices}
      - {name: held_kwh, description: The obligations it held}
      - {name: peag_cop_kwh, description: The agent's scarcity price (PEag); PEp for a party without OEF}
  - name: party_hours
    description: Each party's obligation, surplus and price adjustment in a critical hour.
    config:
      meta:
        key: [date, hour, party, role]
        values: {ohef_kwh: kWh, surplus_cop: COP, price_adjustment_cop: COP}
        formula: >
          OHEF = GI(h) × (ODEFA − cover) / GI(d) if DDOEF > 0, else GI(h);
          surplus = (GI − OHEF) × (PB − PEp); price adjustment = OHEF × (PEag − PEp)
        article: CREG 140/2017 annex 2 §3, §5; CREG 071/2006 annex 7 §3
        standing: reading
        note: >
          Resolution 140 states these formulas. Those of 071 are lost in our copy, and we read them as the same with
          PEp = PEag = PE. OHEF has no floor. An import's surplus is shown as its own, though annex 7 has it paid
          under the rules for international trade.
        spanish:
          description: La obligación horaria, el excedente y el ajuste de precio de cada parte en una hora crítica.
          formula: >-
            OHEF = GI(h) × (ODEFA − cobertura) / GI(d) si DDOEF > 0, y si no, GI(h); DHOEF = (GI − OHEF) × (PB − PEp);
            ajuste de precio = OHEF × (PEag − PEp)
          note: >-
            La Resolución 140 da estas fórmulas. Nuestra copia de la 071 no trae las suyas, y las entendemos iguales con
            PEp = PEag = PE. La OHEF no tiene piso. El excedente de una importación se muestra como propio, aunque el
            anexo 7 manda pagarlo según las reglas de las transacciones internacionales.
    columns:
      - {name: ohef_kwh, description: Hourly obligation (OHEF)}
      - {name: surplus_cop, description: What generation beyond the obligation earns (DHOEF)}
      - {name: price_adjustment_cop, description: What brings the obligation to the party's own scarcity price}
  - name: hourly_surplus
    description: The surpluses to be paid for in each critical hour.
    config:
      meta:
        key: [date, hour]
        values: {dg_cop: COP}
        formula: DG = Σ surplus − exports × (PB − PE); exports count under 071 only
        article: CREG 140/2017 annex 2 §4; CREG 071/2006 annex 7 §4
        standing: reading
        note: The export term is read from the legend of 071's lost formula.
        spanish:
          description: Las desviaciones positivas que hay que pagar en cada hora crítica.
          formula: DG = Σ DHOEF − exportaciones × (PB − PE); las exportaciones solo cuentan con la 071
          note: >-
            El término de las exportaciones se deduce de las definiciones de la 071, cuya fórmula no trae nuestra copia.
    columns:
      - {name: shortfall_kwh, description: The day's negative deviations added up}
      - {name: exports_kwh, description: Exports that count}
      - {name: exports_cop, description: What exports pay above PE}
      - {name: dg_cop, description: The surpluses less what exports pay (DG)}
  - name: surplus_shares
    description: Each party's part of DG.
    config:
      meta:
        key: [date, hour, party, role, concept]
        values: {exact_cop: COP}
        formula: −DG × |DDOEF| or DNC / (Σ |negative DDOEF| + DNC); a negative DG goes out by ideal generation
        article: CREG 140/2017 annex 2 §5.4, §6; CREG 071/2006 annex 7 §4.1, §4.2
        standing: reading
        note: >
          Resolution 140 does not say who pays for uncovered demand. We share it by the hour's spot purchases, as
          071 does. With a zero denominator there are no such lines.
        spanish:
          description: Lo que le corresponde de DG a cada parte.
          formula: >-
            −DG × abs(DDOEF) o DNC / (Σ abs(DDOEF negativas) + DNC); un DG negativo se reparte a prorrata de la
            generación ideal
          note: >-
            La Resolución 140 no dice quién paga la demanda no cubierta. La repartimos a prorrata de las compras en
            bolsa de la hora, como la 071. Si el denominador es cero, no hay estas partidas.
    columns:
      - {name: concept, description: What the amount is for}
      - {name: part_kwh, description: The energy by which the party shares}
      - {name: whole_kwh, description: The energy among which DG is shared}
      - {name: exact_cop, description: The amount before rounding}
  - name: party_lines
    description: The hour's lines under regimes 071 and 140, before the buyers' balance.
    config:
      materialized: view
      meta:
        key: [date, hour, party, role, concept]
        kept: false
        spanish:
          description: >-
            Las partidas de la hora en los regímenes de la 071 y la 140, antes del balance de los compradores.
