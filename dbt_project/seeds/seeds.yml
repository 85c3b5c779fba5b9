seeds:
  - name: parameters
    description: >
      The regulation's constants, each with the months it is in force, its citation and its standing. `alternative` is
      the value of another reading, or NAME=VALUE if that sets another parameter; `cxc reconcile --readings` tries it.
    config:
      column_types:
        name: varchar
        valid_from: varchar
        valid_to: varchar
        value: varchar
        unit: varchar
        article: varchar
        standing: varchar
        description: varchar
        alternative: varchar
  - name: regimes
    description: What sets each regime apart. Its dates are the parameter `regime`.
    config:
      column_types:
        regime: varchar
        has_pme: boolean
        has_pei: boolean
        liquidates_exports: boolean
        liquidates_by_unit: boolean
        calls_by_price: boolean
        nets_contracts: boolean
        charges_retailers: boolean
        checks_sellers: boolean
        is_reconstructed: boolean
  - name: fuel_classes
    description: >
      The series that holds each fuel's operation and maintenance cost (CREG 140/2017 art. 2 b).
      Any other fuel takes com_other.
    config:
      column_types: {fuel: varchar, fuel_class: varchar, com_series: varchar}
