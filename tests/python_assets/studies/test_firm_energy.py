"""The formula-based studies, on model-worked figures at each threshold."""

from datetime import date

import pytest

from data_contracts.studies.audit import PARAMETERS
from python_assets.errors import InputError
from python_assets.months import last_day, month_range
from python_assets.studies.kinds.parameter_audit import CRITERIA
from tests.support.reference import reference_path
from tests.support.studies import column, solve_example, solve_rows


def test_small_plants():
    assert column(solve_example("small-plant-enficc"), "enficc", "enficc_kwh_day")["SMALL1"] == 19_900 * 24 * 35 // 100


def test_a_small_plant_that_declares_nothing_takes_35_per_cent():
    plants = [{"plant": "SILENT", "capacity_mw": 10}, {"plant": "OUT", "capacity_mw": 10, "availability": 0}]
    result = solve_rows("small-plant-enficc", {"small_plants": plants})
    assert column(result, "enficc", "enficc_kwh_day") == {"SILENT": 3_500 * 24, "OUT": 0}
    assert "declared for SILENT, so 0.35" in result.notes[0]


def renewable(technology, measured, kwh_day, months=("2020-01", "2020-12")):
    plant = {"plant": "R", "technology": technology, "capacity_mw": 1, "ihf": 0.1, "measured": measured}
    energy = [
        {"plant": "R", "month": month, "kwh": (kwh_day + 10 * (month != "2020-03")) * last_day(month).day}
        for month in month_range(*months)
    ]
    return {"renewable_plants": [plant], "monthly_energy": energy}


@pytest.mark.parametrize(
    ("technology", "measured", "kwh_day", "expected"),
    [
        ("wind", "yes", 5000, 5000),  # March, although February's total is lower
        ("wind", "no", 5000, 3000),
        ("solar", "no", 5000, 4000),
        ("wind", "yes", 23_000, 24 * 900),
        ("solar", "yes", 23_000, 12 * 900),
    ],
)
def test_wind_and_solar(technology, measured, kwh_day, expected):
    result = solve_rows("renewable-enficc", renewable(technology, measured, kwh_day))
    assert result.figures["enficc_kwh_day"] == expected


@pytest.mark.parametrize(  # the best month has 10 kWh a day more
    ("technology", "kwh_day", "doubted"),
    [
        ("solar", 11_990, False),
        ("solar", 11_991, True),
        ("wind", 23_990, False),
        ("wind", 23_991, True),
        ("wind", 9, True),
    ],
)
def test_energy_out_of_keeping_with_capacity_draws_a_warning(technology, kwh_day, doubted):
    assert len(solve_rows("renewable-enficc", renewable(technology, "yes", kwh_day)).warnings) == doubted


def test_a_gap_in_a_renewable_series_is_named():
    tables = renewable("wind", "yes", 1, ("2020-01", "2021-12"))
    del tables["monthly_energy"][4]
    with pytest.raises(InputError, match="lacks 2020-05 for R"):
        solve_rows("renewable-enficc", tables)


def verified(row, **parameters):
    tables = {"declarations": [{"plant": "P", "technology": "thermal"} | row]}
    return solve_rows("declared-enficc", tables, **parameters).tables["verified"][0]


@pytest.mark.parametrize(
    ("declared", "accepted", "guaranteed"), [(90, 90, 0), (101, 101, 1), (120, 120, 20), (121, 100, 0)]
)
def test_a_hydro_declaration_above_95_pss_falls_back_to_base(declared, accepted, guaranteed):
    row = verified({"technology": "hydro", "base_kwh_day": 100, "pss95_kwh_day": 120, "declared_kwh_day": declared})
    assert (row["accepted_kwh_day"], row["guaranteed_kwh_day"]) == (accepted, guaranteed)


def test_other_declarations_are_capped_and_the_last_one_stands():
    assert verified({"base_kwh_day": 100, "declared_kwh_day": 101})["accepted_kwh_day"] == 100
    assert verified({"base_kwh_day": 100, "previous_kwh_day": 95})["accepted_kwh_day"] == 95


@pytest.mark.parametrize(
    ("now", "growth", "expected"),
    [
        (899, None, "required"),
        (900, None, "not_allowed"),
        (1101, None, "allowed"),
        (1100, None, "undecided"),
        (1100, 365_000, "not_allowed"),  # 100 a day is exactly a tenth of it
        (1100, 364_999, "allowed"),
    ],
)
def test_redeclaration(now, growth, expected):
    row = {"base_kwh_day": now, "declared_kwh_day": now, "previous_kwh_day": 1000}
    assert verified(row, demand_growth_kwh_year=growth)["redeclaration"] == expected


@pytest.mark.parametrize(  # 0.8 TWh a year is 2,191,780.8 kWh a day
    ("before", "increase", "special"),
    [(1e6, 400_000, True), (1e6, 399_999, False), (9e6, 2_191_781, True), (9e6, 2_191_780, False)],
)
def test_repowering(before, increase, special):
    row = {"base_kwh_day": before + increase, "previous_kwh_day": before, "repowered": "yes"}
    assert verified(row)["special_plant"] is special


@pytest.mark.parametrize(
    ("parameter", "tested", "found", "last_allowed", "first_refused"),
    [
        ("heat_rate", "yes", 10, 9.29995, 9.29994),
        ("heat_rate", "no", 10, 9.99995, 9.99994),
        ("conversion_factor", "yes", 10, 11.30004, 11.30005),
        ("conversion_factor", "no", 10, 10.00004, 10.00005),
        ("thermal_capacity", "yes", 100, 107.004, 107.005),
        ("ihf", None, 0.1, 0.08995, 0.08994),
        ("connection_capacity", None, 100, 100.49, 100.5),
        ("metered_capacity", None, 100, 100.004, 100.005),
        ("pumping_arc", None, 5, 0, 5.00001),
        ("seepage", None, 5, 50, 4.99999),
        ("fuel_supply", None, 5, 5, 4),
    ],
)
def test_audit_tolerances_with_their_rounding(parameter, tested, found, last_allowed, first_refused):
    findings = [
        {"plant": plant, "parameter": parameter, "declared": declared, "verified": found, "tested": tested}
        for plant, declared in (("IN", last_allowed), ("OUT", first_refused))
    ]
    result = solve_rows("parameter-audit", {"findings": findings})
    assert column(result, "verdicts", "discrepancy") == {"IN": False, "OUT": True}


def test_every_auditable_parameter_has_a_criterion():
    assert set(PARAMETERS) == set(CRITERIA)


def test_a_discrepancy_zeroes_only_the_audited_obligations():
    (zeroed,) = solve_example("parameter-audit").loadable["oef_assignments"]
    assert (zeroed["plant"], zeroed["energy_kwh_year"]) == ("COAL1", 0)
    assert not solve_example("parameter-audit", in_force_on=date(2026, 1, 1)).loadable["oef_assignments"]


# The example's gas: (38,000 + 46,000) / 2 + 100 × 15.5 + 8,000 = 51,550 COP/MBTU, and × 7 / 1000 = 360.85 COP/kWh.
@pytest.mark.parametrize(
    ("pe", "pme", "eligible"), [(360.85, 360.85 + 110, True), (360.84, 930, False), (700, 360.84 + 110, False)]
)
def test_fuel_costs_must_be_within_both_ceilings(pe, pme, eligible):
    result = solve_example("fuel-eligibility", pe_fuel_cop_kwh=pe, pme_cop_kwh=round(pme, 2))
    assert column(result, "cpc", "cpc_cop_mbtu", "fuel") == {"GASN": 51_550}
    assert column(result, "eligibility", "eligible") == {"CANE1": True, "CYCLE1": eligible, "PEAKER1": False}


def test_a_missing_day_of_fuel_costs_is_not_free_fuel():
    day = {"date": date(2024, 2, 1), "plant": "G", "fuel": "GASN", "supply_cop_mbtu": 1, "transport_cop_mbtu": 0}
    with pytest.raises(InputError, match=r"lacks GASN of G on days 2, .* 29 of 2024-02"):
        solve_example("fuel-eligibility", {"fuel_costs": [day]})


def test_reference_energy_nets_off_sales_and_may_be_negative():
    found = column(solve_example("reference-energy"), "reference_energy", "reference_kwh_day")
    assert found == {"HYDRO1": (4000 - 3700 - 100 + 900 - 250) * 1000, "COAL1": -100_000}


def test_a_published_figure_that_differs_is_counted():
    terms = dict.fromkeys(("eda_kwh_day", "oef_kwh_day", "enficc_sold_kwh_day", "eda_sold_kwh_day"), 0)
    row = {"date": date(2025, 1, 1), "plant": "P", "enficc_kwh_day": 5, "published_kwh_day": 4} | terms
    figures = solve_rows("reference-energy", {"positions": [row]}).figures
    assert (figures["compared"], figures["matching"]) == (1, 0)


def test_reference_energy_reproduces_xm(cxc):
    answer = cxc("solve", "reference-energy", reference_path("xm/simem/d808d4_reference_energy.csv"), "--json").json
    assert (answer["compared"], answer["matching"]) == (50, 50)
