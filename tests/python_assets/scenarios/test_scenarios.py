"""Model-worked what-ifs on the round-numbered market."""

import re

import pytest

from python_assets.engine.plan import Request
from python_assets.errors import InputError
from python_assets.overrides.overlay import under_regime
from python_assets.results.status import month_statuses
from python_assets.rules.parameters import is_in_force, parameter_rows
from python_assets.scenarios.parsing import read_overrides
from python_assets.scenarios.running import run_scenario
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import settled_months
from tests.support.market import Market, tables_of
from tests.support.reference import ROOT
from tests.support.settling import Settled
from tests.support.storing import store_tables


def with_computed_pme(market):
    """DEAR holds 3.6% of the OEF at 10 × 90 = 900 COP/kWh, and GAS 32% at 10 × 40 = 400."""
    market.plant("DEAR", "DELTA", "thermal").oblige("DEAR", 800)
    for plant, fuel, cop_mbtu in (("DEAR", "ACPM", 90_000), ("GAS", "GASN", 40_000)):
        market.put("heat_rates", plant=plant, fuel=fuel, mbtu_mwh=10).publish("fuel_reference_cost", cop_mbtu, key=fuel)
    return market.index(com_gas=0, com_other=0, ocv_thermal=0, ocv_hydro=0)


def market_tables():
    march = Market("2025-03").index("2024-06", coal_cpc=100).index("2025-01", coal_cpc=110)
    october = Market("2024-10").spot(200, day=5, hour=19).plant("GVIO", "ANDES").oblige("GVIO", 100)
    october.plant("TEC1", "BRISA", "thermal").oblige("TEC1", 100, "PME", assignment="TEC1-PME")
    return tables_of(october, with_computed_pme(Market("2024-12")), march)


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    workspace = Workspace.open(tmp_path_factory.mktemp("scenarios"))
    store_tables(workspace, market_tables())
    return workspace.root


@pytest.fixture
def what_if(root, rules):
    def run(name, month, select, *settings, file=None):
        workspace = Workspace.open(root, name)
        done = run_scenario(workspace, rules, Request([month], select), read_overrides(rules, settings, file))
        return Settled(workspace, {month: done.outcomes[0]}), done.idle.get(month)

    return run


def test_peis_reference_at_540_follows_coal(what_if, root):
    settled, idle = what_if("pei-540", "2025-03", ["pei"], "pei_reference_cop_kwh=540")
    assert (settled.one("pei")["pei_cop_kwh"], idle) == (594, [])  # 540 × 110 / 100
    assert settled_months(Workspace.open(root)) == []


def test_a_tail_of_five_percent_passes_the_dearest_plant(what_if):
    settled, idle = what_if("tail", "2024-12", ["pme"], "pme_tail_share=5%")
    assert (settled.one("pme")["pme_cop_kwh"], settled.one("pme")["marginal_plant"], idle) == (400, "GAS", [])


def test_a_plant_moves_to_pei(what_if):
    settled, idle = what_if("moved", "2025-03", ["pep"], "plant.hydro.price_kind=pei")
    assert settled.one("pep")["pep_cop_kwh"] == pytest.approx(2 / 3 * 359 * 1.1 + 1 / 3 * 300)
    assert idle == []


def test_the_documented_file_puts_october_under_todays_regime(what_if, tmp_path):
    (text,) = re.findall(r"```toml\n(.*?)```", (ROOT / "docs/scenarios.md").read_text(encoding="utf-8"), re.DOTALL)
    (tmp_path / "today.toml").write_text(text, encoding="utf-8")
    select = ["critical_hours", "oef_monthly"]
    settled, idle = what_if("today", "2024-10", select, "pei=150", file=tmp_path / "today.toml")
    prices = settled.one("scarcity_prices")
    assert (prices["regime"], prices["pei_cop_kwh"], prices["activation_cop_kwh"]) == ("creg_101_097", 150, 600)
    assert settled.rows("critical_hours") == []  # the hour at 200 is above PEI, and not above the highest price
    assert settled.one("month_parameters")["pei_reference_cop_kwh"] == 359
    assigned = {row["assignment"]: (row["price_kind"], row["price_usd_mwh"]) for row in settled.rows("oef_monthly")}
    assert assigned == {"GAS": ("PE", 10), "HYDRO": ("PE", 10), "GVIO": ("PEI", 20.5), "TEC1-NEW": ("PME", 18)}
    assert idle == []


def test_a_set_price_takes_the_place_of_a_computed_one(what_if):
    settled, idle = what_if("set", "2024-12", ["pme"], "pme=750", "fuel_reference_costs.gasn=50000")
    row = settled.one("pme")
    assert (row["pme_cop_kwh"], row["source"], row["marginal_plant"], idle) == (750, "scenario", None, [])
    assert [settled.one("variable_costs", plant=plant)["cost_cop_kwh"] for plant in ("GAS", "DEAR")] == [500, 900]


def test_an_override_without_effect_is_reported_on_every_run(what_if):
    settings = ("pme_tail_share=0.05", "pei=540", "charge_year_first_month=12", "plant.DEAR.price_kind=PME", "pe=310")
    _, idle = what_if("idle", "2024-10", ["pep"], *settings)
    assert idle == [
        "charge_year_first_month=12 has no effect: that is already its value.",
        "pme_tail_share=0.05 has no effect: PME is taken as published, not computed.",
        "pei=540 has no effect: regime creg_140 has no PEI.",
        '"assignments with plant=DEAR take price_kind=PME" has no effect: every result built is the same without it.',
    ]
    again, idle_again = what_if("idle", "2024-10", ["pep"])
    assert (again.states, idle_again) == ({"2024-10": "up to date"}, idle)


def test_an_override_of_a_skipped_rule_names_the_missing_input(what_if):
    _, idle = what_if("draft", "2025-03", ["negative_reconciliation"], "draft_case_c=on")
    assert idle == [
        "draft_case_c=true has no effect: negative_reconciliation was skipped, for lack of reconciliation_costs."
    ]


def test_a_scenario_goes_stale_only_when_its_own_rows_change(tmp_path, rules):
    workspace, market = Workspace.open(tmp_path, "own"), Market("2024-10").index("2024-06", coal_cpc=100)
    store_tables(workspace, tables_of(market.index("2024-08", coal_cpc=120)))
    run_scenario(workspace, rules, Request(["2024-10"], ["pei"]), read_overrides(rules, ["regime=creg_101_066"]))
    for month, stale in (("2024-09", []), ("2024-08", ["pei"])):
        store_tables(workspace, {"indices": tables_of(market.index(month, coal_cpc=130))["indices"]})
        assert [name for name in month_statuses(workspace, rules)[0].results_stale if name == "pei"] == stale


@pytest.mark.parametrize(
    ("regime", "month", "expected"),
    [
        ("new", "2012-01", {"since_new": "1", "by_regime": "new", "dated": "1"}),
        ("new", "2023-01", {"since_new": "2", "by_regime": "new"}),
        ("old", "2023-01", {"by_regime": "old"}),
    ],
)
def test_parameters_that_begin_or_end_with_a_regime_follow_it(regime, month, expected):
    rows = [
        dict(zip(("name", "valid_from", "valid_to", "value"), row, strict=True))
        for row in (
            ("regime", "2006-12", "2019-12", "old"),
            ("regime", "2020-01", None, "new"),
            ("by_regime", "2006-12", "2019-12", "old"),
            ("by_regime", "2020-01", None, "new"),
            ("since_new", "2020-01", "2021-12", "1"),
            ("since_new", "2022-01", None, "2"),
            ("dated", "2011-01", "2012-12", "1"),
        )
    ]
    moved = [row for row in under_regime(rows, regime) if is_in_force(row, month)]
    assert {row["name"]: row["value"] for row in moved} == expected | {"regime": regime}
    assert len(moved) == len(expected) + 1


def test_a_regime_brings_every_parameter_that_it_has_to_any_month(rules):
    rows = parameter_rows(rules)
    periods = [row for row in rows if row["name"] == "regime"]
    undated = [row for row in rows if row["valid_from"] in {period["valid_from"] for period in periods}]
    for period in periods:
        own = {row["name"] for row in undated if is_in_force(row, period["valid_from"])}
        for month in ("2010-01", "2020-01", "2025-06", "2026-05", "2027-01"):
            names = [row["name"] for row in under_regime(rows, period["value"]) if is_in_force(row, month)]
            assert (own - set(names), len(names)) == (set(), len(set(names))), (period["value"], month)


@pytest.mark.parametrize(
    ("regime", "expected"),
    [("first", {"shared": "early"}), ("second", {"shared": "early"}), ("third", {"shared": "late"})],
)
def test_a_value_that_two_regimes_share_follows_both_and_one_months_value_follows_none(regime, expected):
    rows = [
        dict(zip(("name", "valid_from", "valid_to", "value"), row, strict=True))
        for row in (
            ("regime", "2006-12", "2014-12", "first"),
            ("regime", "2015-01", "2019-12", "second"),
            ("regime", "2020-01", None, "third"),
            ("shared", "2006-12", "2019-12", "early"),
            ("shared", "2020-01", None, "late"),
            ("once", "2019-12", "2019-12", "1"),
        )
    ]
    moved = [(row["name"], row["value"]) for row in under_regime(rows, regime) if is_in_force(row, "2023-01")]
    assert moved == [("regime", regime), *expected.items()]


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("pme_tail=0.05", "Did you mean pme_tail_share?"),
        ("pme_tail_share=5", "from 0 to 1"),
        ("pme_tail_share=0,05", "as in 0.05 or 5%"),
        ("pei=nan", "a number from 0 to 100000"),
        ("pei=-1", "a number from 0 to 100000"),
        ("pei_lag_months=1.5", "a whole number"),
        ("pei_base_month=June", "a month"),
        ("declaration_deadline_time=25:00", "a time of day"),
        ("regime=140", "one of creg_071, creg_140, creg_101_066, creg_101_097"),
        ("omefr_divisor=x", "one of charge_year, first_year"),
        ("plant.GAS.price_kind=X", "one of PE, PME, PEI"),
        ("plant.GAS.valid_to=2024-12-15", "last day of a month"),
        ("plant.GAS.kind=PEI", "price_kind"),
        ("plant.O'GAS.price_kind=PME", "No assignment has plant=O'GAS"),
        ("plant.GAS.valid_to=2025-12-31", "in force twice"),
        ("pei", "NAME=VALUE"),
    ],
)
def test_a_bad_override_is_refused_and_nothing_is_stored(what_if, root, setting, message):
    with pytest.raises(InputError, match=re.escape(message)):
        what_if("bad", "2024-12", ["pep"], setting)
    assert "bad" not in Workspace.open(root).scenario_names()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("regime = creg_140", "not TOML"),
        ("[price]\npei = 1", "Did you mean prices?"),
        ("[assignments]\nplant = 'GAS'", "[[assignments]]"),
        ("[[assignments]]\nwhere = {plant = 'GAS'}", "number 1: give `where` and `set`"),
        ("[[assignments]]\nadd = {plant = 'GAS'}", "also needs assignment"),
    ],
)
def test_a_bad_file_is_named(rules, tmp_path, text, message):
    (tmp_path / "bad.toml").write_text(text)
    with pytest.raises(InputError, match=rf"bad\.toml.*{re.escape(message)}"):
        read_overrides(rules, file=tmp_path / "bad.toml")


def test_every_parameter_accepts_its_own_value(rules):
    for row in rules.seeds["parameters"].records():
        assert dict(read_overrides(rules, [f"{row['name']}={row['value']}"]).parameters) == {row["name"]: row["value"]}


@pytest.mark.parametrize("name", ["", "..", "a/b", "a\\b", "/a", "12", "official", "NUL", "a.", "a b"])
def test_a_name_is_never_a_path(tmp_path, name):
    with pytest.raises(InputError):
        Workspace.open(tmp_path, name)


def test_the_commands_label_a_scenario_and_leave_the_official_results_alone(cxc):
    workspace = Workspace.open()
    store_tables(workspace, tables_of(Market("2024-12")))
    assert cxc("run", "2024-12", "--set", "pe=1").status == 2
    assert "sets nothing" in cxc("run", "2024-12", "--scenario", "Low").err
    (month,) = cxc("run", "2024-12", "--select", "pe", "--scenario", "Low", "--set", "pe=250", "--json").json
    assert (month["scenario"], month["pe_cop_kwh"]) == ("low", 250)
    for command in (
        ("show", "pe", "2024-12"),
        ("sql", "from pe"),
        ("status",),
        ("export", "2024-12", "--out", workspace.root.parent / "out"),
        ("verify", "2024-12"),
    ):
        finished = cxc(*command, "--scenario", "low")
        assert (finished.status, "SCENARIO (2024-12): low" in finished.err) == (0, True), finished
    assert cxc("scenarios", "--json").json == [{"scenario": "low", "months": ["2024-12"], "overrides": ["pe=250"]}]
    assert "Did you mean low?" in cxc("show", "pe", "2024-12", "--scenario", "lo").err
    assert cxc("show", "pe", "2024-12").status == 2
    assert not (workspace.root / "dagster").exists()
    assert settled_months(workspace) == []
    listed = {row["name"]: row["value"] for row in cxc("parameters", "2024-12", "--json").json}
    assert (listed["regime"], "pei_reference_cop_kwh" in listed) == ("creg_140", False)
