models:
  - name: oef_sale_payments
    description: What a plant pays each day for the obligation that it bought back (OEFV). It lowers VD and RRT.
    config:
      meta:
        requires: [oef_sales]
        key: [date, plant]
        values: {payment_cop: COP}
        formula: payment = OEFV × the auction's price / 1000 × TRM
        article: CREG 071/2006 art. 68
        standing: reconstructed
        note: >
          The article names only the price, and resolution 051 of 2012, which we lack, has replaced it.
          We take it as supplied, with no indexation, at RRID's TRM.
        spanish:
          description: Lo que paga cada día una planta por su OEF de venta (OEFV). Reduce el VD y la RRT.
          formula: pago = OEFV × precio de la subasta / 1000 × TRM
          note: >-
            El artículo solo nombra el precio, y lo sustituyó la Resolución 051 de 2012, que no tenemos. Lo tomamos como
            se suministra, sin indexar, a la TRM de la RRID.
    columns:
      - {name: payment_cop, description: What the plant pays}
  - name: oef_estimates
    description: Each plant's daily obligation by day type, as estimated before the month closes.
    config:
      meta:
        result: true
        requires: [prior_demand]
        key: [month, plant, day_type]
        values: {odefr_kwh: kWh}
        formula: ODEFR(type) = OMEFR × DC(m−1, type) / (DC(m−1) × days of the type in m−1)
        article: CREG 071/2006 annex 1.2
        standing: reading
        note: The formula is lost in our copy, and follows from its legend. It needs no input of the month's own days.
        spanish:
          description: La obligación diaria de cada planta por tipo de día, estimada antes del cierre del mes.
          formula: ODEFR(tipo) = OMEFR × DC(m−1, tipo) / (DC(m−1) × días del tipo en m−1)
          note: >-
            Nuestra copia no trae la fórmula, que se deduce de sus definiciones. No requiere datos de los días del
            propio mes.
    columns:
      - {name: odefr_kwh, description: Estimated obligation for one day of the type}
  - name: oef_hourly
    description: The system's obligation for each hour.
    config:
      meta:
        result: true
        key: [date, hour]
        values: {oeft_kwh: kWh}
        formula: OEFT = Σ (ODEFR − OEFV) × DC(h) / DC(day)
        article: CREG 071/2006 annex 1.3
        standing: reading
        note: The formula is lost in our copy, and follows from its legend. A day with no demand has no rows.
        spanish:
          description: La obligación de energía firme total del sistema en cada hora.
          formula: OEFT = Σ (ODEFR − OEFV) × DC(h) / DC(día)
          note: Nuestra copia no trae la fórmula, que se deduce de sus definiciones. Un día sin demanda no tiene filas.
    columns:
      - {name: total_odefr_kwh, description: All obligations of the day}
      - {name: total_owed_kwh, description: "All obligations of the day, net of those sold back"}
      - {name: dc_kwh, description: Domestic demand of the hour}
      - {name: day_dc_kwh, description: Domestic demand of the day}
      - {name: oeft_kwh, description: Total hourly obligation (OEFT)}
  - name: rrid_stops
    description: The days on which a failed availability test stops a plant's pay.
    config:
      meta:
        key: [date, plant]
        requires: [test_runs]
        spanish:
          description: Los días en que una prueba de disponibilidad fallida suspende la remuneración de una planta.
    columns:
      - {name: failed_on, description: The day of the failed test that stops it}
  - name: availability_tests
    description: Each availability test with its outcome, and each further day on which RRID stops.
    config:
      meta:
        result: true
        requires: [test_runs]
        key: [date, plant, hour]
        values: {is_stopped: ""}
        labels: [outcome, failed_on]
        formula: >
          passed if generation ≥ 95% of the target; with no success within three days of a failure, availability
          counts as zero in RRID from the last real generation until a test is passed
        article: 2016 overview paper section VII
        standing: reconstructed
        note: >
          The governing text is resolution 085 of 2007 as amended, which we lack. The draw's probability is lost, so
          tests are an input. Pay stops the day after `last_generated_on` and resumes on the day of the success, so
          loading a failure can make earlier months stale. The price of a test's energy is not computed.
        spanish:
          description: Cada prueba de disponibilidad con su resultado, y los demás días en que se suspende la RRID.
          formula: >-
            es exitosa si la generación ≥ 95 % del objetivo; si no hay éxito en los tres días siguientes a una falla, la
            disponibilidad cuenta como cero en la RRID desde la última generación real hasta una prueba exitosa
          note: >-
            Rige la Resolución 085 de 2007 con sus modificaciones, que no tenemos. Falta la probabilidad del sorteo, así
            que las pruebas son un dato de entrada. La remuneración se suspende el día siguiente al último con
            generación y se reanuda el día de la prueba exitosa, de modo que cargar una falla puede desactualizar meses
            anteriores. No se calcula el precio de la energía de la prueba.
    columns:
      - {name: date, description: Operating day}
      - {name: hour, description: The test's first hour; empty on a day without a test}
      - {name: is_stopped, description: Whether only backed energy is paid that day}
