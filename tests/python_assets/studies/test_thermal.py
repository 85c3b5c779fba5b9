"""Thermal ENFICC, model-worked. At 100 MW and 10 MBTU/MWh, a year at full load burns 8,760,000 MBTU."""

import pytest

from python_assets.errors import InputError
from tests.support.studies import solve_rows

GAS = {"plant": "T", "fuel": "GASN", "capacity_mw": 100, "ihf": 0.1}
RATED = GAS | {"mbtu_mwh": 10}
CM = 8_760_000


def thermal(*rows):
    return solve_rows("thermal-enficc", {"thermal_plants": rows})


@pytest.mark.parametrize(
    ("terms", "mw", "binding"),
    [
        ({"supply_index": 1, "transport_index": 1}, 90, "ihf"),
        ({"supply_index": 0.7, "transport_index": 0.8}, 70, "fuel_supply"),
        ({"supply_index": 1, "transport_mbtu": CM / 2}, 50, "gas_transport"),
        # IDS = 0.8 × 0.5 + 0.1 + 0.05
        (
            {"supply_mbtu": CM / 2, "imm": 0.8, "stored_mbtu": CM / 10, "backing_mbtu": CM / 20, "transport_index": 1},
            55,
            "fuel_supply",
        ),
        # IDT = 0.9 × 0.5 + 0.05
        ({"supply_mbtu": CM, "transport_mbtu": CM / 2, "tcr": 0.9, "backing_mbtu": CM / 20}, 50, "gas_transport"),
        ({"fuel": "CARB", "stored_mbtu": CM / 4}, 25, "fuel_supply"),
    ],
)
def test_the_least_of_three_terms_binds(terms, mw, binding):
    (row,) = thermal(RATED | terms).tables["enficc"]
    assert (row["enficc_kwh_day"], row["limited_by"]) == (mw * 24_000, binding)


def test_fuels_burnt_in_turn_are_weighed_by_days():
    gas = GAS | {"days": 73, "supply_index": 0.4, "transport_index": 1}
    diesel = GAS | {"fuel": "ACPM", "days": 292, "supply_index": 1}
    assert thermal(gas, diesel).figures["enficc_kwh_day"] == (0.2 * 40 + 0.8 * 90) * 24_000


def test_fuels_burnt_together_share_their_indices():
    # IDS = 0.6 + 0.2. Gas is 3/4 of the mix, and has transport for 0.45 of CM: IDT = 0.45 + 1/4.
    gas = RATED | {"mix": "M", "supply_mbtu": 0.6 * CM, "transport_mbtu": 0.45 * CM}
    diesel = RATED | {"mix": "M", "fuel": "ACPM", "stored_mbtu": 0.2 * CM}
    result = thermal(gas, diesel)
    (mix,) = result.tables["fuels"]
    assert (mix["supply_index"], mix["transport_index"]) == pytest.approx((0.8, 0.7))
    assert result.figures["enficc_kwh_day"] == 70 * 24_000
    with pytest.raises(InputError, match="the fuels of M differ in ihf"):
        thermal(gas, diesel | {"ihf": 0.2})


@pytest.mark.parametrize(
    ("terms", "message"),
    [
        ({"supply_index": 1}, "needs one of transport_index"),
        ({"transport_index": 1}, "needs one of supply_index"),
        ({"supply_index": 1, "stored_mbtu": 1, "transport_index": 1}, "needs one of supply_index"),
        ({"supply_mbtu": 1, "transport_index": 1}, "heat rate"),
        ({"supply_index": 1, "transport_index": 1, "imm": 0.5}, "has imm, which needs supply_mbtu"),
        ({"supply_index": 1, "transport_index": 1, "days": 100}, "365 in all"),
    ],
)
def test_a_missing_term_is_not_assumed(terms, message):
    with pytest.raises(InputError, match=message):
        thermal(GAS | terms)


@pytest.mark.parametrize("fuel", ["GAS NATURAL", "NATURAL GAS", "GAS_NI", "GASNATURAL", "GN", "GNL", "LNG"])
def test_gas_by_any_name_needs_transport(fuel):
    with pytest.raises(InputError, match="needs one of transport_index"):
        thermal(GAS | {"fuel": fuel, "supply_index": 1})


@pytest.mark.parametrize(
    ("fuel", "doubted"), [("BAGAZO", False), ("BIOGAS", False), ("GASOIL", False), ("CARBÓN", False), ("CH4", True)]
)
def test_an_unknown_fuel_without_transport_draws_a_warning(fuel, doubted):
    assert len(thermal(GAS | {"fuel": fuel, "supply_index": 1}).warnings) == doubted


def test_a_days_fuel_where_the_years_is_asked_draws_a_warning():
    (warning,) = thermal(RATED | {"supply_mbtu": 24_000, "transport_mbtu": CM}).warnings
    assert "supply_mbtu of T lasts 1 days at full load" in warning
