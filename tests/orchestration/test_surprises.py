"""What a command does that its user may not expect is said, and no value breaks its output."""

import json

import pytest

from python_assets.workspace import Workspace
from tests.support.market import Market, settle_markets, tables_of
from tests.support.settling import run
from tests.support.storing import store_tables

MONTH = "2019-06"


@pytest.fixture
def workspace(cxc):
    return settle_markets(Workspace.open().root, Market(MONTH).spot(1_000, day=10, hour=19)).workspace


@pytest.mark.slow
def test_a_selection_names_the_results_that_it_drops_and_diff_points_past_it(cxc, workspace, tmp_path):
    assert cxc("export", MONTH, "--out", tmp_path / "out").status == 0
    store_tables(workspace, {"spot_prices": tables_of(Market(MONTH).spot(2_000, day=10, hour=19))["spot_prices"]})
    (notice,) = run(workspace, MONTH, ["critical_hours"]).outcomes[MONTH].warnings
    assert "left out of this one" in notice
    assert ("agent_statements" in notice, "oef_daily" in notice) == (True, False)
    left = cxc("export", MONTH, "--out", tmp_path / "out").err.partition("not of this export")[2]
    assert ("rrid.csv" in left, "critical_hours.csv" in left) == (True, False)

    assert run(workspace, MONTH).outcomes[MONTH].warnings == []
    assert f"`cxc diff {MONTH} 1 3`" in cxc("diff", MONTH).err


def test_the_summary_names_only_the_skipped_rules_that_were_asked_for(cxc, workspace):
    assert "ndc_shortfalls" in cxc("run", MONTH).out.partition("Skipped for lack")[2]
    assert "Skipped for lack" not in cxc("run", MONTH, "--select", "pe").out


@pytest.mark.slow
def test_the_summary_says_what_cee_lacks(cxc, workspace):
    targets = tables_of(Market(MONTH))["target_demand"]
    for projected_kwh, is_said in ((None, True), (720_000.0, False)):
        rows = [row | {"projected_kwh": projected_kwh} for row in targets.to_pylist()]
        store_tables(workspace, {"target_demand": targets.from_pylist(rows, targets.schema)})
        assert ("not computed without projected_kwh in target_demand" in cxc("run", MONTH).out) is is_said


def test_a_change_of_options_is_said_and_shown(cxc, workspace):
    (notice,) = run(workspace, MONTH, prefer_published=True).outcomes[MONTH].warnings
    assert notice == "revision 1 was run with no option, and this one with --prefer published."
    assert "--prefer published" in cxc("status").out


def test_a_version_cap_names_the_days_that_it_leaves_out(tmp_path):
    market = (
        Market(MONTH).put("rationing", day=2, kwh=1, version="TX2").put("rationing", day=(2, 3), kwh=2, version="TXF")
    )
    capped = settle_markets(tmp_path, market, select=["oef_daily"], up_to_version="TX2")
    assert capped.outcomes[MONTH].warnings == [
        f"rationing: rows are held only in versions after TX2, and are left out: {MONTH}-03."
    ]
    assert run(capped.workspace, MONTH, ["oef_daily"], up_to_version="TXF").outcomes[MONTH].revision.warnings == []


def test_published_prices_give_the_critical_hours_of_a_month_without_assignments(tmp_path):
    earlier = Market("2018-06").spot(1_000, day=10, hour=19).drop("oef_assignments").drop("target_demand")
    settled = settle_markets(tmp_path, Market(MONTH), earlier, select=["critical_hours"])
    assert [row["hour"] for row in settled.rows("critical_hours")] == [19]

    store_tables(settled.workspace, {"oef_assignments": tables_of(Market("2019-07"))["oef_assignments"]})
    assert run(settled.workspace, "2018-06", ["critical_hours"]).states == {"2018-06": "up to date"}


def test_a_query_gives_valid_json_with_every_column(cxc):
    def refuse(constant):
        raise ValueError(constant)

    shown = cxc("sql", "select 1 as a, 2 as a, 3 as a_1, 1 / 0 as b", "--json")
    assert json.loads(shown.out, parse_constant=refuse) == [{"a": 1, "a_2": 2, "a_1": 3, "b": "inf"}]


@pytest.mark.parametrize("value", ["'infinity'::date", "date '9999-12-31' + 1", "'infinity'::timestamp"])
def test_a_value_that_python_cannot_hold_is_refused(cxc, value):
    refused = cxc("sql", f"select {value} as day")
    assert (refused.status, '"day"' in refused.err) == (2, True)


def test_a_study_publishes_no_infinity(cxc):
    prices = ("--charge", "1e308", "--old-price", 900, "--new-price", 359, "--trm", 4_000)
    refused = cxc("solve", "menu", "--rule", "140", *prices, "--oef", ",".join(["1000"] * 12))
    assert (refused.status, "too large" in refused.err) == (2, True)


def test_synthetic_inputs_stay_marked_when_they_are_exported_and_loaded_again(cxc, tmp_path):
    store_tables(Workspace.open(), {"demand": tables_of(Market(MONTH))["demand"]}, synthetic=True)
    assert "SYNTHETIC" in cxc("export", MONTH, "--table", "demand", "--out", tmp_path / "out").err
    assert cxc("load", tmp_path / "out", "--workspace", tmp_path / "other").status == 0
    assert cxc("status", "--json", "--workspace", tmp_path / "other").json[0]["synthetic"]


@pytest.mark.parametrize("name", ["trsd1201.txf", "answer.json", "book.ods"])
def test_a_sample_is_not_written_beside_real_files_of_any_format(cxc, tmp_path, name):
    (tmp_path / name).write_text("real")
    assert cxc("sample", MONTH, "--out", tmp_path).status == 2
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize("text", ["a = " + "[" * 100_000, "a" + ".a" * 100_000 + " = 1", "#" * 2_000_000], ids=len)
def test_a_crafted_file_of_settings_is_refused(cxc, tmp_path, text):
    (tmp_path / "what.toml").write_text(text)
    refused = cxc("run", MONTH, "--scenario", "a", "--overrides", tmp_path / "what.toml")
    assert (refused.status, "what.toml is " in refused.err) == (2, True)
