# A rule that iterates is a Python function. dbt sees its result as a source; `reads` are its arguments.
sources:
  - name: solvers
    schema: main
    tables:
      - name: backing_dispatch
        description: The quantity that each backing contract in force delivers on each day.
        config:
          meta:
            function: python_assets.solvers.backing:dispatch_backing
            reads: [backing_requests]
            equations:
              effective_kwh: if(dispatched, least(contracted_kwh, buyer_left_kwh, seller_left_kwh), contracted_kwh)
              seller_left_kwh: >
                if(dispatched, surplus_kwh - coalesce(sum(effective_kwh) over (
                partition by date, seller, dispatched order by registered_at, contract
                rows between unbounded preceding and 1 preceding), 0), null)
              buyer_left_kwh: >
                if(dispatched, deficit_kwh - coalesce(sum(effective_kwh) over (
                partition by date, buyer, dispatched order by registered_at, contract
                rows between unbounded preceding and 1 preceding), 0), null)
            result: true
            key: [date, contract]
            values: {effective_kwh: kWh}
            labels: [seller, buyer, dispatched]
            formula: effective = min(contracted, seller's remaining surplus, buyer's remaining deficit) if dispatched
            article: CREG 071/2006 art. 63 par. 4; CREG 101 097/2026 annex 7 §1 b
            standing: reading
            note: >
              We dispatch by plant, in order of registration and then of contract: against ODEFA under 071 and 140,
              and from 101 066 against the obligation net of DDVV, before FA. A contract is dispatched whenever its
              buyer is activated, even for 0 kWh; otherwise its whole quantity is effective.
            spanish:
              description: La cantidad que entrega cada día cada contrato de respaldo vigente.
              formula: >-
                cantidad efectiva = mín(contratada; excedente restante del vendedor; déficit restante del comprador), si
                se despacha
              note: >-
                Despachamos por planta, en orden de registro y luego de contrato: contra la ODEFA con la 071 y la 140, y
                desde la 101 066 contra la obligación neta de DDVV, antes del FA. Un contrato se despacha siempre que la
                obligación de su comprador es exigible, aun por 0 kWh; si no, toda su cantidad es efectiva.
        columns:
          - {name: seller_left_kwh, description: The seller's surplus left by earlier contracts}
          - {name: buyer_left_kwh, description: The buyer's deficit left by earlier contracts}
          - {name: effective_kwh, description: The quantity that counts}
          - {name: limited_by, description: "What set the quantity: the contract, the seller's surplus or the buyer's deficit"}
