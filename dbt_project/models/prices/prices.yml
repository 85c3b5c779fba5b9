models:
  - name: accepted_declarations
    description: How much of each fuel declaration counts, and why.
    config:
      meta:
        key: [month, plant, declaration]
        values: {accepted_kwh: kWh}
        formula: accepted = min(declared energy, OMEFR − energy of the plant's cheaper declarations)
        article: CREG 140/2017 art. 4 par. 2
        standing: reading
        note: Equal costs are taken by fuel, then smallest first. A declaration of no energy is not counted.
        spanish:
          description: Cuánto cuenta de cada declaración de combustible, y por qué.
          formula: aceptada = mín(energía declarada; OMEFR − energía de las declaraciones más baratas de la planta)
          note: A igual costo se ordena por combustible y luego de menor a mayor. Una declaración sin energía no cuenta.
    columns:
      - {name: cost_cop_mbtu, description: Supply plus transport}
      - {name: cheaper_kwh, description: Energy of the plant's declarations that come before it}
      - {name: accepted_kwh, description: The energy that counts}
      - {name: outcome, description: "Whether it was accepted, cut or dropped"}
  - name: fuel_reference_costs
    description: The reference cost of each fuel, from 2017-12.
    config:
      meta:
        result: true
        key: [month, fuel]
        values: {cost_cop_mbtu: COP/MBTU}
        labels: [source]
        formula: cost = mean of the fuel's accepted declarations, or 0 if it has none
        article: CREG 140/2017 art. 4
        standing: reading
        note: >
          The mean is over declarations, not plants, and a plant that never declared leaves it unchanged. It is
          computed once any declaration, even a late one, exists for this month or an earlier one; otherwise XM's
          published costs are used. A computed 0 is a cost; a fuel missing from the published costs has none.
        spanish:
          description: El costo promedio de referencia de cada combustible, desde 2017-12.
          formula: costo = promedio de las declaraciones aceptadas del combustible, o 0 si no tiene ninguna
          note: >-
            El promedio es por declaraciones, no por plantas, y una planta que nunca declaró no lo altera. Se calcula
            desde que existe alguna declaración, aun extemporánea, para este mes o uno anterior; si no, se usan los
            costos publicados por XM. Un 0 calculado es un costo; un combustible que falta entre los publicados no tiene
            costo.
    columns:
      - {name: cost_cop_mbtu, description: The fuel's reference cost}
      - {name: summed_cop_mbtu, description: Sum of the accepted declarations' costs}
      - {name: declarations, description: Number of accepted declarations}
      - {name: published_cop_mbtu, description: "XM's figure, where it is the one used"}
  - name: fuel_shares
    description: Each thermal plant's obligation, split among its fuels.
    config:
      meta:
        key: [month, plant, fuel]
        values: {oef_kwh: kWh}
        formula: OEF of a fuel = OMEFR × its accepted energy / the plant's accepted energy
        article: CREG 140/2017 art. 2 c
        standing: reading
        note: >
          With no accepted declaration the obligation is split equally among the plant's fuels that have a cost.
          A thermal plant left with no fuel is an error, as is a declared fuel with no heat rate.
        spanish:
          description: La obligación de cada planta térmica, repartida entre sus combustibles.
          formula: OEF de un combustible = OMEFR × su energía aceptada / energía aceptada de la planta
          note: >-
            Sin declaraciones aceptadas, la obligación se reparte por igual entre los combustibles de la planta que
            tienen costo. Es un error que una planta térmica quede sin combustible, o que un combustible declarado no
            tenga consumo térmico.
    columns:
      - {name: is_declared, description: Whether the split follows declarations; otherwise it is equal}
      - {name: weight, description: "Accepted energy in kWh, or 1 in an equal split"}
      - {name: plant_weight, description: Sum of the plant's weights}
      - {name: oef_kwh, description: Obligation at this cost}
  - name: variable_costs
    description: The supply curve of obligations, where PME is computed.
    config:
      meta:
        result: true
        requires: [oef_assignments]  # so that XM's prices alone give the critical hours
        key: [month, plant, fuel]
        values: {cost_cop_kwh: COP/kWh, oef_kwh: kWh}
        formula: CV = heat rate × reference cost / 1000 + COM + OCV; OCV alone for a plant that is not thermal
        article: CREG 140/2017 art. 2 b-f
        standing: stated
        note: XM keeps two OCV values, one for thermal plants and one for the rest, and so do we.
        spanish:
          description: La curva de oferta de las obligaciones, cuando se calcula el PME.
          formula: CV = consumo térmico × costo de referencia / 1000 + COM + OCV; solo OCV para una planta no térmica
          note: XM lleva dos valores de OCV, uno para las plantas térmicas y otro para las demás, y nosotros también.
    columns:
      - {name: fuel, description: XM's fuel code; empty unless thermal}
      - {name: cost_cop_kwh, description: Variable cost (CV)}
      - {name: cost_cop_mbtu, description: The reference cost that applies}
      - {name: com_series, description: The series that holds its COM}
      - {name: ocv_series, description: The series that holds its OCV}
      - {name: com_cop_kwh, description: Operation and maintenance cost (COM)}
      - {name: ocv_cop_kwh, description: Other variable costs (OCV)}
      - {name: running_kwh, description: Obligations of this row and all dearer ones}
  - name: pme
    description: The marginal scarcity price (PME; called PES from 101 066 on), from 2017-12.
    config:
      meta:
        result: true
        key: [month]
        values: {pme_cop_kwh: COP/kWh}
        labels: [source, marginal_plant, marginal_fuel]
        formula: PME = CV of the first row, dearest first, at which the running obligation exceeds 2% of the total
        article: CREG 140/2017 art. 2 e-h; CREG 101 066/2024 art. 3
        standing: stated
        note: Equal costs are ordered by plant and fuel. It is computed if any heat rate is in force.
        spanish:
          description: >-
            El precio marginal de escasez (PME; desde la 101 066, precio de escasez superior, PES), desde 2017-12.
          formula: PME = CV de la primera fila, desde la más costosa, en la que la OEF acumulada supera el 2 % del total
          note: A igual costo se ordena por planta y combustible. Se calcula si hay algún consumo térmico vigente.
    columns:
      - {name: pme_cop_kwh, description: Marginal scarcity price (PME)}
      - {name: marginal_plant, description: The plant that set it}
      - {name: marginal_fuel, description: That plant's fuel}
      - {name: marginal_cop_kwh, description: That plant's variable cost}
      - {name: total_oef_kwh, description: All obligations of the month}
      - {name: published_cop_kwh, description: "XM's figure, where it is the one used"}
  - name: pe
    description: The original scarcity price (PE), which follows fuel oil.
    config:
      meta:
        result: true
        key: [month]
        values: {pe_cop_kwh: COP/kWh}
        labels: [source]
        formula: PE = 101.6 × fuel oil(m−1) / fuel oil(2006-06) × TRM / 1000 + 10.667 × IPC(m−2) / IPC(2006-06) + OCV
        article: CREG 071/2006 annex 1.4; 2016 overview paper eqs. 13, 14
        standing: reading
        note: >
          The lags are our reading, and fuel oil is one spliced series. The TRM is that of the day of calculation, two
          days before the month; until 2014-06, that of the last business day. The floor of 302.4306 from 2015-10 to
          2017-09 is reconstructed from XM's published series. PE is computed if the fuel-oil index of the month
          before is supplied.
        spanish:
          description: El precio de escasez original (PE), que sigue al fuel oil.
          formula: PE = 101,6 × fuel oil(m−1) / fuel oil(2006-06) × TRM / 1000 + 10,667 × IPC(m−2) / IPC(2006-06) + OCV
          note: >-
            Los rezagos son interpretación nuestra, y el fuel oil es una sola serie empalmada. La TRM es la del día del
            cálculo, dos días antes del mes; hasta 2014-06, la del último día hábil. El piso de 302,4306 entre 2015-10 y
            2017-09 se reconstruyó de la serie publicada por XM. El PE se calcula si se suministra el índice de fuel oil
            del mes anterior.
    columns:
      - {name: pe_cop_kwh, description: Scarcity price (PE)}
      - {name: fuel_oil, description: "Fuel-oil index, lagged"}
      - {name: base_fuel_oil, description: Fuel-oil index of the base month}
      - {name: ipc, description: "Consumer price index, lagged"}
      - {name: base_ipc, description: Consumer price index of the base month}
      - {name: ocv_cop_kwh, description: Other variable costs (OCV)}
      - {name: fuel_cop_kwh, description: The fuel part of PE}
      - {name: com_cop_kwh, description: The operation and maintenance part of PE}
      - {name: indexed_cop_kwh, description: PE before any floor}
      - {name: published_cop_kwh, description: "XM's figure, where it is the one used"}
  - name: pei
    description: The lower scarcity price (PEI), from 2025-03.
    config:
      meta:
        result: true
        key: [month]
        values: {pei_cop_kwh: COP/kWh}
        labels: [source]
        formula: PEI = 359 × coal cost(m−2) / coal cost(2024-06)
        article: CREG 101 066/2024 art. 4, as amended by CREG 101 069/2025 art. 12
        standing: stated
        note: PEI is computed if the coal cost of m−2 is supplied.
        spanish:
          description: El precio de escasez inferior (PEI), desde 2025-03.
          formula: PEI = 359 × costo del carbón(m−2) / costo del carbón(2024-06)
          note: El PEI se calcula si se suministra el costo del carbón de m−2.
    columns:
      - {name: pei_cop_kwh, description: Lower scarcity price (PEI)}
      - {name: coal_cop_mbtu, description: "Reference cost of coal, lagged"}
      - {name: base_coal_cop_mbtu, description: Reference cost of coal in the base month}
      - {name: published_cop_kwh, description: "XM's figure, where it is the one used"}
  - name: scarcity_prices
    description: The month's regime, its scarcity prices, and the price above which an hour is critical.
    config:
      meta:
        result: true
        key: [month]
        values: {activation_cop_kwh: COP/kWh}
        labels: [regime, pe_cop_kwh, pme_cop_kwh, pei_cop_kwh]
        formula: activation = PE under 071; max(PE, PME) under 140; min(PE, PME, PEI) under 101 066; max(PE, PME, PEI) under 101 097
        article: CREG 071/2006 art. 2; CREG 140/2017 art. 1; CREG 101 066/2024 arts. 1, 15; CREG 101 097/2026 art. 2
        standing: stated
        spanish:
          description: El régimen del mes, sus precios de escasez, y el precio por encima del cual una hora es crítica.
          formula: >-
            precio de activación = PE con la 071; máx(PE; PME) con la 140; mín(PE; PME; PEI) con la 101 066; máx(PE;
            PME; PEI) con la 101 097
    columns:
      - {name: activation_cop_kwh, description: The price above which an hour is critical}
  - name: published_agent_prices
    description: XM's weighted scarcity price of each agent, where the month takes it.
    config:
      meta:
        key: [month, agent]
        kept: false
        spanish:
          description: El precio de escasez ponderado de cada agente según XM, cuando el mes parte de él.
    columns:
      - {name: agent, description: The agent's code}
      - {name: xm_peag_cop_kwh, description: XM's PEag}
  - name: published_units
    description: Each plant's share under each scarcity price, from its agent's published PEag.
    config:
      meta:
        key: [month, plant, price_kind]
        values: {plant_share: share}
        labels: [source]
        formula: the shares of the two prices that bracket PEag, such that their mean is PEag
        article: CREG 140/2017 annex 2 §5.1
        standing: reading
        note: >
          It is exact where PEag is one of the prices, and under 140, which uses only PEag. Otherwise it is an
          estimate: XM does not publish which price each plant holds. A plant takes its last agent of the month.
        spanish:
          description: La fracción de cada planta sujeta a cada precio de escasez, según el PEag publicado de su agente.
          formula: las fracciones de los dos precios entre los que está el PEag, tales que su promedio es el PEag
          note: >-
            Es exacta cuando el PEag es uno de los precios, y con la 140, que solo usa el PEag. Si no, es una
            estimación: XM no publica a qué precio está sujeta cada planta. Una planta toma su último agente del mes.
    columns:
      - {name: price_kind, description: The scarcity price}
      - {name: cop_kwh, description: Its value as XM has it}
      - {name: peag_cop_kwh, description: The agent's published PEag; PE under 071}
      - {name: lower_cop_kwh, description: The highest scarcity price that is not above it}
      - {name: upper_cop_kwh, description: The lowest scarcity price that is not below it}
      - {name: is_split, description: Whether PEag lies between two prices}
      - {name: plant_share, description: The unit's share of its plant}
      - {name: source, description: "computed, published (XM's figure) or estimated"}
  - name: unit_obligations
    description: Each plant's obligation under each scarcity price.
    config:
      meta:
        key: [month, plant, price_kind]
        values: {omefr_kwh: kWh, scarcity_cop_kwh: COP/kWh}
        labels: [source]
        formula: share = the unit's OMEFR / the plant's OMEFR
        article: CREG 101 066/2024 art. 15
        standing: stated
        spanish:
          description: La obligación de cada planta sujeta a cada precio de escasez.
          formula: fracción = OMEFR a ese precio / OMEFR de la planta
    columns:
      - {name: plant_share, description: The unit's share of its plant}
      - {name: price_kind, description: The scarcity price that the obligation holds}
      - {name: scarcity_cop_kwh, description: The scarcity price that applies to it}
  - name: pep
    description: The weighted scarcity price (PEp).
    config:
      meta:
        result: true
        key: [month]
        values: {pep_cop_kwh: COP/kWh}
        labels: [source]
        formula: PEp = Σ OMEFR × scarcity price / Σ OMEFR
        article: CREG 140/2017 art. 15; CREG 101 066/2024 art. 1; CREG 101 097/2026 art. 5
        standing: stated
        note: A month that starts from XM's terms takes XM's PEp, where it is published.
        spanish:
          description: El precio de escasez ponderado (PEp).
          formula: PEp = Σ OMEFR × precio de escasez / Σ OMEFR
          note: Un mes que parte de los datos de XM toma su PEp, cuando está publicado.
    columns:
      - &xm {name: xm_cop_kwh, description: "XM's figure, where it may stand in"}
      - {name: pep_cop_kwh, description: Weighted scarcity price (PEp)}
      - {name: obligations_cop, description: The obligations at their scarcity prices}
      - {name: total_oef_kwh, description: All obligations of the month}
  - name: cee
    description: The expected cost of the charge per kWh (CEE).
    config:
      meta:
        result: true
        key: [month]
        values: {cee_cop_kwh: COP/kWh}
        labels: [source]
        formula: CEE = Σ OMEFR × P / 1000 × TRM / projected demand
        article: CREG 071/2006 annex 8.1.2; 2016 overview paper eq. 12
        standing: reading
        note: >
          CEE is fixed three days ahead. We count calendar days, and take the TRM of the business day before. There is
          no row without projected_kwh in target_demand, except that a month that starts from XM's terms, or is in
          progress, takes XM's.
        spanish:
          description: El costo equivalente en energía del cargo (CEE).
          formula: CEE = Σ OMEFR × P / 1000 × TRM / demanda proyectada
          note: >-
            El CEE se fija con tres días de anticipación. Contamos días calendario, y tomamos la TRM del día hábil
            anterior. Sin demanda proyectada no hay fila, salvo que el mes parta de los datos de XM o esté en curso, y
            entonces toma el de XM.
    columns:
      - *xm
      - {name: cee_cop_kwh, description: Expected cost of the charge (CEE)}
