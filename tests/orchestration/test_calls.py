"""`import cxc`: each call against its command, and the manual's examples."""

import asyncio
import importlib
import shutil
import subprocess
import sys
import tomllib
from datetime import date
from decimal import Decimal

import dagster as dg
import pandas as pd
import pytest

from orchestration import api
from python_assets.sample import write_sample
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from tests.support.manual import code_blocks
from tests.support.market import Market, tables_of
from tests.support.revised import MONTH, revised_workspace
from tests.support.storing import store_tables

pytestmark = pytest.mark.filterwarnings("ignore::python_assets.api.Notice")
HOURS = range(1, 25)


@pytest.fixture
def revised(cxc, tmp_path_factory):
    revised_workspace(tmp_path_factory)
    return api.open()


@pytest.fixture
def empty(cxc, direct_checks):
    return api.open(create=True)


@pytest.fixture
def example(tmp_path, monkeypatch):
    """Runs a block of the manual. `make test-wheel` runs them with the installed `cxc`."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(sys.modules, "cxc", importlib.import_module("orchestration.import_cxc"))

    def run(number):
        names = {}
        exec(code_blocks("data-teams.md", "python")[number], names)
        return names

    return run


def test_the_manuals_example_goes_from_frames_to_a_chart(example, tmp_path, direct_checks):
    write_sample(["2024-10"], tmp_path / "sample", plants=12)

    async def in_a_notebook():  # whose event loop is running
        return example(0)

    names = asyncio.run(in_a_notebook())
    (bars,) = names["chart"].data
    assert set(bars.x) == set(names["workspace"].table("agent_statements")["agent"])
    assert min(bars.y) < 0 < max(bars.y)
    assert sum(bars.y) == pytest.approx(0, abs=0.01)
    assert (tmp_path / "statements.html").is_file()


@pytest.mark.filterwarnings("ignore::dagster.BetaWarning")
@pytest.mark.slow
def test_a_teams_asset_runs_after_ours_on_stock_storage(example, february_template, tmp_path):
    shutil.copytree(february_template.root, tmp_path / "settlements")
    names = example(1)
    # Its own job, resource and executor, and a second workspace, collide with nothing.
    theirs = dg.Definitions(
        jobs=[dg.define_asset_job("settle", [names["STATEMENTS"], dg.AssetKey("ledger")])],
        resources={"workspace": "theirs"},
        executor=dg.multiprocess_executor,
    )
    merged = dg.Definitions.merge(names["defs"], theirs, api.dagster_definitions("other", key_prefix=["a", "b"]))
    dg.Definitions.validate_loadable(merged)
    job = merged.resolve_job_def("settle")
    with dg.DagsterInstance.local_temp(str(tmp_path)) as instance:
        result = job.execute_in_process(instance=instance, partition_key="2025-02")
        (ledger,) = result.asset_materializations_for_node("ledger")
        (ours,) = instance.fetch_materializations(names["STATEMENTS"], limit=9).records
        assert (
            ledger.metadata["lines"].value
            == ours.asset_materialization.metadata["dagster/partition_row_count"].value
            > 0
        )
        keys = [check.asset_check_key for check in result.get_asset_check_evaluations()]
        assert {info.is_current for info in instance.event_log_storage.get_asset_check_partition_info(keys)} == {True}

        refused = job.execute_in_process(instance=instance, partition_key="2025-04", raise_on_error=False)
        assert not refused.success
        assert instance.get_materialized_partitions(dg.AssetKey("ledger")) == {"2025-02"}


def test_importing_leaves_the_interpreter_alone_and_dagster_unloaded():
    check = (
        "import gc, sys; before = gc.get_threshold(), sys.getswitchinterval();"
        "import orchestration.import_cxc, orchestration.cli.commands.load;"
        "assert before == (gc.get_threshold(), sys.getswitchinterval()) and 'dagster' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0


def prices():
    return pd.DataFrame({"date": pd.Timestamp("2024-10-01"), "hour": HOURS, "cop_kwh": [100.125 + h for h in HOURS]})


def under_titles():
    rows = [
        ["Precio Bolsa Nacional ($/kWh)", *[None] * 24],
        [None] * 25,
        ["Fecha", *range(24)],
        ["2024-10-01", *prices()["cop_kwh"]],
    ]
    return pd.DataFrame(rows)


def of_pydataxm():
    hours = {f"Values_Hour{hour:02d}": [100.125 + hour] for hour in HOURS}
    return pd.DataFrame({"Id": ["Sistema"], "Values_code": ["Sistema"], **hours, "Date": [pd.Timestamp("2024-10-01")]})


LAYOUTS = {
    "long": prices,
    "shuffled": lambda: prices().sample(frac=1, random_state=1),
    "indexed": lambda: prices().set_index(["date", "hour"]),
    "pivoted": lambda: prices().pivot(index="date", columns="hour"),
    "timestamps": lambda: prices()[["cop_kwh"]].set_axis(pd.date_range("2024-10-01", periods=24, freq="h")),
    "mixed cells": lambda: prices().assign(cop_kwh=["101.125", *prices()["cop_kwh"][1:]], date=date(2024, 10, 1)),
    "under titles": under_titles,
    "pydataxm": of_pydataxm,
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_frame_loads_in_any_layout(empty, layout):
    loaded = empty.load(LAYOUTS[layout](), table="spot_prices")
    assert (loaded.changed, loaded.files["path"].item()) == ({"spot_prices": ["2024-10"]}, "DataFrame 1")
    stored = empty.table("spot_prices")
    assert list(zip(stored["hour"], stored["cop_kwh"], strict=True)) == [(hour, 100.125 + hour) for hour in HOURS]


def test_a_bad_frame_is_named_with_its_row_and_nothing_is_stored(empty):
    demand = prices().drop(columns="cop_kwh").assign(kwh=[9e6, "n/d", *[9e6] * 22])
    with pytest.raises(api.InputError, match=r'^DataFrame demand, row 2, column "kwh": "n/d" is not a number'):
        empty.load({"spot_prices": prices(), "demand": demand})
    assert latest_load(empty.workspace).pieces == {}


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda opened: opened.load(prices()["cop_kwh"]), "A Series cannot be read"),
        (lambda opened: opened.load({"../up": prices()}), "cannot name a DataFrame"),
        (lambda opened: opened.load(pd.DataFrame()), "DataFrame 1"),
        (lambda opened: opened.run([]), "Give the months"),
        (lambda opened: opened.run(MONTH, prefer="xm"), "Choose from: computed, published, terms"),
        (lambda opened: opened.solve("menu", charges=1), 'no parameter "charges"'),
        (lambda opened: api.dagster_definitions(opened, key_prefix="a b"), "cannot be in a key prefix"),
        (lambda opened: api.open(opened.workspace.root / "absent"), "create=True"),
    ],
)
def test_bad_usage_raises_a_plain_error(empty, call, cause):
    with pytest.raises(api.CxcError, match=cause):
        call(empty)


def test_a_refused_run_raises_the_commands_message(cxc, revised):
    with pytest.raises(api.InputError) as refusal:
        revised.run("2023-01", through=date(2023, 1, 15))
    assert str(refusal.value) in cxc("run", "2023-01", "--through", "2023-01-15").err


@pytest.mark.slow
def test_a_month_in_progress_and_a_scenario_are_read_apart(cxc):
    store_tables(
        Workspace.open(),
        tables_of(Market(MONTH).from_terms(ANDES=300, BRISA=600).publish("pep", 400).publish("cee", 50)),
    )
    opened = api.open()
    assert opened.run(MONTH, prefer="terms")["state"].item() == "published"
    assert opened.run(MONTH, through=f"{MONTH}-15")["revision"].item() is None
    assert opened.table("rrid", preliminary=True)["date"].dt.day.max() == 15
    assert opened.sql("select max(day(date)) as day from rrid")["day"].item() == 31
    assert opened.run(MONTH, scenario="dear", set={"pme": 700})["activation_cop_kwh"].item() == 700
    assert opened.sql("select pme_cop_kwh from pme", scenario="dear")["pme_cop_kwh"].item() == 700


def test_answers_print_as_their_commands_do(cxc, revised, tmp_path):
    difference = revised.diff(MONTH)
    assert difference
    assert repr(difference) == cxc("diff", MONTH).out.strip("\n")
    assert set(difference.restatements["restatement_cop"]) == set(revised.restatements(MONTH)["restatement_cop"])
    assert set(difference.moves.query("table == 'rrid'")["change"]) == {Decimal(-288_000)}
    assert not revised.diff(MONTH, 1, 1)

    explained = revised.explain("pme", MONTH, depth=1)
    assert repr(explained) == cxc("explain", "pme", MONTH, "--depth", 1).out.strip("\n")
    assert explained.figures[0].value == 600

    reconciled = revised.reconcile(MONTH, out=tmp_path / "report.md")
    assert repr(reconciled) == cxc("reconcile", MONTH).out.strip("\n")
    assert (tmp_path / "report.md").is_file()
    assert "-&gt;" in difference._repr_html_()


def test_a_study_takes_frames_and_its_flags_as_keywords(cxc, empty, tmp_path):
    assert cxc("sample", "--study", "pro-rata", "--out", tmp_path / "in").status == 0
    parameters = tomllib.loads((tmp_path / "in/parameters.toml").read_text(encoding="utf-8"))
    frames = {path.stem: pd.read_csv(path) for path in (tmp_path / "in").glob("*.csv")}
    assert (
        empty.solve("pro-rata", **frames, **parameters).figures.items()
        <= cxc("solve", "pro-rata", tmp_path / "in", "--json").json.items()
    )

    menu = {"rule": 140, "charge": 16.7, "old_price": 300, "new_price": 400, "trm": 3000}
    flags = [word for name, value in menu.items() for word in (f"--{name.replace('_', '-')}", value)]
    expected = cxc("solve", "menu", *flags, "--oef", ",".join(["1000"] * 12), "--json").json["charge_usd_mwh"]
    assert empty.solve("menu", **menu, oef=pd.Series([1000] * 12)).figures["charge_usd_mwh"] == expected
