"""`cxc run --through`: the days so far, labelled, and apart from the month's revisions."""

from datetime import datetime

import dagster as dg
import pytest

from orchestration.automation.month_in_progress import in_progress_schedule
from orchestration.names import UNPREFIXED
from orchestration.resources import WorkspaceResource
from python_assets.workspace import Workspace
from tests.support.market import Market, tables_of
from tests.support.settling import run
from tests.support.storing import store_tables

MONTH, HALF = "2026-11", "2026-11-15"
DAILY = ("oef_daily", "critical_hours", "adjustment_factor", "oef_deviations", "ptb", "liquidation", "rrid")


def scarce():
    market = Market(MONTH).from_terms(ANDES=300, BRISA=600).publish("pep", 400).publish("cee", 50)
    return market.spot(1_000, day=(10, 20), hour=19).generate("HYDRO", 750, day=10).generate("GAS", 150, day=10)


def stored(tmp_path, *markets):
    workspace = Workspace.open(tmp_path / "workspace")
    store_tables(workspace, tables_of(*markets))
    return workspace


def test_half_a_month_has_the_daily_lines_of_the_whole_and_is_no_revision(cxc, tmp_path):
    workspace = stored(tmp_path, scarce())
    (summary,) = cxc("run", MONTH, "--through", HALF, "--json").json
    assert (summary["preliminary"], summary["revision"]) == (True, None)
    assert "--preliminary" in cxc("show", "rrid", MONTH).err
    assert cxc("status", MONTH, "--json").json[0]["state"] == "not run"

    whole = run(workspace, MONTH)
    assert whole.outcomes[MONTH].revision.number == 1
    for table in DAILY:
        header, *lines = cxc("show", table, MONTH).out.split("\n")[:-1]
        shown = cxc("show", table, MONTH, "--preliminary")
        assert shown.out.split() == " ".join([header, *(line for line in lines if line[:10] <= HALF)]).split()
        assert "2026-11-10" in shown.out
        assert f"PRELIMINARY ({MONTH}): the month in progress, through {HALF}" in shown.err

    # HYDRO has generated 14 × 14,400 + 18,000 kWh, and collects CEE, 50, on them. It has earned 15 × 576,000.
    balances = cxc("show", "plant_balances", MONTH, "--preliminary", "--json").json
    assert [(row["vd_cop"], row["vr_cop"]) for row in balances if row["plant"] == "HYDRO"] == [(8_640_000, 10_980_000)]
    assert cxc("show", "cere", MONTH, "--preliminary", "--json").json == []


@pytest.fixture
def estimated(cxc, tmp_path):
    before = Market("2026-10").put("demand", day=(4, 11, 12, 18, 25), kwh=500)
    market = Market(MONTH).term("oef_daily", "GAS", 7_000, day=1).drop("spot_prices", day=range(16, 31))
    workspace = stored(tmp_path, before, market)
    assert cxc("run", MONTH, "--through", "latest", "--json").json[0]["through"] == HALF
    return workspace


def test_an_estimate_is_labelled_and_goes_stale_with_the_month_before(cxc, estimated):
    notices = cxc("show", "oef_daily", MONTH, "--preliminary").err
    assert ("ESTIMATED" in notices, "STALE" in notices) == (True, False)

    store_tables(estimated, {"demand": tables_of(Market("2026-10"))["demand"]})
    assert "STALE" in cxc("show", "oef_daily", MONTH, "--preliminary").err


@pytest.mark.slow
def test_every_command_that_reads_results_reads_it(cxc, estimated, tmp_path):
    assert cxc("gc").status == 0
    commands = [
        ("explain", "oef_daily", MONTH, "date=2026-11-03", "plant=GAS", "--depth", 6),
        ("verify", MONTH),
        ("export", MONTH, "--out", tmp_path / "out"),
        ("report", MONTH, "--out", tmp_path / "report.html"),
        ("bundle", MONTH, "--out", tmp_path / "month.zip"),
        ("sql", "select count(*) from rrid"),
        ("reconcile", MONTH),
        ("status",),
    ]
    for command in commands:
        finished = cxc(*command, "--preliminary")
        assert finished.status == 0, finished.err
        assert "preliminary" in (finished.out + finished.err).lower(), command
    assert "PRELIMINAR" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert cxc("verify", tmp_path / "month.zip").status == 0


def test_its_bundle_cannot_overwrite_that_of_a_revision_with_the_same_number(cxc, estimated, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cxc("bundle", MONTH, "--preliminary").status == 0
    assert [path.name for path in tmp_path.glob("*.zip")] == [f"cxc-{MONTH}-preliminary-r1.zip"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((MONTH, "--through", "2026-12-01"), "is not in 2026-11"),
        ((MONTH, "--through", "15/11"), "Give a date such as 2026-11-15"),
        ((f"2026-10..{MONTH}", "--through", HALF), "one month"),
        ((MONTH, "--through", HALF, "--scenario", "other"), "whole month"),
        (("2026-12", "--through", "latest"), "No day of 2026-12"),
    ],
)
def test_a_request_that_makes_no_sense_is_refused(cxc, arguments, cause):
    finished = cxc("run", *arguments)
    assert (finished.status, cause in finished.err) == (2, True), finished.err


@pytest.mark.parametrize(("day", "months"), [(3, ["2026-11", "2026-12"]), (15, ["2026-12"])])
def test_the_schedule_is_off_and_asks_for_the_months_that_xm_is_still_publishing(tmp_path, day, months):
    month_in_progress = in_progress_schedule(UNPREFIXED)
    assert month_in_progress.default_status is dg.DefaultScheduleStatus.STOPPED
    resources = {"workspace": WorkspaceResource(root=str(tmp_path))}
    context = dg.build_schedule_context(scheduled_execution_time=datetime(2026, 12, day, 7), resources=resources)
    (request,) = month_in_progress.evaluate_tick(context).run_requests
    assert request.run_config["ops"]["fetch_and_settle"]["config"]["months"] == months
