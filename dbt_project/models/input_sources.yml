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
  - name: contract_plants
    description: The plants that their agents declared to serve energy contracts. Without it, every central plant
      does.
  - name: target_demand
    description: Target demand of each month. A run needs all twelve months of its charge year (December to November).
  - name: fuel_declarations
    description: Fuel costs declared by thermal plants; several rows per plant and fuel. Without any, XM's costs
      are used.
  - name: indices
    description: Monthly series. us_ppi, ipc, fuel_oil and coal_cpc are dated by the month observed; the com_ and
      ocv_ series, in COP/kWh, by the month priced. Where ocv_pe is absent it is the sum of ocv_charge (CEE or CERE),
      ocv_fazni, ocv_law99 and ocv_agc. rationing_cost is the second step of that cost, in COP/kWh.
  - name: exchange_rates
    description: The official exchange rate (TRM). A day takes the latest rate, if at most 7 days old.
  - name: published
    description: XM's own figures, to reconcile with. Prices stand in where their inputs are not supplied, and a
      month without assignments starts from oef_daily, rrid_max or pcc, backing_purchases, backing_sales, pep and
      peag.
  - name: spot_prices
    description: The national spot price (PB). A run needs every hour.
  - name: demand
    description: Domestic demand (DC). A run needs every hour.
  - name: exports
    description: Exports. They enter the liquidation under regime 071, and from 2018-05 come off the energy that
      collects.
  - name: rationing
    description: Verified rationing (PGR).
  - name: ideal_generation
    description: National ideal generation (GI); under regime 071 it also serves exports. A run needs every critical
      day. A plant absent from a day that is present generated nothing.
  - name: real_generation
    description: Real generation. A run needs every day. A plant absent from a day that is present generated nothing.
  - name: availability
    description: Commercial availability. A run needs every hour of every plant with OEF, or each day's total.
  - name: spot_purchases
    description: Purchases in the spot market. A run needs every critical hour.
  - name: demand_response
    description: Verified demand response (RDV), by retailer.
  - name: ddv
    description: Voluntary disconnectable demand that backs a plant.
  - name: ndc_spot_sales
    description: Spot sales of plants that are not centrally dispatched.
  - name: energy_contracts
    description: Each agent's dispatched energy contracts, which regime 101 097 leaves out of the price adjustment.
      Without them a run counts none, and warns.
  - name: predispatch_prices
    description: The highest offer of the ideal predispatch, for national demand. A day that is present needs every
      hour.
  - name: peak_prices
    description: The daily price PBP of CREG 026/2014. A day's index needs the seven days before it.
  - name: demand_response_bids
    description: Offers to reduce demand at a bus, each with that bus's programme for the hour.
  - name: retailer_demand
    description: Each retailer's commercial demand. Under regime 101 097 it shares uncovered demand, and needs every
      critical day; without it retailers are one party, RETAILERS. A month with a charge to return by it needs every
      day.
  - name: retailer_rationing
    description: The energy rationed to each retailer.
  - name: ndc_commitments
    description: The declared ENFICC of each plant not centrally dispatched, while it has contracts to sell energy.
  - name: prior_demand
    description: Domestic demand of the month before, by day type, from which a month's obligations are estimated.
  - name: self_supply
    description: What cogenerators and self-generators drew. A self-generator needs a baseline, or both capacities.
  - name: stored_energy
    description: Energy sold and stored (EVE), which counts from regime 101 066 on.
  - name: last_resort_contracts
    description: Contracts by which a last-resort asset, a central plant without OEF, backs a plant's obligation.
  - name: test_runs
    description: Each availability test and each repeat. A failure also reaches the months before and after its
      own.
  - name: reconciliation_costs
    description: The plants and hours for which PD is wanted, with the prices of CREG 034/2001 that it takes.
  - name: marginal_offers
    description: The highest offers (MPO) of the ideal dispatch, which negative reconciliation may take.
  - name: import_weeks
    description: Each week of imports to guarantee, with XM's prices for the week three before it (s−1). A week
      belongs to the month of its Saturday.
  - name: import_transfers
    description: Each link's hours. A week in import_weeks needs all 168, even those that fall in the next month.
  - name: import_buyers
    description: Each agent's estimated spot purchases for a week of imports.
  - name: import_deviations
    description: For a week of imports, what each agent owed on each day of the last week settled before it.
  - name: guarantee_positions
    description: Each agent's energy in a month or week that its market guarantee has to cover.
