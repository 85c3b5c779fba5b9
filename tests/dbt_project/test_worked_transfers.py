"""Model-worked months for the linked rules that move money. PEp is 300 and CERE 40 unless a test says otherwise."""

import pytest

from tests.support.market import Market


def responding(month):
    market = Market(month).spot(1_000, day=10, hour=19).spot(600, day=10, hour=20)
    market.put("demand_response", 10, (19, 20), agent="NORTE", verified_kwh=10, offer_cop_kwh=800)
    market.put("demand_response", 10, 19, agent="SUR", verified_kwh=20, offer_cop_kwh=500)
    market.put("predispatch_prices", 10, predispatch_cop_kwh=1_447.99)
    market.put("predispatch_prices", 10, 19, predispatch_cop_kwh=1_448)
    bus = {"forecast_kwh": 100, "limited_kwh": 10, "rationed_kwh": 20, "disconnected_kwh": 30, "unserved_kwh": 5}
    return market.put("demand_response_bids", 10, 19, agent="SUR", bus="B1", offer_cop_kwh=200, offered_kwh=50, **bus)


def committed(month, **commitment):
    market = Market(month).retail().put("ndc_commitments", plant="SMALL", enficc_kwh=3_000, **commitment)
    for day, cop_kwh in ((9, 150.01), (10, 300.01), (11, 600), (12, 600.01)):
        market.spot(cop_kwh, day=day, hour=19)
    return market


def rationed(month, cost_cop_kwh):
    """GAS gives 100 kWh less in a critical hour, and as much is rationed."""
    market = Market(month).spot(1_000, day=10, hour=19).generate("GAS", 200, day=10, hour=19)
    market.put("demand", 10, 19, kwh=900).put("rationing", 10, 19, kwh=100).index(rationing_cost=cost_cop_kwh)
    market.put("retailer_rationing", 10, agent="NORTE", rationed_kwh=60)
    return market.put("retailer_rationing", 10, agent="SUR", rationed_kwh=40)


def self_supplied(month, hydro_kwh_day):
    market = Market(month).retail().oblige("HYDRO", hydro_kwh_day).spot(1_000, day=10, hour=19).spot(600, 10, 20)
    market.put("self_supply", 10, (19, 20), site="MILL", agent="NORTE", kind="cogenerator", drawn_kwh=10)
    for site, known in (
        ("MINE", {"baseline_kwh": 10}),
        ("PORT", {"connection_kw": 50, "capacity_kw": 45}),
        ("QUIET", {"baseline_kwh": 30}),
    ):
        market.put("self_supply", 10, 19, site=site, agent="SUR", kind="self_generator", drawn_kwh=30, **known)
    return market


def barely_short(month):
    """GAS is 1 kWh short, beside 999 of uncovered demand. An hour that is not critical is rationed too."""
    market = rationed(month, 1_500).oblige("HYDRO", 13_401).generate("GAS", 299, day=10, hour=19)
    return market.put("demand", 10, 3, kwh=900).put("rationing", 10, 3, kwh=100)


def storing(month):
    """The generator BRISA makes a fifth of spot purchases."""
    market = Market(month).retail().spot(1_200, day=10, hour=19).put("spot_purchases", agent="BRISA", kwh=100)
    return market.put("stored_energy", 10, plant="HYDRO", eve_kwh=2_400)


MARKETS = [
    *map(responding, ("2019-01", "2025-04", "2027-04")),
    *map(committed, ("2015-01", "2020-01", "2028-11")),
    committed("2026-01", price_group="PCVS"),
    committed("2026-02", price_group="PCVS").read(ndc_by_group=True),
    rationed("2015-02", 900),
    *(rationed(month, 1_500) for month in ("2019-02", "2025-05", "2027-05")),
    barely_short("2019-10"),
    *(self_supplied(month, 20_000) for month in ("2015-03", "2019-03", "2026-03", "2027-03")),
    *(
        self_supplied(month, 20_000).put("stored_energy", 10, plant="HYDRO", eve_kwh=5_000)
        for month in ("2025-09", "2027-09")
    ),
    *(self_supplied(month, 16_800) for month in ("2020-03", "2025-10", "2027-10")),
    *map(storing, ("2025-06", "2027-06")),
]


def amounts(worked, table, month, concept):
    lines = rows(worked, table, month, concept=concept)
    return {line.get("site") or line["agent"]: float(line["amount_cop"]) for line in lines}


def rows(worked, table, month, **where):
    return worked.month(month).rows(table, **where)


@pytest.mark.parametrize(
    ("month", "missing_kwh"),
    [
        ("2019-01", 40),  # the day's reductions raise D above generation, so deviations and DNC add up to them
        ("2025-04", 648_000 * 24_040 / 720_040 - 21_600),  # by unit, only what they add to the day's obligations
    ],
)
def test_demand_response_earns_the_spot_price_less_pep_and_may_fall_short_of_its_offer(worked, month, missing_kwh):
    # 10 × (1,000 − 300) = 7,000 against 10 × 800 offered; 20 × 700 = 14,000 against 20 × 500. 600 is not above 600.
    payments = rows(worked, "demand_response_payments", month)
    assert [(row["hour"], row["agent"], row["payment_cop"], row["shortfall_cop"]) for row in payments] == [
        (19, "NORTE", 7_000, 1_000),
        (19, "SUR", 14_000, 0),
        (20, "NORTE", 0, 0),
    ]
    assert [row["delta_cop_kwh"] for row in payments] == pytest.approx([1_000 / missing_kwh] * 2 + [0])


def test_demand_response_reaches_the_statement_once(worked):
    statement = rows(worked, "agent_statements", "2019-01", agent="SUR")
    assert [row["amount_cop"] for row in statement if row["concept"] == "surplus"] == [14_000]
    assert {row["concept"] for row in statement} <= {"surplus", "collection", "uncovered_demand", "balance"}


@pytest.mark.parametrize(
    ("month", "days", "collecting_kwh"), [("2019-01", 31, 40), ("2025-04", 30, 10), ("2027-04", 30, 10)]
)
def test_dispatched_response_is_exempt_from_cere_from_101_066_on(worked, month, days, collecting_kwh):
    # 800 + 1.08 × 600 = 1,448, which hour 19 reaches and hour 20 misses by a centavo.
    tested = rows(worked, "demand_response_dispatch", month, agent="NORTE")
    assert [(row["adjusted_offer_cop_kwh"], row["is_dispatched"]) for row in tested] == [(1_448, True), (1_448, False)]
    assert rows(worked, "cere", month)[0]["energy_kwh"] == days * 21_600 + collecting_kwh


@pytest.mark.parametrize("month", ["2019-01", "2025-04", "2027-04"])
def test_an_offer_is_raised_by_the_threshold_and_cut_to_its_bus(worked, month):
    # 200 + 1.08 × 600 = 848; min(50, 100 − 10 − 20 − 30 − 5) = 35.
    (offer,) = rows(worked, "demand_response_offers", month)
    assert (offer["adjusted_offer_cop_kwh"], offer["adjusted_kwh"]) == (848, 35)


@pytest.mark.parametrize(
    ("month", "days"),
    [("2015-01", [10, 11, 12]), ("2020-01", [12]), ("2026-01", [9, 10, 11, 12]), ("2026-02", [12]), ("2028-11", [12])],
    ids=["above PE", "above PEa", "above the lowest price", "above its group's PES", "above the highest price"],
)
def test_a_small_plant_pays_cere_on_what_it_lacks_of_its_enficc(worked, month, days):
    # (3,000 − 2,400) × 40 = 24,000 a day, returned in a half, a third and a sixth.
    charges = rows(worked, "ndc_shortfalls", month, concept="ndc_shortfall")
    assert [(row["date"].day, row["amount_cop"]) for row in charges] == [(day, -24_000) for day in days]
    returned = {"NORTE": 12_000 * len(days), "SUR": 8_000 * len(days), "ESTE": 4_000 * len(days)}
    assert amounts(worked, "agent_statements", month, "ndc_return") == returned
    assert amounts(worked, "agent_statements", month, "ndc_shortfall") == {"CAUCA": -24_000 * len(days)}


@pytest.mark.parametrize(
    ("month", "providers"),
    [
        ("2015-02", {"RATIONING": -70_000}),  # 100 × (1,000 − 300), all of it already liquidated
        ("2019-02", {"RATIONING": -70_000, "BRISA": -50_000}),  # 100 × (1,500 − 300) = 120,000
        ("2025-05", {"RATIONING": -70_000, "BRISA": -50_000}),  # the same, as PTB is 300
        ("2027-05", {"BRISA": -50_000}),  # that liquidation has already paid the 70,000 to retailers
        ("2019-10", {"RATIONING": -70_000, "BRISA": -50}),  # 100 × (1,500 − 1,000) × 1 / (1 + 999)
    ],
)
def test_the_rationing_balance_goes_to_the_retailers_rationed(worked, month, providers):
    balance = -sum(providers.values())
    assert amounts(worked, "rationing_surplus", month, "rationing_balance") == providers
    assert amounts(worked, "agent_statements", month, "rationing_return") == {
        "NORTE": 0.6 * balance,
        "SUR": 0.4 * balance,
    }
    assert sum(row["amount_cop"] for row in rows(worked, "agent_statements", month, agent="RATIONING")) == 0


@pytest.mark.parametrize("month", ["2019-02", "2025-05", "2027-05"])
def test_a_short_generator_pays_for_rationed_energy_once(worked, month):
    # 100 × (1,000 − 300) in the liquidation, and 100 × (1,500 − 1,000) on top.
    assert amounts(worked, "agent_statements", month, "shortfall") == {"BRISA": -70_000}
    assert amounts(worked, "agent_statements", month, "rationing_balance")["BRISA"] == -50_000


# In September stored energy takes the 27,200 kWh assigned down to 22,200, below demand, which changes nothing.
@pytest.mark.parametrize("month", ["2019-03", "2026-03", "2027-03", "2025-09", "2027-09"])
def test_self_supply_pays_the_spot_price_less_pep_beyond_its_baseline(worked, month):
    # 10 × 700; (30 − 10) × 700; (30 − (50 − 45)) × 700. The 38,500 are shared in a half, a third and a sixth.
    table = "self_supply_collections"
    assert amounts(worked, table, month, "cogenerator_charge") == {"MILL": -7_000}
    assert amounts(worked, table, month, "self_generator_charge") == {"MINE": -14_000, "PORT": -17_500}
    returned = {"NORTE": 19_250, "SUR": 12_833.33, "ESTE": 6_416.67}
    assert amounts(worked, "agent_statements", month, "self_supply_return") == returned


@pytest.mark.parametrize("month", ["2020-03", "2025-10", "2027-10"])
def test_only_self_generators_pay_when_obligations_do_not_exceed_demand(worked, month):
    # Obligations are 16,800 + 7,200, which is demand. The 31,500 are not returned, and stay with buyers, 3 : 1.
    lines = rows(worked, "self_supply_collections", month)
    assert {(row["concept"], row["site"] or row["agent"]): row["amount_cop"] for row in lines} == {
        ("self_generator_charge", "MINE"): -14_000,
        ("self_generator_charge", "PORT"): -17_500,
        ("self_supply_balance", "NORTE"): 23_625,
        ("self_supply_balance", "SUR"): 7_875,
    }


def test_self_supply_is_not_collected_under_071(worked):
    assert rows(worked, "self_supply_collections", "2015-03") == []


def test_101_066_moves_retailers_part_of_the_cost_of_stored_energy_from_purchases_to_commercial_demand(worked):
    # All uncovered demand is the 2,400 stored. PTB = (800 × 300 + 100 × 1,200) / 900 = 400, so HYDRO's surplus is
    # 100 × 800 = 80,000, bought 3 : 1 : 1. BRISA keeps its fifth.
    assert amounts(worked, "agent_statements", "2025-06", "stored_energy_relief") == {"NORTE": 48_000, "SUR": 16_000}
    charged = {"NORTE": -32_000, "SUR": -21_333.33, "ESTE": -10_666.67}
    assert amounts(worked, "agent_statements", "2025-06", "stored_energy_charge") == charged


def test_101_097_moves_generators_part_of_the_cost_of_stored_energy_from_retailers_to_them(worked):
    # The liquidation charged retailers all of 100 × (1,200 − 300) = 90,000. BRISA pays them its fifth.
    assert amounts(worked, "agent_statements", "2027-06", "stored_energy_charge") == {"BRISA": -18_000}
    relieved = {"NORTE": 9_000, "SUR": 6_000, "ESTE": 3_000}
    assert amounts(worked, "agent_statements", "2027-06", "stored_energy_relief") == relieved


def test_transfers_that_rest_on_the_liquidation_are_provisional_under_101_066_only(worked):
    for table, month in (("rationing_surplus", "2025-05"), ("stored_energy_costs", "2025-06")):
        assert {row["provisional"] for row in rows(worked, table, month)} == {True}
        assert {row["provisional"] for row in rows(worked, table, month.replace("2025", "2027"))} == {False}
