models:
  - name: month_ocv_components
    description: The other variable costs in PE (OCV), from their four components. A supplied `ocv_pe` prevails.
    config:
      meta:
        key: [month]
        formula: OCV = CEE or CERE + FAZNI + the levy of Law 99 of 1993 + AGC per kWh of demand
        article: CREG 071/2006 annex 1.4
        standing: stated
        note: >
          Each component is an input, dated by the month priced, since the charge and AGC come from months already
          billed. With any of them missing there is no sum. `ocv_thermal` and `ocv_hydro` are always supplied whole.
        spanish:
          description: >-
            Los otros costos variables del PE (OCV), a partir de sus cuatro componentes. Prevalece un `ocv_pe`
            suministrado.
          formula: OCV = CEE o CERE + FAZNI + aporte de la Ley 99 de 1993 + AGC por kWh de demanda
          note: >-
            Cada componente es un dato de entrada, fechado por el mes del precio, pues el cargo y el AGC vienen de meses
            ya facturados. Si falta alguno no hay suma. `ocv_thermal` y `ocv_hydro` siempre se suministran completos.
    columns:
      - {name: charge_cop_kwh, description: CEE or CERE}
      - {name: fazni_cop_kwh, description: The levy for areas off the grid (FAZNI)}
      - {name: law99_cop_kwh, description: The environmental levy of Law 99 of 1993}
      - {name: agc_cop_kwh, description: The last month billed's cost of frequency control (AGC) over its demand}
      - {name: ocv_cop_kwh, description: Other variable costs (OCV)}
  - name: month_rationing_costs
    description: The month's cost of rationing.
    config:
      meta:
        key: [month]
        spanish:
          description: El costo de racionamiento del mes.
    columns:
      - {name: rationing_cop_kwh, description: Second step of the cost of rationing}
  - name: month_ndc_commitments
    description: The ENFICC that small plants with contracts declared for some day of the month.
    config:
      meta:
        key: [month, plant, valid_from]
        spanish:
          description: >-
            La ENFICC que declararon para algún día del mes las plantas no despachadas centralmente que tienen
            contratos.
    columns:
      - {name: valid_to, description: Last day in force within the month}
  - name: month_peak_prices
    description: The daily PBP that the month's indices look back on.
    config:
      meta:
        key: [month, priced_on]
        spanish:
          description: Los PBP diarios que consultan los índices del mes.
    columns:
      - {name: priced_on, description: The day of the price}
  - name: month_import_transfers
    description: The hours of the weeks of imports that open in the month.
    config:
      meta:
        key: [week, link, date, hour]
        spanish:
          description: Las horas de las semanas de importación que empiezan en el mes.
    columns:
      - {name: date, description: Operating day}
      - {name: week, description: The Saturday that opens the week}
  - name: month_test_runs
    description: The month's availability tests, and the failures of other months that reach it.
    config:
      meta:
        key: [month, plant, tested_on, hour]
        spanish:
          description: Las pruebas de disponibilidad del mes, y las fallidas de otros meses que lo afectan.
    columns:
      - {name: tested_on, description: The day of the test}
      - {name: is_passed, description: Whether generation was within the tolerance}
      - {name: passed_on, description: The day of the plant's first success from this test on}
      - {name: outcome, description: "passed; passed_on_repeat if it failed and a timely repeat passed; or failed"}
