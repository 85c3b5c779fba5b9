"""Months with missing or bad input to the linked rules. All are under regime 101 097 unless it matters."""

from datetime import datetime

from tests.dbt_project.faulty_inputs import GAPS, WARNINGS, fault


@fault(
    GAPS,
    "2041-01",
    scarcity_signals_inputs=["predispatch_prices: hours are missing: 2041-01-10 (hour 19)."],
    demand_response_dispatch_inputs=[
        "demand_response: a price that decides the exemption from CERE is missing: SUR on 2041-01-10 (hour 20).",
        "predispatch_prices: a price that decides the exemption from CERE is missing: NORTE on 2041-01-10 (hour 19).",
    ],
    oef_estimates_inputs=["prior_demand: a type of day has no demand: saturday."],
    negative_reconciliation_inputs=[
        "marginal_offers: an MPO that a price takes is missing: 2041-01-10 (hour 19).",
        "plants: a plant in reconciliation_costs is not registered: GHOST on 2041-01-10.",
    ],
)
def no_prices_for_linked_rules(market):
    market.spot(1_000, day=10, hour=19)
    market.put("predispatch_prices", predispatch_cop_kwh=100).drop("predispatch_prices", day=10, hour=19)
    market.put("demand_response", 10, 19, agent="NORTE", verified_kwh=1, offer_cop_kwh=1)
    market.put("demand_response", 10, 20, agent="SUR", verified_kwh=1)
    market.put("prior_demand", ordinary_kwh=1, saturday_kwh=0, holiday_kwh=1)
    for plant in ("HYDRO", "GHOST"):
        market.put("reconciliation_costs", 10, 19, plant=plant, positive_cop_kwh=1_000, offer_cop_kwh=1)


@fault(
    GAPS,
    "2041-02",
    ndc_shortfalls_inputs=[
        "ndc_commitments: plants does not list the plant as non_central: GAS, GHOST on 2041-02-10.",
        "retailer_demand: days are missing or zero: 2041-02-03.",
    ],
    stored_energy_inputs=["stored_energy: the plant holds no OEF: SMALL on 2041-02-10."],
    stored_energy_costs_inputs=["retailer_demand: days are missing or zero: 2041-02-03."],
    rationing_surplus_inputs=[
        "indices: rationing_cost is missing: 2041-02.",
        "rationing: rationed days are missing: 2041-02-11.",
        "retailer_rationing: rationed days are missing: 2041-02-10.",
    ],
)
def nobody_to_return_charges_to(market):
    market.spot(1_000, day=10, hour=19).generate("GAS", 0, day=10).retail().drop("retailer_demand", day=3)
    for plant in ("SMALL", "GAS", "GHOST"):
        market.put("ndc_commitments", plant=plant, enficc_kwh=3_000)
    for plant in ("HYDRO", "SMALL"):
        market.put("stored_energy", 10, plant=plant, eve_kwh=2_400)
    market.generate("HYDRO", 900, day=10).put("spot_purchases", agent="BRISA", kwh=100)
    market.put("rationing", 10, 19, kwh=100).put("retailer_rationing", 11, agent="SUR", rationed_kwh=100)


@fault(
    GAPS,
    "2041-03",
    self_supply_inputs=[
        "retailer_demand: days are missing or zero: 2041-03-01 to 2041-03-31.",
        "self_supply: a self-generator needs baseline_kwh, or connection_kw and capacity_kw: MINE on 2041-03-10.",
    ],
    last_resort_inputs=[
        "last_resort_contracts: an asset must be a registered central plant without OEF: "
        "HYDRO, SMALL on 2041-03-01 to 2041-03-31.",
        "plants: a plant in last_resort_contracts is not registered: GHOST on 2041-03-01 to 2041-03-31.",
    ],
    test_runs_inputs=[
        "plants: a plant in test_runs is not registered: GHOST on 2041-03-05.",
        "test_runs: a failed test needs a last_generated_on that is not after it: GAS, HYDRO on 2041-03-05.",
    ],
)
def sites_assets_and_tests_that_are_not_described(market):
    market.oblige("HYDRO", 20_000).spot(1_000, day=10, hour=19)
    market.put("self_supply", 10, 19, site="MINE", agent="SUR", kind="self_generator", drawn_kwh=10, connection_kw=5)
    for asset, buyer in (("HYDRO", "GAS"), ("SMALL", "GHOST")):
        terms = {"kwh_day": 1, "registered_at": datetime(2041, 1, 1)}
        market.put("last_resort_contracts", contract=asset, asset=asset, buyer=buyer, **terms)
    market.trial("GHOST", 5, 1_000).trial("GAS", 5, 0).trial("HYDRO", 5, 0, last_generated_day=6)
    market.trial("GAS", 20, 1_000).trial("HYDRO", 20, 1_000)


@fault(
    GAPS,
    "2043-06",
    import_guarantees_inputs=[
        "import_transfers: hours are missing: EC on 2043-07-03 (hour 24).",
        "import_weeks: a week must open on a Saturday: EC on 2043-06-01.",
        "target_demand: projected_kwh is missing, and the adjustments of import guarantees need CEE.",
    ],
    import_guarantee_shares_inputs=[
        "import_buyers: a week has no purchases: 2043-06-01.",
        "import_deviations: deviated_on spans more than a week: 2043-06-27.",
    ],
)
def broken_weeks_of_imports(market):
    market.import_week(1).import_week(27, real_kwh=1).drop("import_transfers", day=33, hour=24)
    market.put("target_demand", target_kwh=720_000).put("import_buyers", 27, agent="SUR", purchases_cop=1)
    for day in (1, 8):
        market.put("import_deviations", 27, agent="ANDES", deviated_on=market.date(day), deviation_cop=1)


@fault(
    WARNINGS,
    "2041-06",
    pbp_days=["peak_prices: an earlier day is missing, so there is no PBP index: 2041-06-01 to 2041-06-07."],
    import_deviators=["import_deviations: no agent bears the guarantee for deviations: 2041-06-01."],
)
def no_week_before(market):
    market.put("predispatch_prices", predispatch_cop_kwh=100).put("peak_prices", pbp_cop_kwh=100)
    market.import_week(1).amend("import_transfers", 1, 19, prior_spot_cop_kwh=700)
    market.put("import_buyers", 1, agent="SUR", purchases_cop=1)


@fault(WARNINGS, "2025-02", stored_energy_regime=["stored_energy: it counts from regime 101 066 on: 2025-02-10."])
def stored_energy_too_early(market):
    market.put("stored_energy", 10, plant="HYDRO", eve_kwh=1)


@fault(
    GAPS,
    "2041-04",
    market_guarantees_inputs=[
        "guarantee_positions: week_spot_cop_kwh is needed, as the last week has no demand to weight it by: SUR."
    ],
)
def no_demand_in_the_last_week(market):
    energy = dict.fromkeys(("contract_sales_kwh", "contract_purchases_kwh", "mean_generation_kwh", "commercial_kwh"), 1)
    market.put("demand", range(24, 31), kwh=0)
    market.put("guarantee_positions", agent="SUR", covers_from=market.date(62), period="month", **energy)


@fault(
    GAPS,
    "2022-06",
    self_supply_inputs=["spot_purchases: no buyer can receive the charge on a self-generator: MINE on 2022-06-10."],
)
def nobody_buys_when_a_self_generator_is_charged(market):
    market.spot(1_000, day=10, hour=19).amend("spot_purchases", 10, kwh=0)
    market.put("self_supply", 10, 19, site="MINE", agent="SUR", kind="self_generator", drawn_kwh=10, baseline_kwh=0)
