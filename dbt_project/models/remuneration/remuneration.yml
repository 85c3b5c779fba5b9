models:
  - name: published_charges
    description: What XM says that each daily obligation is worth, where the month takes it.
    config:
      meta:
        key: [date, plant]
        kept: false
        spanish:
          description: Lo que vale cada obligación diaria según XM, cuando el mes parte de ello.
    columns:
      - {name: xm_most_cop, description: XM's figure for the most that the plant can earn that day}
      - {name: xm_pcc_usd_mwh, description: XM's PCC}
  - name: rrid
    description: What each plant with OEF earns each day.
    config:
      meta:
        result: true
        key: [date, plant]
        values: {rrid_cop: COP}
        labels: [agent, source]
        formula: RRID = min(1, (availability + purchases + DDV + OEFV) / (ODEFR + sales)) × ODEFR × PCC / 1000 × TRM
        article: CREG 140/2017 art. 18; CREG 101 066/2024 art. 18; CREG 101 097/2026 art. 6; CREG 071/2006 annex 8.1.1
        standing: reading
        note: >
          The formula is stated by 140 and 101 066, and we use it under 071 and 101 097, whose formulas are lost.
          Purchases and sales are the
          contracts' effective quantities, as in the 2016 overview paper. The TRM is that of the month's last day.
          Availability counts as zero on the days that a failed test stops (`availability_tests`). Stored energy lowers
          ODEFR here too, as its article is worded, unless `stored_energy_lowers_rrid` is false. 101 097 asks that a
          seller be available for its obligation and its sales, and gives no consequence, so a breach is a warning.
          From XM's terms, ODEFR × PCC × TRM is XM's `rrid_max`. Without it the figure is an estimate, good to about
          0.3%, as XM gives PCC in USD/kWh with four decimals.
        spanish:
          description: La remuneración real individual diaria de cada planta con OEF.
          formula: RRID = mín(1; (DispComNormal + CCR + DDV + OEFV) / (ODEFR + VCP)) × ODEFR × PCC / 1000 × TRM
          note: >-
            La 140 y la 101 066 dan la fórmula, y la usamos también con la 071 y la 101 097, cuyas copias no la traen.
            Las compras y ventas son las cantidades efectivas de los contratos, como en el documento descriptivo de
            2016. La TRM es la del último día del mes. La disponibilidad cuenta como cero los días que suspende una
            prueba fallida. La energía embalsada también reduce aquí la ODEFR, según el texto de su artículo, salvo que
            `stored_energy_lowers_rrid` sea falso. La 101 097 exige que el vendedor esté disponible para su obligación y
            sus ventas, sin fijar consecuencia, así que incumplirlo es una advertencia. Cuando se parte de los datos de
            XM, ODEFR × PCC × TRM es su `rrid_max`. Sin él la cifra es una estimación, con un error cercano al 0,3 %,
            pues XM da el PCC en USD/kWh con cuatro decimales.
    columns:
      - {name: rrid_cop, description: Real individual daily remuneration (RRID)}
      - {name: ddv_kwh, description: "Disconnectable demand: verified if the plant was activated, else contracted"}
      - {name: is_stopped, description: Whether a failed availability test stops its pay for the day}
      - {name: most_cop, description: "The most that it can earn: ODEFR × PCC × TRM"}
      - {name: backed_share, description: The share of the obligation that the plant stood behind}
  - name: daily_availability
    description: Each plant's availability, by day.
    config:
      meta:
        key: [date, plant]
        kept: false
        spanish:
          description: La disponibilidad comercial de cada planta, por día.
    columns:
      - {name: availability_kwh, description: Hourly availability added over the day}
      - {name: hours_supplied, description: Hours of availability supplied}
  - name: daily_generation
    description: Each plant's real generation, by day.
    config:
      meta:
        key: [date, plant]
        kept: false
        spanish:
          description: La generación real de cada planta, por día.
    columns:
      - {name: day_real_kwh, description: The day's real generation}
  - name: plant_energy
    description: The energy on which each plant collects the charge, by the agent that represented it.
    config:
      meta:
        key: [month, agent, plant]
        values: {energy_kwh: kWh}
        formula: real generation of a central plant, or spot sales of any other − its share of exports + its DDVV
        article: CREG 071/2006 annex 8.2.1, 8.2.2
        standing: reading
        note: >
          Exports come off from 2018-05 and DDVV counts from 2014-01. Both months are our reading, and XM's generation
          may already hold the two terms: the parameters `cere_deducts_exports` and `cere_counts_ddvv` leave them out.
          Imports are central plants, and spot sales of central plants are ignored. Self-generators' net surplus
          (Exc_Neg), which resolution 101 087 of 2025 takes off from 2026-03-10, is not built.
        spanish:
          description: La energía sobre la que cada planta recauda el cargo, según el agente que la representó.
          formula: >-
            generación real de una planta despachada centralmente, o ventas en bolsa de las demás − su parte de las
            exportaciones + su DDVV
          note: >-
            Las exportaciones se descuentan desde 2018-05 y la DDVV cuenta desde 2014-01. Ambos meses son interpretación
            nuestra, y la generación de XM puede traer ya los dos términos: los parámetros `cere_deducts_exports` y
            `cere_counts_ddvv` permiten excluirlos. Las importaciones son plantas despachadas centralmente, y las ventas
            en bolsa de estas se ignoran. No está construido el descuento de los excedentes netos de autogeneradores
            (Exc_Neg) que la Resolución 101 087 de 2025 ordena desde el 2026-03-10.
    columns:
      - {name: sold_kwh, description: "Real generation if central, and otherwise spot sales"}
      - {name: domestic_kwh, description: Real generation if central and not an import}
      - {name: total_domestic_kwh, description: That of all plants}
      - {name: exports_kwh, description: The month's exports}
      - {name: ddvv_kwh, description: The plant's verified disconnectable demand (DDVV)}
      - {name: energy_kwh, description: The energy that collects the charge}
  - name: collected_energy
    description: The energy on which each plant, or a retailer's demand response, collects the charge.
    config:
      meta:
        key: [month, agent, plant]
        values: {energy_kwh: kWh}
        formula: each plant's energy, and each retailer's verified demand response
        article: CREG 071/2006 annex 8.1.2
        standing: reading
        note: Demand response that is exempt (`demand_response_dispatch`) is left out.
        spanish:
          description: >-
            La energía sobre la que recauda el cargo cada planta, o la respuesta de la demanda de un comercializador.
          formula: la energía de cada planta, y la respuesta de la demanda verificada de cada comercializador
          note: Se excluye la respuesta de la demanda que está exenta.
    columns:
      - {name: plant, description: The plant's code; empty for demand response}
      - {name: energy_kwh, description: The energy that collects the charge}
  - name: cere
    description: The month's whole remuneration (RRT) and its real cost per kWh (CERE). A month in progress has no row.
    config:
      meta:
        result: true
        key: [month]
        values: {cere_cop_kwh: COP/kWh, rrt_cop: COP, energy_kwh: kWh}
        formula: CERE = RRT / (generation that collects − exports + DDVV + RDV); RRT = Σ RRID − OEFV payments
        article: CREG 071/2006 annex 8.1.2; 2016 overview paper eq. 11
        standing: reading
        note: The formula is lost in our copy, and follows from its legend. The payments for OEFV are reconstructed.
        spanish:
          description: >-
            La remuneración real total del mes (RRT) y su costo equivalente real en energía (CERE). Un mes en curso no
            tiene fila.
          formula: CERE = RRT / (generación que recauda − exportaciones + DDVV + RDV); RRT = Σ RRID − pagos por OEFV
          note: >-
            Nuestra copia no trae la fórmula, que se deduce de sus definiciones. Los pagos por OEFV son una
            reconstrucción.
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
        standing: reading
        note: >
          The formulas are lost in our copy, and follow from their legends. The payments for OEFV are reconstructed.
          Odd centavos go to the largest VR, so that F adds up to exactly zero. A month in progress collects at CEE,
          and does not add up to zero.
        spanish:
          description: >-
            El valor a distribuir a cada planta, el valor que recaudó y la diferencia, según el agente que la
            representó.
          formula: F = VD − VR; VD = Σ RRID − pagos por OEFV; VR = CERE × energía de la planta
          note: >-
            Nuestra copia no trae las fórmulas, que se deducen de sus definiciones. Los pagos por OEFV son una
            reconstrucción. El residuo del redondeo va al mayor VR, para que F sume exactamente cero. Un mes en curso
            recauda al CEE, y no suma cero.
    columns:
      - {name: plant, description: The plant's code; empty for demand response}
      - {name: total_energy_kwh, description: All energy that collects the charge}
      - {name: vd_cop, description: Value to distribute (VD)}
      - {name: share_cop, description: Its share of RRT}
      - {name: odd_centavos_cop, description: What rounding left over and this row takes}
      - {name: vr_cop, description: Value to collect (VR)}
      - {name: f_cop, description: Balance (F); positive is paid to the agent}
  - name: agent_statements
    description: Each agent's month, by concept. EXPORTS, RATIONING and RETAILERS count as agents.
    config:
      meta:
        result: true
        key: [month, agent, concept]
        values: {amount_cop: COP}
        labels: [provisional]
        formula: remuneration = Σ VD; collection = −Σ VR; each concept of the liquidation and the linked rules, added up
        article: CREG 071/2006 annexes 7, 8.2
        standing: {creg_071: reading, creg_140: reading, creg_101_066: reconstructed, creg_101_097: reading}
        spanish:
          description: El mes de cada agente, por concepto. EXPORTS, RATIONING y RETAILERS cuentan como agentes.
          formula: >-
            remuneración = Σ VD; recaudo = −Σ VR; la suma de cada concepto de la liquidación y de las reglas conexas
    columns:
      - {name: agent, description: "The agent's code, or EXPORTS, RATIONING or RETAILERS"}
      - {name: concept, description: What the amount is for}
      - {name: amount_cop, description: Amount; positive is paid to the agent}
