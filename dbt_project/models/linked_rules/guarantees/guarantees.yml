# Guarantees are deposits, not payments: they enter no statement.
models:
  - name: import_hours
    description: The value of each hour's imports, as estimated and at each adjustment.
    config:
      meta:
        key: [week, link, stage, date, hour]
        spanish:
          description: El valor de las importaciones de cada hora, en la estimación y en cada ajuste.
    columns:
      - {name: date, description: Operating day}
      - {name: stage, description: "estimate, first or second"}
      - {name: transfer_kwh, description: The transfer that the stage takes}
      - {name: cop_kwh, description: The spot price that the stage takes}
      - {name: is_above, description: Whether it is above the activation price}
      - {name: energy_cop, description: "The transfer at the spot price, or at PEp if above, less CEE"}
      - {name: oef_cop, description: "The transfer at the spot price less PEp, if above"}
  - name: import_values
    description: Those values added over the week, for each stage that has all its hours.
    config:
      meta:
        key: [week, link, stage]
        spanish:
          description: Esos valores sumados en la semana, para cada etapa que tiene todas sus horas.
    columns:
      - {name: energy_cop, description: The hours' energy_cop added up}
      - {name: oef_cop, description: The hours' oef_cop added up}
      - {name: hours_above, description: Hours above the activation price}
  - name: import_guarantees
    description: The weekly guarantee for each link's imports, and its two adjustments.
    config:
      meta:
        result: true
        requires: [import_weeks]
        key: [date, link, kind]
        values: {msg_cop: COP}
        labels: [first_adjustment_cop, second_adjustment_cop]
        formula: >
          energy: MSG = Σ MXT × (PM, or PEp in an hour above activation, − CEE) + CC; oef: MSG = Σ MXT × (PM − PEp) over
          those hours + CC; adjustment = MSG − CC − the same sum on real transfers and prices + exchange difference
        article: CREG 140/2017 art. 9; CREG 101 066/2024 art. 9; CREG 101 097/2026 art. 8
        standing: reading
        note: >
          From regime 140. We choose between the formulas hour by hour. A week belongs to the month of its Saturday,
          whose PEp, CEE and activation price serve all seven days; those of week s−1 are inputs. The first adjustment
          prices Thursday and Friday at the same hour's highest price on the first five days of the same type. The
          second is not net of the first, and neither is carried into a later week (paragraph 3).
        spanish:
          description: La garantía semanal de las importaciones por cada enlace, y sus dos ajustes.
          formula: >-
            energía: MSG = Σ MXT × (PM, o PEp en una hora sobre el precio de activación, − CEE) + CC; OEF: MSG = Σ MXT ×
            (PM − PEp) en esas horas + CC; ajuste = MSG − CC − la misma suma con transferencias y precios reales +
            diferencia en cambio
          note: >-
            Desde el régimen de la 140. Elegimos entre las fórmulas hora por hora. Una semana pertenece al mes de su
            sábado, cuyos PEp, CEE y precio de activación rigen los siete días; los de la semana s−1 son datos de
            entrada. El primer ajuste valora el jueves y el viernes al mayor precio de la misma hora en los primeros
            cinco días del mismo tipo. El segundo no descuenta el primero, y ninguno se traslada a una semana posterior
            (parágrafo 3).
    columns:
      - {name: date, description: The Saturday that opens the week}
      - {name: kind, description: "energy, or oef for negative deviations and uncovered demand"}
      - {name: estimated_cop, description: Value of the estimated transfers}
      - {name: first_cop, description: Value of the transfers at the first adjustment}
      - {name: second_cop, description: Value of the real transfers}
      - {name: msg_cop, description: Weekly amount of guarantees (MSG)}
      - {name: first_adjustment_cop, description: First adjustment; positive is an excess; empty until it can be made}
      - {name: second_adjustment_cop, description: Second adjustment; positive is an excess; empty until it can be made}
  - name: import_deviation_shares
    description: Each agent's share of a week's guarantee for deviations.
    config:
      meta:
        key: [date, agent]
        spanish:
          description: La participación de cada agente en la garantía semanal por desviaciones.
    columns:
      - {name: date, description: The Saturday that opens the week}
      - {name: mean_pct, description: "Its mean daily share of deviations, in percent"}
      - {name: squares, description: The squared differences from that mean over the seven days}
      - {name: share_pct, description: "The agent's share, in percent"}
  - name: import_guarantee_shares
    description: Each agent's part of a week's guarantees for imports.
    config:
      meta:
        result: true
        requires: [import_weeks, import_buyers]
        key: [date, kind, agent]
        values: {share_pct: percent, guarantee_cop: COP}
        formula: "energy: VOB / Σ VOB; oef: the mean daily share of deviations + half its standard deviation"
        article: CREG 140/2017 art. 9 par. 6; CREG 101 066/2024 art. 9 par. 6; CREG 101 097/2026 art. 8 par. 6
        standing: reading
        note: >
          We take the sample standard deviation over seven days, counting a day without deviations as zero. The
          shares for deviations need not add up to 100.
        spanish:
          description: La parte de cada agente en las garantías semanales de importaciones.
          formula: >-
            energía: VOB / Σ VOB; OEF: la participación diaria promedio en las desviaciones + la mitad de su desviación
            estándar
          note: >-
            Tomamos la desviación estándar muestral de siete días, y un día sin desviaciones cuenta como cero. Los
            porcentajes por desviaciones no tienen que sumar 100.
    columns:
      - {name: date, description: The Saturday that opens the week}
      - {name: total_cop, description: MSG of all links}
      - {name: guarantee_cop, description: What the agent prepays}
  - name: spot_exposures
    description: The value of the energy that each agent will trade in the spot market (VEB).
    config:
      meta:
        key: [month, agent, covers_from, period]
        values: {veb_cop: COP}
        formula: VEB = (VCONT − CCONT − GENIDEAL + DDACIAL) × min(PB, PEp)
        article: CREG 140/2017 art. 10; CREG 101 066/2024 art. 10
        standing: stated
        spanish:
          description: El valor de la energía que cada agente transará en bolsa (VEB).
          formula: VEB = (VCONT − CCONT − GENIDEAL + DDACIAL) × mín(PB; PEp)
    columns:
      - {name: week_spot_cop_kwh, description: Weighted spot price of the last week settled}
      - {name: veb_cop, description: Value of energy in the spot market (VEB)}
  - name: market_guarantees
    description: The terms of each agent's market guarantee that hang on the scarcity prices.
    config:
      meta:
        result: true
        requires: [guarantee_positions]
        key: [month, agent, term, covers_from, period]
        values: {value_cop: COP}
        labels: [provisional]
        formula: >
          VEB = (VCONT − CCONT − GENIDEAL + DDACIAL) × min(PB, PEp); VDOEF = Σ surplus on days of positive DDOEF;
          CDOEF = −Σ shortfall and uncovered demand
        article: CREG 140/2017 art. 10; CREG 101 066/2024 art. 10; CREG 101 097/2026 art. 9
        standing: {creg_140: reading, creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          From regime 140. The month is the last one billed, and the three-month mean of ideal generation is an input.
          Unless supplied, PB is the mean of the month's last seven days, weighted by demand. By unit, VDOEF
          holds the surplus of all the agent's units on a day when one of them has a positive DDOEF. 101 097 art. 9
          gives uncovered demand's CDOEF to spot buyers, while its annex 7 charges retailers; we follow the annex.
        spanish:
          description: Los términos de la garantía de mercado de cada agente que dependen de los precios de escasez.
          formula: >-
            VEB = (VCONT − CCONT − GENIDEAL + DDACIAL) × mín(PB; PEp); VDOEF = Σ excedentes de los días con DDOEF
            positiva; CDOEF = −Σ faltantes y demanda no cubierta
          note: >-
            Desde el régimen de la 140. El mes es el último facturado, y el promedio trimestral de la generación ideal
            es un dato de entrada. Si no se suministra, PB es el promedio de los últimos siete días del mes, ponderado
            por la demanda. En la liquidación por planta, VDOEF incluye el excedente de todas las plantas del agente el
            día en que alguna tiene DDOEF positiva. El art. 9 de la 101 097 asigna el CDOEF de la demanda no cubierta a
            los compradores en bolsa, y su anexo 7, a los comercializadores; seguimos el anexo.
    columns:
      - {name: term, description: "VEB, VDOEF (to receive) or CDOEF (to pay)"}
      - {name: covers_from, description: First day of the month or week covered; empty unless VEB}
      - {name: period, description: What is covered; empty unless VEB}
      - {name: value_cop, description: The term's value}
