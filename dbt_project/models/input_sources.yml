# Generated from data_contracts/ by `make docs`.
sources:
- name: inputs
  tables:
  - name: plants
    description: Each plant and the agent that represents it. A plant that changes hands has a row for each period.
  - name: oef_assignments
    description: Firm-energy obligations as assigned, in force for whole months.
  - name: heat_rates
    description: Heat rates of thermal plants, by fuel. Without any, XM's published PME is used.
  - name: backing_contracts
    description: Secondary-market contracts, by which one plant backs another's obligation.
  - name: oef_sales
    description: Obligations sold in a reconfiguration auction (OEFV).
  - name: target_demand
    description: Target demand of each month. A run needs all twelve months of its charge year (December to November).
  - name: fuel_declarations
    description: Fuel costs declared by thermal plants; several rows per plant and fuel. Without any, XM's costs
      are used.
  - name: indices
    description: Monthly series. us_ppi, ipc, fuel_oil and coal_cpc are dated by the month observed; the com_ and
      ocv_ series, in COP/kWh, by the month priced.
  - name: exchange_rates
    description: The official exchange rate (TRM). A day takes the latest rate, if at most 7 days old.
  - name: published
    description: XM's own figures. Prices stand in where their inputs are not supplied.
  - name: spot_prices
    description: The national spot price (PB). A run needs every hour.
  - name: demand
    description: Domestic demand (DC). A run needs every hour.
  - name: exports
    description: Exports, which count under regime 071 only.
  - name: rationing
    description: Verified rationing (PGR).
  - name: ideal_generation
    description: National ideal generation (GI); under regime 071 it also serves exports. A run needs every critical
      day. A plant absent from a day that is present generated nothing.
  - name: real_generation
    description: Real generation. A run needs every day. A plant absent from a day that is present generated nothing.
  - name: availability
    description: Commercial availability. A run needs every hour of every plant with OEF.
  - name: spot_purchases
    description: Purchases in the spot market. A run needs every critical hour.
  - name: demand_response
    description: Verified demand response (RDV), by retailer.
  - name: ddv
    description: Voluntary disconnectable demand that backs a plant.
  - name: ndc_spot_sales
    description: Spot sales of plants that are not centrally dispatched.
