# A model that `requires` an input table is skipped in a month without it.
# A table of periods, such as ndc_commitments, is supplied only in the months that its rows cover.
models:
  - name: linked_prices
    description: The scarcity prices that the linked rules take.
    config:
      meta:
        key: [month]
        values: {threshold_cop_kwh: COP/kWh}
        formula: threshold = the activation price; under 101 066, PES
        article: CREG 140/2017 arts. 16, 19, 21-28; CREG 101 066/2024 arts. 20-32; CREG 101 097/2026 arts. 10-23
        standing: stated
        spanish:
          description: Los precios de escasez que usan las reglas conexas.
          formula: umbral = el precio de escasez de activación; con la 101 066, el PES
    columns:
      - {name: threshold_cop_kwh, description: "The activation price; under 101 066, PES"}
