"""The sample is complete, consistent with itself, and shaped like Colombia's market."""

from datetime import date

import numpy as np
import pytest

from data_contracts import TABLES, guarantee_tables, linked_tables
from data_contracts.arrow import value_schema
from python_assets.errors import InputError
from python_assets.months import last_day
from python_assets.sample import DEMO_MONTH, RECENT_DEMO_MONTH, has_scarcity
from python_assets.sample.costs import calm_ceiling_cop_kwh, stress_level_cop_kwh
from python_assets.sample.dispatch import merit_order
from tests.support.storing import sample_tables

HOUR = ["date", "hour"]
ERAS = ["2006-12", "2015-11", "2017-12", DEMO_MONTH, "2025-03", RECENT_DEMO_MONTH, "2099-12"]
LINKED_TABLES = {table.name for table in (*linked_tables.TABLES, *guarantee_tables.TABLES)}
CORE_TABLES = set(TABLES) - LINKED_TABLES - {"published", "energy_contracts", "contract_plants"}


def frames(months, **options):
    return {name: table.to_pandas() for name, table in sample_tables(months, **options).items()}


def row_set(table):
    return set(zip(*table.to_pydict().values(), strict=True))


@pytest.fixture(scope="module")
def demo():
    return frames([DEMO_MONTH])


def test_every_table_keeps_its_contract():
    tables = sample_tables(ERAS, plants=12)
    assert set(tables) == set(TABLES) - {"published"}
    for name, table in tables.items():
        contract, frame = TABLES[name], table.to_pandas()
        assert table.schema == value_schema(contract)
        assert not frame.duplicated(list(contract.key) or None).any(), name
        for column in contract.fields:
            values = frame[column.name].dropna()
            assert column.nullable or len(values) == len(frame), (name, column.name)
            assert column.minimum is None or (values >= column.minimum).all(), (name, column.name)
            assert column.maximum is None or (values <= column.maximum).all(), (name, column.name)
            assert not column.choices or set(values) <= set(column.choices), (name, column.name)


@pytest.mark.parametrize("month", ERAS)
def test_no_core_table_is_empty_and_every_obliged_plant_has_all_its_hours(month):
    market = frames([month], plants=8)
    assert set(market) >= CORE_TABLES
    hours = market["availability"].groupby("plant").size()
    assert set(hours[market["oef_assignments"].plant]) == {24 * last_day(month).day}


def test_a_month_is_the_same_alone_and_within_a_range():
    months = ["2024-11", "2024-12", "2025-01", "2025-03", "2026-06", "2026-07"]
    together = sample_tables(months, plants=12)
    alone = [sample_tables([month], plants=12) for month in months]
    for name, table in together.items():
        assert row_set(table) == set().union(*(row_set(tables[name]) for tables in alone if name in tables)), name


def test_the_seed_changes_the_market():
    first, second = (sample_tables([DEMO_MONTH], plants=8, seed=seed)["spot_prices"] for seed in (1, 2))
    assert first != second


def test_the_default_market_is_of_colombias_size_and_mix(demo):
    plants = demo["plants"].drop_duplicates("plant")
    capacity_kw = plants.groupby("technology").capacity_kw.sum()
    assert (len(plants), (plants.dispatch == "central").sum(), plants.agent.nunique()) == (350, 80, 60)
    assert 0.6 < capacity_kw["hydro"] / capacity_kw.sum() < 0.7
    assert plants.name.str.startswith("Synthetic").all()
    assert 400_000 < sum(map(len, demo.values())) < 500_000
    assert 215e6 < demo["demand"].kwh.sum() / 31 < 240e6


def test_the_demo_month_has_a_handover_rationing_and_outages(demo):
    assert date(2024, 10, 16) in set(demo["plants"].valid_from)
    assert 0 < (demo["rationing"].kwh > 0).sum() < 24
    assert (demo["availability"].groupby(["date", "plant"]).kw.sum() == 0).any()


@pytest.mark.parametrize("plants", [8, 40])
def test_generation_meets_demand_within_availability(plants):
    market = frames(ERAS, plants=plants)
    demand, exports, ideal, real = (
        market[name].groupby(HOUR).kwh.sum() for name in ("demand", "exports", "ideal_generation", "real_generation")
    )
    under_071 = demand.index.get_level_values("date") < date(2017, 12, 1)
    np.testing.assert_allclose(ideal, demand + exports * under_071, atol=1)
    np.testing.assert_allclose(real, demand + exports, atol=1)
    generated = market["real_generation"].merge(market["availability"])
    assert (generated.kwh <= generated.kw).all()


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("month", ["2009-09", "2013-02", "2020-03", DEMO_MONTH, "2025-04", "2026-02", "2026-06"])
def test_prices_soar_only_in_dry_spells(month, seed):
    peak_cop_kwh = frames([month], plants=8, seed=seed)["spot_prices"].cop_kwh.max()
    if has_scarcity(month):
        assert peak_cop_kwh > 1.15 * stress_level_cop_kwh(month)
    else:
        assert peak_cop_kwh <= round(calm_ceiling_cop_kwh(month), 2)


def test_each_price_kind_begins_with_its_regime():
    assignments = frames(["2017-11", "2017-12", "2025-02"], plants=8)["oef_assignments"]
    assert assignments.groupby("price_kind").valid_from.min().to_dict() == {
        "PE": date(2016, 12, 1),
        "PME": date(2017, 12, 1),
        "PEI": date(2025, 3, 1),
    }


def test_contracts_sell_what_they_buy_and_every_seller_names_plants_to_serve_them():
    market = frames(["2026-05", "2026-06"], plants=40)
    contracts = market["energy_contracts"]
    hours = contracts.groupby(HOUR)[["sales_kwh", "purchases_kwh"]].sum()
    assert (contracts.date.min(), len(hours)) == (date(2026, 6, 1), 30 * 24)
    np.testing.assert_allclose(hours.sales_kwh, hours.purchases_kwh, atol=1)
    serving = market["plants"][market["plants"].valid_to.isna()].merge(market["contract_plants"], on="plant")
    assert set(contracts.agent[contracts.sales_kwh > 0]) == set(serving.agent)


def test_a_plant_that_declares_late_or_not_at_all_has_an_earlier_declaration(demo):
    declarations = demo["fuel_declarations"]
    on_time = declarations[declarations.declared_at.dt.day < 20]
    thermal = set(demo["heat_rates"].plant) & set(demo["oef_assignments"].plant)
    assert len(on_time) < len(declarations)
    assert set(on_time.plant[on_time.month == DEMO_MONTH]) < set(on_time.plant) == thermal


def test_the_last_offer_needed_sets_the_price():
    dispatch = merit_order(
        load_kwh=np.array([[5.0, 110.0, 150.0]]),
        offers_cop_kwh=np.array([[300.0, 100.0, 200.0]]),
        must_run_kw=np.tile([10.0, 0.0, 0.0], (1, 3, 1)),
        available_kw=np.full((1, 3, 3), 100.0),
    )
    assert dispatch.generation_kwh.tolist() == [[[5, 0, 0], [10, 100, 0], [10, 100, 40]]]
    assert dispatch.marginal_cop_kwh.tolist() == [[100, 100, 200]]


@pytest.mark.parametrize(
    ("months", "options", "message"),
    [
        ([DEMO_MONTH], {"plants": 7}, "cannot have 7 plants"),
        ([DEMO_MONTH], {"plants": 10_001}, "cannot have 10001 plants"),
        ([DEMO_MONTH], {"seed": -1}, "seed cannot be -1"),
        (["2006-11"], {}, "before the reliability charge began"),
        ([], {}, "at least one month"),
    ],
)
def test_an_unworkable_request_is_refused(months, options, message):
    with pytest.raises(InputError, match=message):
        sample_tables(months, **options)
