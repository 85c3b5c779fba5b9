from datetime import date

import pytest

from python_assets.errors import InputError
from python_assets.months import month_range
from python_assets.studies.catalogue import study_kind
from tests.support.studies import column, solve_example

FLAGS = ("--charge", 16.7, "--old-price", 330, "--new-price", 480, "--trm", 3000)
OEF_MWH = [6e6, 5e6, 4e6, 7e6, 6e6, 5e6, 9e6, 3e6, 5e6, 6e6, 8e6, 2e6]


def present_value(charge, price_usd_mwh, rate):
    """Annex 1, term by term."""
    return sum(
        OEF_MWH[(m - 1) % 12] * (charge + price_usd_mwh * 0.2 * (m > 54)) / (1 + rate) ** m for m in range(1, 61)
    )


@pytest.mark.parametrize(("rule", "rate"), [("140", 0.00797), ("101066", 0.007783)])
def test_the_calculator_equates_the_present_values_without_a_workspace(cxc, tmp_path, rule, rate):
    answer = cxc("solve", "menu", "--rule", rule, *FLAGS, "--oef", ",".join(map(str, OEF_MWH)), "--json").json
    assert abs(present_value(answer["charge_usd_mwh"], 160, rate) - present_value(16.7, 110, rate)) < 0.001
    assert not (tmp_path / "workspace").exists()


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--oef", "1,2"), "Give twelve"),
        (("--oef", ",".join("0" * 12)), "zero in every month"),
        (("--oef", "1,x"), "list of numbers"),
        (("--trm", "0"), "above 0"),
        (("--charge", "nan"), "not a number"),
        (("--rule", "71"), "one of 140, 101066"),
        ((), "--oef is missing"),
    ],
)
def test_bad_flags_are_explained(cxc, flags, message):
    finished = cxc("solve", "menu", "--rule", "140", *FLAGS, *flags)
    assert (finished.status, message in finished.err) == (2, True)


def assignments(*periods, plant="HYDRO1", kind="PE"):
    fixed = {"plant": plant, "energy_kwh_year": 1e9, "price_usd_mwh": 15, "assigned_on": date(2011, 12, 1)}
    return [
        fixed
        | {
            "assignment": f"{first}-{last}",
            "valid_from": date(first, 12, 1),
            "valid_to": date(last, 11, 30),
            "price_kind": kind,
        }
        for first, last in periods
    ]


def test_140_sorts_assignments_by_their_end():
    tables = {
        "oef_assignments": assignments((2017, 2018), (2017, 2019), (2017, 2020)),
        "target_demand": [{"month": month, "target_kwh": 5e9} for month in month_range("2017-12", "2018-11")],
    }
    result = solve_example("menus", tables, rule="140", pe=330, pme=480, trm=3000, monthly_rate=0)
    assert column(result, "menus", "menu", "assignment") == {"2017-2019": "short", "2017-2020": "long"}
    # Undiscounted and flat: 50 USD/MWh more on a fifth of the energy, in a tenth of the months.
    assert [row["charge_usd_mwh"] for row in result.tables["menus"]] == pytest.approx([14, 14])
    starts = {
        row["assignment"]: row["valid_from"] for row in result.loadable["oef_assignments"] if row["price_kind"] == "PME"
    }
    assert starts == {"2017-2019": date(2018, 12, 1), "2017-2020": date(2018, 1, 1)}


def test_101066_sorts_assignments_by_their_start():
    tables = {"oef_assignments": assignments((2023, 2030), (2026, 2030), (2027, 2030))}
    assert column(solve_example("menus", tables), "menus", "menu", "assignment") == {
        "2026-2030": "short",
        "2027-2030": "long",
    }
    assert solve_example("menus", tables, include_begun=True).figures["menus"] == 3


@pytest.mark.parametrize(("coal_kwh", "eligible"), [(50, False), (51, True)])
def test_a_thermal_plant_needs_more_than_half_coal(coal_kwh, eligible):
    shares = [{"plant": "COAL1", "fuel": fuel, "oef_kwh": kwh} for fuel, kwh in (("CARB", coal_kwh), ("GASN", 50))]
    result = solve_example("menus", {"fuel_shares": shares})
    assert ("COAL1" in column(result, "menus", "menu")) is eligible
    assert "GAS1 were left out" in result.notes[0]


def test_each_assignment_gives_up_its_own_price():
    rises = {row["plant"]: row["charge_usd_mwh"] - 15.1 for row in solve_example("menus").tables["menus"]}
    assert rises["HYDRO1"] / rises["COAL1"] == pytest.approx((945 - 359) / (780 - 359))


def test_what_is_missing_is_named():
    with pytest.raises(InputError, match="target_demand lacks 2025-11"):
        solve_example("menus", {"target_demand": study_kind("menus").example().tables["target_demand"][:-1]})
    with pytest.raises(InputError, match="GAS1 has no menu"):
        solve_example("menus", accept="gas1")


@pytest.mark.slow
def test_menus_and_an_audit_flow_back_into_the_settlement(cxc, tmp_path):
    cxc("sample", "2025-03", "--plants", 12, "--out", tmp_path / "market")
    assert cxc("load", tmp_path / "market").status == 0
    assert "cxc run 2025-03" in cxc("solve", "menus", "--rule", "101066").err
    assert cxc("run", "2025-03").status == 0
    before = cxc("show", "oef_monthly", "2025-03", "--json").json

    flags = ("--rule", "101066", "--accept", "all", "--applies-from", "2025-03-01")
    menus = cxc("solve", "menus", *flags, "--out", tmp_path / "menus", "--json").json
    assert menus["synthetic"]
    assert column_of(menus["tables"]["oef"], "month", "oef_mwh")["2025-03"] == pytest.approx(
        sum(row["omefr_kwh"] for row in before) / 1000
    )
    assert cxc("load", "--merge", tmp_path / "menus" / "load").status == 0
    assert "stale" in cxc("solve", "menus", "--rule", "101066").err

    offered = column_of(menus["tables"]["menus"], "assignment", "plant")
    audited = next(row["plant"] for row in before if row["plant"] != next(iter(offered.values())))
    assert audited in paid_plants(cxc)
    (tmp_path / "findings.csv").write_text(f"plant,parameter,declared,verified\n{audited},ihf,0.01,0.1\n")
    cxc("export", "2025-03", "--table", "oef_assignments", "--out", tmp_path / "now")
    cxc(
        "solve",
        "parameter-audit",
        tmp_path / "findings.csv",
        tmp_path / "now" / "oef_assignments.csv",
        "--out",
        tmp_path / "audit",
    )
    assert cxc("load", "--merge", tmp_path / "audit" / "load").status == 0
    rerun = cxc("run", "2025-03")
    assert rerun.status == 0, rerun.err
    kinds = column_of(cxc("show", "oef_monthly", "2025-03", "--json").json, "assignment", "price_kind")
    assert kinds[next(iter(offered))] == "PEI"
    assert audited not in paid_plants(cxc)


def paid_plants(cxc):
    return {row["plant"] for row in cxc("show", "rrid", "2025-03", "--json").json if row["rrid_cop"]}


def column_of(rows, key, name):
    return {row[key]: row[name] for row in rows}
