# Money that moves between agents besides the liquidation. Each result sums to zero and reaches the statements.
models:
  - name: ndc_charges
    description: The charge on each small plant that gave less than its ENFICC on a day when it was called.
    config:
      meta:
        key: [date, plant]
        values: {amount_cop: COP}
        formula: amount = −CERE × (ENFICC − real generation), on a day when PB passes the trigger
        article: CREG 071/2006 art. 56, as amended by CREG 101 069/2025 art. 8; CREG 140/2017 art. 16
        standing: stated
        note: >
          The trigger is the activation price, which under 101 066 is the lowest of the three. 101 069 replaced the
          triggers by group of 101 066 art. 16; the parameter `ndc_by_group` brings them back.
        spanish:
          description: >-
            El cobro a cada planta no despachada centralmente que entregó menos que su ENFICC un día en que le fue
            exigible.
          formula: valor = −CERE × (ENFICC − generación real), el día en que PB supera el precio que la hace exigible
          note: >-
            Ese precio es el de activación, que con la 101 066 es el menor de los tres. La 101 069 sustituyó los precios
            por grupo del art. 16 de la 101 066; el parámetro `ndc_by_group` los restablece.
    columns:
      - {name: trigger_cop_kwh, description: The scarcity price that calls the plant}
      - {name: real_kwh, description: The day's real generation}
      - &amount {name: amount_cop, description: Amount; positive is paid to the agent}
  - name: ndc_returns
    description: Those charges, returned by commercial demand.
    config:
      meta:
        key: [month, agent]
        values: {amount_cop: COP}
        formula: the month's sum × the retailer's share of commercial demand
        article: CREG 071/2006 art. 56
        standing: reading
        spanish:
          description: Esos cobros, devueltos a prorrata de la demanda comercial.
          formula: la suma del mes × la participación del comercializador en la demanda comercial
    columns: &retailer_columns
      - {name: agent, description: The agent's code}
      - {name: total_cop, description: The month's sum to share}
      - {name: basis_kwh, description: The retailer's energy of the month by which it is shared}
      - {name: whole_basis_kwh, description: That of all retailers}
      - {name: share_cop, description: The retailer's share}
      - {name: odd_centavos_cop, description: What rounding left over and this row takes}
      - *amount
  - name: ndc_shortfalls
    description: The charges on small plants below their ENFICC, and their return to retailers.
    config:
      meta:
        result: true
        requires: [ndc_commitments]
        key: [month, concept, agent, plant, date]
        values: {amount_cop: COP}
        formula: shortfall = −CERE × (ENFICC − real generation); the return shares the sum by commercial demand
        article: CREG 071/2006 art. 56, as amended by CREG 101 069/2025 art. 8; CREG 140/2017 art. 16
        standing: reading
        note: The charge is stated. We share it by the whole month's demand, and odd centavos go to the largest share.
        spanish:
          description: >-
            Los cobros a plantas no despachadas centralmente que no alcanzan su ENFICC, y su devolución a los
            comercializadores.
          formula: >-
            faltante = −CERE × (ENFICC − generación real); la devolución reparte la suma a prorrata de la demanda
            comercial
          note: >-
            El cobro es expreso. Lo repartimos según la demanda de todo el mes, y el residuo del redondeo va a la cuota
            mayor.
    columns:
      - {name: concept, description: ndc_shortfall or ndc_return}
      - {name: plant, description: The plant charged; empty for a return}
      - {name: date, description: The day charged; empty for a return}
      - &provisional {name: provisional, description: Whether the row rests on the reconstructed liquidation of regime 101 066}
  - name: self_supply_charges
    description: What each cogenerator's or self-generator's retailer pays in an hour.
    config:
      meta:
        key: [date, hour, site]
        values: {amount_cop: COP}
        formula: amount = −(drawn − covered) × (PB − PEp), when PB is above the threshold; for a cogenerator, only if obligations exceed demand
        article: CREG 140/2017 arts. 19, 26; CREG 101 066/2024 arts. 20, 27; CREG 101 097/2026 arts. 10, 17
        standing: reading
        note: >
          Obligations are compared with demand by the day, as those assigned, before stored energy or OEFV, against D.
          Without a baseline, we take the article's max(0, connection − capacity) as the baseline.
        spanish:
          description: Lo que paga en una hora el comercializador de cada cogenerador o autogenerador.
          formula: >-
            valor = −(consumido − cubierto) × (PB − PEp), cuando PB supera el umbral; para un cogenerador, solo si las
            obligaciones superan la demanda
          note: >-
            Las obligaciones asignadas, antes de la energía embalsada y de la OEFV, se comparan con la demanda D día por
            día. Sin línea base, tomamos como tal el máx(0; conexión − capacidad) del artículo.
    columns:
      - {name: total_odefr_kwh, description: All obligations assigned for the day}
      - {name: is_returned, description: "Whether obligations exceed demand, so that retailers get the charge back"}
      - {name: covered_kwh, description: The baseline; none for a cogenerator}
      - *amount
  - name: self_supply_returns
    description: Those charges, returned by commercial demand.
    config:
      meta:
        key: [month, agent]
        values: {amount_cop: COP}
        formula: the month's sum × the retailer's share of commercial demand
        article: CREG 140/2017 arts. 19, 26
        standing: reading
        spanish:
          description: Esos cobros, devueltos a prorrata de la demanda comercial.
          formula: la suma del mes × la participación del comercializador en la demanda comercial
    columns: *retailer_columns
  - name: self_supply_balances
    description: Self-generators' charges of a day when obligations do not exceed demand, shared among spot buyers.
    config:
      meta:
        key: [date, hour, agent]
        values: {amount_cop: COP}
        formula: the hour's sum × the agent's share of spot purchases
        article: CREG 140/2017 art. 26; CREG 101 097/2026 art. 17, annex 7 §12
        standing: reading
        note: The article charges in any scarcity, and does not say where a charge goes that it does not return.
        spanish:
          description: >-
            Los cobros a autogeneradores de un día en que las obligaciones no superan la demanda, repartidos entre los
            compradores en bolsa.
          formula: la suma de la hora × la participación del agente en las compras en bolsa
          note: El artículo cobra en toda escasez, y no dice adónde va un cobro que no devuelve.
    columns:
      - {name: total_cop, description: The hour's sum to share}
      - {name: whole_purchased_kwh, description: All spot purchases of the hour}
      - {name: share_cop, description: The buyer's share}
      - {name: odd_centavos_cop, description: What rounding left over and this row takes}
      - *amount
  - name: self_supply_collections
    description: The month's collections for cogenerators and self-generators, and their return to retailers.
    config:
      meta:
        result: true
        requires: [self_supply]
        key: [month, concept, agent, site]
        values: {amount_cop: COP}
        formula: charge = −Σ energy beyond the baseline × (PB − PEp); the return shares the sum by commercial demand
        article: CREG 140/2017 arts. 19, 26; CREG 101 066/2024 arts. 20, 27; CREG 101 097/2026 arts. 10, 17
        standing: reading
        note: >
          From regime 140. On a day when the obligations assigned do not exceed demand, only self-generators are
          charged, and that goes to the hour's spot buyers as self_supply_balance.
        spanish:
          description: >-
            Los recaudos del mes por cogeneradores y autogeneradores, y su devolución a los comercializadores.
          formula: >-
            cobro = −Σ energía por encima de la línea base × (PB − PEp); la devolución reparte la suma a prorrata de la
            demanda comercial
          note: >-
            Desde el régimen de la 140. El día en que las obligaciones asignadas no superan la demanda solo se cobra a
            los autogeneradores, y eso va a los compradores en bolsa de la hora como balance por autoabastecimiento.
    columns:
      - {name: concept, description: "cogenerator_charge, self_generator_charge, self_supply_return or self_supply_balance"}
      - {name: agent, description: The retailer charged or repaid}
      - {name: site, description: The site charged; empty for a return}
      - *provisional
  - name: rationing_balances
    description: What is left over of each critical hour's rationing, on a day when a generator fell short.
    config:
      meta:
        key: [date, hour]
        values: {balance_cop: COP}
        formula: >
          balance = what the liquidation credited to RATIONING + top-up;
          top-up = k × PGR × max(0, second step of the cost of rationing − PB) × Σ abs(negative DDOEF) / (the same + DNC)
        article: CREG 071/2006 art. 54
        standing: reading
        spanish:
          description: Lo que queda del racionamiento de cada hora crítica, el día en que un generador incumplió.
          formula: >-
            balance = lo liquidado a la demanda racionada + complemento; complemento = k × PGR × máx(0; segundo escalón
            del costo de racionamiento − PB) × Σ abs(DDOEF negativas) / (lo mismo + DNC)
    columns:
      - {name: pgr_kwh, description: Rationing (PGR)}
      - {name: spot_cop_kwh, description: Spot price (PB)}
      - {name: liquidated_cop, description: What the liquidation credited to RATIONING}
      - {name: short_kwh, description: The day's negative deviations}
      - {name: top_up_cop, description: What the generators that fell short pay beyond the spot price}
      - {name: balance_cop, description: The balance that no generator earns}
  - name: rationing_charges
    description: Who provides each day's balance.
    config:
      meta:
        key: [date, agent]
        values: {amount_cop: COP}
        formula: RATIONING gives what it was credited, and generators the rest by their negative DDOEF
        article: CREG 071/2006 art. 54
        standing: reading
        spanish:
          description: Quién aporta el balance de cada día.
          formula: >-
            la demanda racionada entrega lo que se le liquidó, y los generadores el resto, a prorrata de su DDOEF
            negativa
    columns:
      - {name: agent, description: "A generator that fell short, or RATIONING"}
      - {name: total_cop, description: "What the generators share, or what RATIONING was credited"}
      - {name: short_kwh, description: The agent's negative deviations}
      - {name: whole_short_kwh, description: All negative deviations of the day}
      - *amount
  - name: rationing_returns
    description: The balances, returned by energy rationed.
    config:
      meta:
        key: [month, agent]
        values: {amount_cop: COP}
        formula: the month's sum × the retailer's share of the energy rationed
        article: CREG 071/2006 art. 54
        standing: reading
        spanish:
          description: Los balances, devueltos a prorrata de la energía racionada.
          formula: la suma del mes × la participación del comercializador en la energía racionada
    columns: *retailer_columns
  - name: rationing_surplus
    description: The balance that rationing leaves when a generator falls short, and its return to retailers.
    config:
      meta:
        result: true
        requires: [retailer_rationing]
        key: [month, concept, agent, date]
        values: {amount_cop: COP}
        labels: [provisional]
        formula: balance = what RATIONING was credited + the generators' top-up, returned by the month's energy rationed
        article: CREG 071/2006 art. 54
        standing: {creg_071: reading, creg_140: reading, creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          The article gives no formula. We hold rationing in a critical hour of a day with a negative DDOEF to be caused
          by it. The party RATIONING hands over what the liquidation credited to it; under 101 097 the liquidation has
          already paid retailers. The generators that fell short top the price up to the cost of rationing, for the
          share that annex 7 gives them. Nobody tops up uncovered demand's share.
        spanish:
          description: >-
            El balance que deja el racionamiento cuando un generador incumple, y su devolución a los comercializadores.
          formula: >-
            balance = lo liquidado a la demanda racionada + el complemento de los generadores, devuelto a prorrata de la
            energía racionada del mes
          note: >-
            El artículo no da fórmula. Entendemos que el racionamiento en una hora crítica de un día con DDOEF negativa
            se debe a ella. La parte RATIONING entrega lo que le abonó la liquidación; con la 101 097 la liquidación ya
            pagó a los comercializadores. Los generadores que incumplieron completan el precio hasta el costo de
            racionamiento, en la proporción que les da el anexo 7. Nadie completa la parte de la demanda no cubierta.
    columns:
      - {name: concept, description: rationing_balance or rationing_return}
      - {name: agent, description: "The agent's code, or RATIONING"}
      - {name: date, description: The day rationed; empty for a return}
      - *provisional
  - name: daily_stored_energy
    description: The energy sold and stored that counts.
    config:
      meta:
        key: [date, plant]
        requires: [stored_energy]
        spanish:
          description: La energía vendida y embalsada que cuenta.
  - name: stored_energy_hours
    description: The cost of the demand that stored energy left uncovered in a critical hour.
    config:
      meta:
        key: [date, hour]
        values: {exact_cop: COP}
        formula: cost = the hour's charge for uncovered demand × EVEA / (max(0, DNC − EVEA) + EVEA)
        article: CREG 101 066/2024 art. 21A; CREG 101 097/2026 art. 12
        standing: {creg_101_066: reconstructed, creg_101_097: reading}
        spanish:
          description: El costo de la demanda que la energía embalsada dejó sin cubrir en una hora crítica.
          formula: costo = el cobro de la hora por demanda no cubierta × EVEA / (máx(0; DNC − EVEA) + EVEA)
    columns:
      - {name: uncovered_cop, description: What the liquidation charged for uncovered demand}
      - {name: evea_kwh, description: All plants' EVEA}
      - {name: unassigned_kwh, description: The demand that would be uncovered without stored energy}
      - {name: exact_cop, description: The cost before rounding}
  - name: stored_energy_reliefs
    description: The part of that cost that each retailer bore by its spot purchases; under 101 097, that each generator must bear.
    config:
      meta:
        key: [month, agent]
        values: {amount_cop: COP}
        formula: Σ the hour's cost × the agent's share of spot purchases
        article: CREG 101 066/2024 art. 21A; CREG 101 097/2026 art. 12
        standing: {creg_101_066: reconstructed, creg_101_097: reading}
        spanish:
          description: >-
            La parte de ese costo que cada comercializador asumió por sus compras en bolsa; con la 101 097, la que debe
            asumir cada generador.
          formula: Σ costo de la hora × participación del agente en las compras en bolsa
    columns: [*amount]
  - name: stored_energy_charges
    description: The opposite of those parts, shared by commercial demand.
    config:
      meta:
        key: [month, agent]
        values: {amount_cop: COP}
        formula: the month's sum × the retailer's share of commercial demand
        article: CREG 101 066/2024 art. 21A; CREG 101 097/2026 art. 12
        standing: {creg_101_066: reconstructed, creg_101_097: reading}
        spanish:
          description: La contrapartida de esas partes, a prorrata de la demanda comercial.
          formula: la suma del mes × la participación del comercializador en la demanda comercial
    columns: *retailer_columns
  - name: stored_energy_costs
    description: What moves the cost of the demand that stored energy left uncovered to those who must bear it.
    config:
      meta:
        result: true
        requires: [stored_energy]
        key: [month, concept, agent]
        values: {amount_cop: COP}
        labels: [provisional]
        formula: generators bear the cost by their spot purchases, and retailers the rest by commercial demand
        article: CREG 101 066/2024 art. 21A; CREG 101 097/2026 art. 12
        standing: {creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          The liquidation charges uncovered demand to spot buyers under 101 066 and to retailers under 101 097, and
          these lines make up the difference. The third cause in 101 066, the EGR of resolution 101 058 of 2024, is not
          modelled. A buyer is a retailer unless it represents a plant and has no commercial demand.
        spanish:
          description: >-
            Lo que traslada a quienes deben asumirlo el costo de la demanda que la energía embalsada dejó sin cubrir.
          formula: >-
            los generadores asumen el costo a prorrata de sus compras en bolsa, y los comercializadores el resto, a
            prorrata de la demanda comercial
          note: >-
            La liquidación cobra la demanda no cubierta a los compradores en bolsa con la 101 066 y a los
            comercializadores con la 101 097, y estas partidas cubren la diferencia. No se modela la tercera causa de la
            101 066, la EGR de la Resolución 101 058 de 2024. Un comprador es comercializador, salvo que represente una
            planta y no tenga demanda comercial.
    columns:
      - {name: concept, description: stored_energy_relief or stored_energy_charge}
      - *provisional
