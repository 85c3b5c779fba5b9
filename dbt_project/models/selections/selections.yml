# A selection holds the rows of a long-lived input that one month uses, and only selections read such inputs.
# A month goes stale when its selections change, so a corrected index rebuilds only the months that use it.
models:
  - name: month_parameters
    description: The regime and the dated parameters in force in each month.
    config:
      meta:
        key: [month]
        spanish:
          description: El régimen y los parámetros vigentes en cada mes.
    columns:
      - {name: month, description: The month settled}
      - {name: prefer_published, description: Whether the run takes XM's prices over computed ones}
      - {name: prefer_terms, description: Whether the run starts from XM's terms even where it has assignments}
      - {name: through, description: The day up to which a month in progress is settled}
      - {name: is_preliminary, description: Whether the month is in progress}
      - {name: has_pme, description: Whether the regime has PME}
      - {name: has_pei, description: Whether the regime has PEI and so three scarcity prices}
      - {name: liquidates_exports, description: Whether exports enter the liquidation}
      - {name: liquidates_by_unit, description: Whether the liquidation is by plant and price kind}
      - {name: calls_by_price, description: Whether each scarcity price calls its own obligations; otherwise the highest calls all}
      - {name: nets_contracts, description: Whether energy sold in contracts is left out of the price adjustment}
      - {name: charges_retailers, description: Whether retailers bear uncovered demand and receive rationing's surplus}
      - {name: checks_sellers, description: Whether a seller of backing must be available for its obligation and its sales}
      - {name: is_reconstructed, description: Whether we lack the regime's annex 7 and mark its results provisional}
      - {name: law_read_until, description: The date up to which we have read the law; empty unless the month passes it}
      - {name: first_day, description: The month's first day}
      - {name: last_day, description: "The month's last day, or the last one settled of a month in progress"}
      - {name: charge_year_start, description: The December that opens the month's charge year}
  - name: month_plants
    description: The plants registered on some day of the month.
    config:
      meta:
        key: [month, plant, valid_from]
        spanish:
          description: Las plantas registradas algún día del mes.
    columns:
      - {name: valid_to, description: Last day in force within the month}
      - {name: is_central, description: Whether it is centrally dispatched; imports are}
  - name: term_sources
    description: Whether the month starts from XM's published terms, as it does when no assignment is in force.
    config:
      meta:
        key: [month]
        spanish:
          description: Si el mes parte de los datos publicados por XM, como ocurre cuando no hay asignaciones vigentes.
    columns:
      - {name: takes_obligations, description: "Whether obligations, their prices and PEp are XM's"}
      - {name: takes_backing, description: Whether each plant's backing is XM's}
  - name: daily_published
    description: XM's terms by day that the month starts from.
    config:
      meta:
        key: [date, variable, key]
        spanish:
          description: Los datos diarios de XM de los que parte el mes.
  - name: month_assignments
    description: The assignments in force in the month.
    config:
      meta:
        key: [month, assignment]
        spanish:
          description: Las asignaciones vigentes en el mes.
    columns:
      - {name: assigned_price_usd_mwh, description: Price of the charge as assigned}
      - {name: assigned_month, description: Month of the auction whose price it takes}
      - {name: indexed_to_month, description: The November that its price is indexed to; empty if it is not indexed}
      - {name: target_year_start, description: First of the twelve months whose target demand divides the obligation}
  - name: month_targets
    description: The target demands that the month's obligations need.
    config:
      meta:
        key: [month, target_month]
        spanish:
          description: Las demandas objetivo que requieren las obligaciones del mes.
    columns:
      - {name: target_month, description: The month whose target demand this is}
  - name: month_indices
    description: The index values that the month's formulas may ask for; empty where not supplied.
    config:
      meta:
        key: [month, term, index_month]
        spanish:
          description: Los valores de índices que pueden pedir las fórmulas del mes; vacíos si no se suministraron.
    columns:
      - {name: term, description: The term of a formula that it supplies}
      - {name: index_month, description: The month of the series that is read}
  - name: month_exchange_rates
    description: The exchange rate that each formula takes; empty where none is recent enough.
    config:
      meta:
        key: [month, used_by]
        spanish:
          description: La tasa de cambio que toma cada fórmula; vacía si ninguna es suficientemente reciente.
    columns:
      - {name: used_by, description: The result that takes it}
      - {name: needed_on, description: The day whose TRM applies}
      - {name: rate_date, description: Date of the latest rate on or before that day}
      - {name: trm_cop_usd, description: Exchange rate (TRM)}
  - name: month_published
    description: XM's monthly figures that may stand in for ours.
    config:
      meta:
        key: [month, variable, key]
        spanish:
          description: Las cifras mensuales de XM que pueden sustituir a las nuestras.
  - name: month_heat_rates
    description: The heat rates in force on the first of the month.
    config:
      meta:
        key: [month, plant, fuel]
        spanish:
          description: Los consumos térmicos específicos vigentes el primer día del mes.
    columns:
      - {name: priced_fuel, description: The fuel whose reference cost applies}
  - name: month_declarations
    description: Each plant's fuel declarations of its latest month declared on time, and the late ones since.
    config:
      meta:
        key: [month, plant, declaration]
        formula: on time if declared before 09:30 on the fifth business day from the end of the month before
        article: CREG 140/2017 art. 4
        standing: reading
        note: >
          The month's last business day counts as the first. Plants without OEF are left out,
          since paragraph 2 caps declarations at the OEF.
        spanish:
          description: >-
            Las declaraciones de combustible del último mes que cada planta declaró a tiempo, y las extemporáneas
            posteriores.
          formula: >-
            es oportuna si se declaró antes de las 09:30 del quinto día hábil contado desde el fin del mes anterior
          note: >-
            El último día hábil del mes cuenta como el primero. Se excluyen las plantas sin OEF, pues el parágrafo 2
            limita las declaraciones a la OEF.
    columns:
      - {name: declaration, description: Its number among the plant's declarations}
      - {name: declared_for, description: The month it was declared for}
      - {name: deadline, description: When it was due}
      - {name: is_on_time, description: Whether it was declared before the deadline}
  - name: price_sources
    description: Whether each price of the month is computed or taken from XM.
    config:
      meta:
        key: [month, variable]
        spanish:
          description: Si cada precio del mes se calcula o se toma de XM.
    columns:
      - {name: has_inputs, description: Whether the input that starts its calculation was supplied}
      - {name: is_published, description: Whether XM's figure was supplied}
      - {name: source, description: "computed, published (XM's figure) or estimated"}
  - name: month_contract_plants
    description: The plants that serve their agents' energy contracts on some day of the month.
    config:
      meta:
        key: [month, plant, valid_from]
        spanish:
          description: Las plantas que atienden los contratos de energía de su agente algún día del mes.
    columns:
      - {name: valid_to, description: Last day in force within the month}
  - name: daily_contracts
    description: The backing and last-resort contracts in force on each day.
    config:
      meta:
        key: [date, contract]
        formula: a last-resort contract is dispatched with the backing contracts, from its asset's ideal generation
        article: CREG 071/2006 arts. 74, 75; 2016 overview paper section VI.C
        standing: reconstructed
        note: >
          The governing text is resolution 153 of 2011, which we lack. Such a contract's name begins with
          `last resort`. The ceiling on the asset's fuel cost is not checked.
        spanish:
          description: Los contratos de respaldo y de última instancia vigentes cada día.
          formula: >-
            un contrato de última instancia se despacha con los de respaldo, desde la generación ideal de su activo
          note: >-
            Rige la Resolución 153 de 2011, que no tenemos. El nombre de un contrato así empieza por `last resort`. No
            se verifica el techo del costo de combustible del activo.
    columns:
      - {name: seller, description: The selling plant or last-resort asset}
      - {name: is_last_resort, description: Whether the seller is a last-resort asset}
      - {name: contracted_kwh, description: Quantity registered for the day}
  - name: daily_oef_sales
    description: The obligations sold in reconfiguration auctions, by day.
    config:
      meta:
        key: [date, plant]
        spanish:
          description: Las OEF de venta de las subastas de reconfiguración, por día.
    columns:
      - {name: oefv_kwh, description: Obligation sold (OEFV)}
