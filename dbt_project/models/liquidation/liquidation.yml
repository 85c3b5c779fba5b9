models:
  - name: critical_hours
    description: The hours in which obligations are called.
    config:
      meta:
        result: true
        key: [date, hour]
        values: {spot_cop_kwh: COP/kWh, level: prices}
        formula: critical if PB > activation price; level = how many of the three prices PB is above (1 before 101 066)
        article: CREG 071/2006 art. 52; CREG 140/2017 arts. 11, 13; CREG 101 066/2024 arts. 13, 15; CREG 101 097/2026 arts. 2, 3
        standing: stated
        spanish:
          description: Las horas en que son exigibles las obligaciones de energía firme.
          formula: >-
            es crítica si PB > precio de escasez de activación; nivel = cuántos de los tres precios supera PB (1 antes
            de la 101 066)
    columns:
      - {name: spot_cop_kwh, description: Spot price (PB)}
      - {name: level, description: How many scarcity prices the spot price is above; 1 before regime 101 066}
  - name: critical_days
    description: The days that have a critical hour.
    config:
      meta:
        key: [date]
        spanish:
          description: Los días que tienen alguna hora crítica.
    columns:
      - {name: peak_spot_cop_kwh, description: The day's highest spot price}
  - name: critical_day_plants
    description: Each plant's ideal generation and obligation on a critical day.
    config:
      meta:
        key: [date, plant]
        kept: false
        spanish:
          description: La generación ideal y la obligación de cada planta en un día crítico.
    columns:
      - {name: excess_eve_kwh, description: Stored energy beyond the day's obligation}
      - {name: gi_kwh, description: Ideal generation (GI)}
  - name: critical_hour_generation
    description: Each plant that generates in a critical hour.
    config:
      meta:
        key: [date, hour, plant]
        kept: false
        spanish:
          description: Cada planta que genera en una hora crítica.
    columns:
      - {name: gi_kwh, description: Ideal generation (GI)}
  - name: critical_day_totals
    description: The demand and the obligations of a critical day.
    config:
      meta:
        key: [date]
        spanish:
          description: La demanda y las obligaciones de un día crítico.
    columns:
      - {name: reductions_kwh, description: Verified demand response and rationing (RDV + PGR)}
      - {name: ndc_gi_kwh, description: Ideal generation of plants not centrally dispatched}
      - {name: total_odefr_kwh, description: All obligations of the day}
      - {name: total_owed_kwh, description: "All obligations of the day, net of those sold back"}
  - name: demand_reductions
    description: Demand response and rationing, as parties that generate their reduction.
    config:
      materialized: view
      meta:
        key: [date, hour, party, role]
        kept: false
        spanish:
          description: La respuesta de la demanda y el racionamiento, como partes que generan su reducción.
    columns:
      - &party {name: party, description: "An agent, or EXPORTS, RATIONING or RETAILERS"}
      - &role {name: role, description: "generator, demand_response, rationing, exports, buyer or retailer"}
      - {name: gi_kwh, description: Ideal generation (GI)}
  - name: adjustment_factor
    description: How far obligations shrink on a critical day, or how much demand they leave uncovered.
    config:
      meta:
        result: true
        key: [date]
        values: {fa: share, dnc_kwh: kWh}
        formula: >
          by party, FA = min(1, (D − GI of small plants) / Σ owed) and DNC = D − Σ ODEFA; by unit,
          FA = min(1, (DC + RDV + PGR − GI of small plants) / Σ ODEF) and DSC = DC + k × (RDV + PGR) − Σ ODEFA
        article: CREG 071/2006 annex 7 §1; CREG 140/2017 annex 2 §1, §4; CREG 101 097/2026 annex 7 §2, §10.1
        standing: {creg_071: reading, creg_140: stated, creg_101_066: reconstructed, creg_101_097: reading}
        spanish:
          description: Cuánto se reducen las obligaciones en un día crítico, o cuánta demanda dejan sin cubrir.
          formula: >-
            por agente, FA = mín(1; (D − GI no despachada centralmente) / Σ obligación a entregar) y DNC = D − Σ ODEFA;
            por planta, FA = mín(1; (DC + RDV + PGR − GI no despachada centralmente) / Σ ODEF) y DSC = DC + k × (RDV +
            PGR) − Σ ODEFA
    columns:
      - {name: total_odef_kwh, description: The obligations that FA adjusts}
      - &provisional {name: provisional, description: Whether the row rests on the reconstructed liquidation of regime 101 066}
  - name: plant_positions
    description: Each plant's obligation on a critical day, and its surplus or deficit before backing.
    config:
      meta:
        key: [date, plant]
        values: {due_kwh: kWh}
        formula: >
          for a central plant, FA × owed by party, and max(0, owed × the share that is called − DDVV) by unit;
          for any other, its GI
        article: CREG 071/2006 art. 63 par. 4; CREG 140/2017 annex 2 §1; CREG 101 097/2026 annex 7 §1 a
        standing: {creg_071: reading, creg_140: reading, creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          Every plant is activated on a critical day; under 101 066, only one with a price that was passed.
          Imports count as central plants.
        spanish:
          description: La obligación de cada planta en un día crítico, y su excedente o déficit antes del respaldo.
          formula: >-
            para una planta despachada centralmente, FA × obligación a entregar en la liquidación por agente, y máx(0;
            obligación a entregar × fracción activada − DDVV) en la liquidación por planta; para las demás, su GI
          note: >-
            En un día crítico se activan todas las plantas; con la 101 066, solo las que tienen un precio superado. Las
            importaciones cuentan como plantas despachadas centralmente.
    columns:
      - {name: ddvv_kwh, description: The plant's verified disconnectable demand (DDVV)}
      - {name: lowest_scarcity_cop_kwh, description: The lowest scarcity price among its units; empty before regime 101 066}
      - {name: called_omefr_kwh, description: The part of its monthly obligation whose price is called}
      - {name: called_share, description: That part's share of its monthly obligation}
      - {name: due_kwh, description: The obligation against which backing is dispatched}
      - {name: odefa_kwh, description: "Adjusted daily obligation (ODEFA); empty from regime 101 066, which adjusts after backing"}
      - {name: surplus_kwh, description: "Generation, with any excess EVE if activated, beyond the obligation"}
      - {name: deficit_kwh, description: Obligation left after generation and DDVV}
      - {name: is_activated, description: Whether its obligation was called that day}
  - name: backing_requests
    description: Each contract in force on each day, with its seller's surplus and its buyer's deficit.
    config:
      meta:
        key: [date, contract]
        kept: false
        spanish:
          description: Cada contrato vigente cada día, con el excedente de su vendedor y el déficit de su comprador.
    columns:
      - {name: dispatched, description: Whether the buyer is activated that day}
  - name: published_backing
    description: Each plant's backing as XM publishes it, where the month takes it.
    config:
      meta:
        key: [date, plant]
        values: {dispatched_purchases_kwh: kWh, dispatched_sales_kwh: kWh}
        labels: [source]
        formula: an activated plant's purchases are dispatched, and all sales in the same proportion as all purchases
        article: CREG 071/2006 art. 63 par. 4
        standing: reading
        note: >
          Every buyer is activated on a critical day, except under 101 066, where the sales dispatched may therefore be
          an estimate. A seller without a called price takes the lowest among all of the day's buyers.
        spanish:
          description: El respaldo de cada planta tal como lo publica XM, cuando el mes parte de él.
          formula: >-
            las compras de una planta activada se despachan, y todas las ventas en la misma proporción que todas las
            compras
          note: >-
            En un día crítico se activan todos los compradores, salvo con la 101 066, en la que las ventas despachadas
            pueden ser por ello una estimación. Un vendedor sin precio activado toma el menor entre todos los
            compradores del día.
    columns:
      - {name: plant, description: The plant's code}
      - {name: purchases_kwh, description: Effective backing bought}
      - {name: sales_kwh, description: Effective backing sold}
      - {name: dispatched_share, description: The share of the day's purchases whose buyers are activated}
      - {name: dispatched_purchases_kwh, description: Backing bought and dispatched}
      - {name: dispatched_sales_kwh, description: Backing sold and dispatched}
      - {name: source, description: "computed, published (XM's figure) or estimated"}
  - name: plant_backing
    description: Each plant's backing bought and sold, by day.
    config:
      meta:
        key: [date, plant]
        spanish:
          description: El respaldo comprado y vendido por cada planta, por día.
    columns:
      - {name: plant, description: The plant's code}
      - {name: purchases_kwh, description: Effective backing bought}
      - {name: sales_kwh, description: Effective backing sold}
      - {name: dispatched_purchases_kwh, description: Backing bought and dispatched}
      - {name: dispatched_sales_kwh, description: Backing sold and dispatched}
  - name: buyer_shares
    description: Each agent's share of a critical hour's spot purchases.
    config:
      meta:
        key: [date, hour, agent]
        spanish:
          description: La participación de cada agente en las compras en bolsa de una hora crítica.
    columns:
      - {name: purchased_kwh, description: The agent's spot purchases}
      - {name: hour_purchased_kwh, description: All spot purchases of the hour}
      - {name: buyer_share, description: The agent's share of them}
      - {name: is_largest_buyer, description: Whether it bought most; the first by code on a tie}
  - name: oef_deviations
    description: >
      Each party's deviation from its obligation on a critical day. From regime 101 066 the rows are the units
      that have a price that day.
    config:
      meta:
        result: true
        key: [date, party, role, plant, price_kind]
        values: {odefa_kwh: kWh, ddoef_kwh: kWh}
        labels: [provisional]
        formula: by party, DDOEF = GI + cover − ODEFA; by unit, DDOEF = GI − ODEFA
        article: CREG 071/2006 annex 7 §2; CREG 140/2017 annex 2 §2; CREG 101 097/2026 annex 7 §6
        standing: {creg_071: reading, creg_140: stated, creg_101_066: reconstructed, creg_101_097: reading}
        spanish:
          description: >-
            La desviación diaria de cada parte frente a su obligación en un día crítico. Desde el régimen de la 101 066
            hay una fila por cada planta y precio que rige ese día.
          formula: por agente, DDOEF = GI + cobertura − ODEFA; por planta, DDOEF = GI − ODEFA
    columns:
      - {name: plant, description: The unit's plant; empty before regime 101 066}
      - {name: price_kind, description: The unit's scarcity price; empty before regime 101 066 or if it is a buyer's}
      - {name: cover_kwh, description: "Net dispatched backing and DDVV; 0 for a unit, whose ODEFA holds them"}
      - {name: odefa_kwh, description: Adjusted daily obligation (ODEFA)}
      - *provisional
  - name: ptb
    description: The price at which spot trades settle in a critical hour.
    config:
      meta:
        result: true
        key: [date, hour]
        values: {ptb_cop_kwh: COP/kWh}
        labels: [provisional]
        formula: PTB = PEp; under 101 066, Σ [OHEF × unit's price + (GI − OHEF) × PB] / (DC − GI of small plants)
        article: CREG 071/2006 art. 55; CREG 140/2017 art. 15; CREG 101 066/2024 art. 15; CREG 101 097/2026 art. 5
        standing: {creg_071: stated, creg_140: stated, creg_101_066: reconstructed, creg_101_097: reading}
        note: >
          Resolution 101 066 states the formula, but the OHEF in it is reconstructed; a unit whose price is a
          buyer's enters at the spot price. The formula of 101 097 is lost in our copy, and its legend is that of PEp.
        spanish:
          description: El precio al que se liquidan las transacciones en bolsa en una hora crítica.
          formula: >-
            PTB = PEp; con la 101 066, Σ [OHEF × precio de escasez de la planta + (GI − OHEF) × PB] / (DC − GI no
            despachada centralmente)
          note: >-
            La Resolución 101 066 da la fórmula, pero su OHEF es una reconstrucción; una planta cuyo precio es el de un
            comprador entra al precio de bolsa. Nuestra copia de la 101 097 no trae la fórmula, y sus definiciones son
            las del PEp.
    columns:
      - {name: ptb_cop_kwh, description: Price of spot transactions (PTB)}
      - {name: dc_kwh, description: Domestic demand of the hour}
      - {name: units_cop, description: What the units that generate earn; empty except under regime 101 066}
      - {name: ndc_gi_kwh, description: Ideal generation of plants not centrally dispatched}
      - *provisional
  - name: hourly_balances
    description: What spot buyers receive or pay so that a critical hour sums to zero.
    config:
      meta:
        key: [date, hour]
        values: {balance_cop: COP}
        formula: balance = −Σ of the hour's other lines
        article: CREG 140/2017 annex 2, last paragraph; CREG 101 097/2026 annex 7 §12
        standing: {creg_071: reading, creg_140: stated, creg_101_066: reconstructed, creg_101_097: stated}
        note: Both annexes share an hour's excess or lack by spot purchases. We do the same under 071 and 101 066.
        spanish:
          description: Lo que reciben o pagan los compradores en bolsa para que una hora crítica sume cero.
          formula: balance = −Σ de las demás partidas de la hora
          note: >-
            Ambos anexos reparten el sobrante o el faltante de la hora a prorrata de las compras en bolsa. Hacemos lo
            mismo con la 071 y la 101 066.
    columns:
      - {name: balance_cop, description: What the buyers share}
  - name: liquidation
    description: The money that moves in each critical hour. Positive is paid to the party; lines of zero are left out.
    config:
      meta:
        result: true
        key: [date, hour, party, role, concept]
        values: {amount_cop: COP}
        labels: [provisional]
        formula: >
          surplus, price adjustment, shortfall, uncovered demand, exports and export rent, each rounded to the
          centavo, and the buyers' balance that brings the hour to zero
        article: CREG 071/2006 annex 7; CREG 140/2017 annex 2; CREG 101 066/2024 arts. 10, 15, 25; CREG 101 097/2026 annex 7
        standing: {creg_071: reading, creg_140: reading, creg_101_066: reconstructed, creg_101_097: reading}
        note: The hour's odd centavos go into its largest buyer's balance.
        spanish:
          description: >-
            El dinero que se mueve en cada hora crítica. Un valor positivo se paga a la parte; se omiten las partidas en
            cero.
          formula: >-
            excedente, ajuste de precio, faltante, demanda no cubierta, exportaciones y renta de exportación, cada uno
            redondeado al centavo, y el balance de los compradores que lleva la hora a cero
          note: El residuo del redondeo de la hora va al balance de su mayor comprador.
    columns:
      - {name: amount_cop, description: Amount; positive is paid to the party}
      - *provisional
      - {name: odd_centavos_cop, description: What rounding left over and this row takes}
