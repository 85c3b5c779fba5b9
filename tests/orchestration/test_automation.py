"""Schedules and sensors, evaluated as the daemon does, with the runs that they ask for."""

from datetime import datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pyarrow.compute as pc
import pytest
from dagster._core.definitions.data_version import CachingStaleStatusResolver, StaleStatus
from dagster._core.loader import LoadingContextForTest

from orchestration.automation import inbox
from orchestration.automation.mirror_workspace import mirror
from orchestration.instance import open_instance
from orchestration.repository import build_definitions
from python_assets.upkeep.due_months import await_months, due_requests
from python_assets.upkeep.inbox import inbox_folder
from python_assets.workspace.revisions import RunOptions, latest_revision
from tests.support.settling import run
from tests.support.storing import store_tables

pytestmark = pytest.mark.slow

CERE = dg.AssetKey("cere")


class Daemon:
    def __init__(self, workspace, rules, instance):
        self.workspace, self.instance, self.cursors = workspace, instance, {}
        definitions = build_definitions(workspace, rules)
        self.repository = definitions.get_repository_def()
        self.context = {"instance": instance, "repository_def": self.repository, "resources": definitions.resources}

    def tick(self, name):
        with dg.build_sensor_context(cursor=self.cursors.get(name), **self.context) as context:
            tick = self.repository.get_sensor_def(name).evaluate_tick(context)
        self.cursors[name] = tick.cursor
        return tick.run_requests

    def months_asked(self, name, day):
        time = datetime.fromisoformat(f"{day}T06:00").replace(tzinfo=ZoneInfo("America/Bogota"))
        schedule = self.repository.get_schedule_def(name)
        assert schedule.execution_timezone == "America/Bogota"
        with dg.build_schedule_context(scheduled_execution_time=time, **self.context) as context:
            return [request.partition_key for request in schedule.evaluate_tick(context).run_requests]

    def execute(self, job, request):
        return self.repository.get_job(job).execute_in_process(
            request.run_config,
            self.instance,
            tags=request.tags,
            asset_selection=request.asset_selection,
            raise_on_error=False,
        )


@pytest.fixture
def daemon(february_settled, rules):
    with open_instance(february_settled) as instance:
        yield Daemon(february_settled, rules, instance)


def correct_february(workspace, tables, table="demand", column="kwh"):
    rows = tables[table]
    factor = pc.if_else(pc.equal(rows["date"].cast("string"), "2025-02-04"), 0.99, 1.0)
    changed = rows.set_column(rows.column_names.index(column), column, pc.multiply(rows[column], factor))
    assert store_tables(workspace, {table: changed}).changed


def test_prices_are_due_two_days_before_the_month_and_settlement_once_it_has_closed(daemon):
    prices = {
        "2025-02-27": ["2025-03"],
        "2024-02-27": [],
        "2024-02-28": ["2024-03"],
        "2025-04-29": ["2025-05"],
        "2024-12-29": [],
        "2024-12-30": ["2025-01"],
    }
    assert {day: daemon.months_asked("prices_before_the_month", day) for day in prices} == prices
    # February is current, and April has no inputs.
    settlement = {"2025-03-31": [], "2025-04-01": ["2025-03"], "2025-04-09": ["2025-03"], "2025-05-01": []}
    assert {day: daemon.months_asked("settlement_after_the_month", day) for day in settlement} == settlement


def test_the_prices_job_builds_the_prices_and_nothing_hourly(daemon):
    assert daemon.repository.get_job("prices").execute_in_process(partition_key="2025-03").success
    tables = set(latest_revision(daemon.workspace, "2025-03").tables)
    assert tables >= {"pe", "pme", "pei", "scarcity_prices", "pep", "cee"}
    assert not tables & {"critical_hours", "rrid"}


def test_a_file_is_loaded_once_it_has_stopped_changing_and_its_month_is_rebuilt(daemon, monkeypatch):
    monkeypatch.setattr(inbox, "QUIET_SECONDS", 1e-6)
    assert daemon.tick("rebuild_stale") == []
    folder = inbox_folder(daemon.workspace)
    folder.mkdir()
    lines = ["date,hour,kwh\n", *(f"2025-02-04,{hour},9000000\n" for hour in range(1, 25))]
    (folder / "demand.csv").write_text("".join(lines[:10]))
    assert daemon.tick("inbox") == []
    (folder / "demand.csv").write_text("".join(lines))
    assert daemon.tick("inbox") == []
    (request,) = daemon.tick("inbox")
    assert daemon.tick("inbox") == []
    assert daemon.execute("load_inbox", request).success

    (request,) = daemon.tick("rebuild_stale")
    assert daemon.tick("rebuild_stale") == []
    assert daemon.execute("settle", request).success
    assert latest_revision(daemon.workspace, "2025-02").number == 2
    assert latest_revision(daemon.workspace, "2025-03") is None


def test_a_rebuild_keeps_the_tables_and_options_of_the_month(february_settled, two_months, rules):
    run(february_settled, "2025-02", select=["oef_daily"], prefer_published=True)
    correct_february(february_settled, two_months)
    (request,) = due_requests(february_settled, rules, "2025-04", 12)
    assert (request.months, request.options) == (["2025-02"], RunOptions(prefer_published=True))
    assert "oef_daily" in request.select
    assert "rrid" not in request.select


def test_an_awaited_month_is_due_once_it_has_closed_and_has_its_inputs(february_settled, rules):
    await_months(february_settled, ["2025-02", "2025-03", "2025-04"])
    assert due_requests(february_settled, rules, "2025-03", 12) == []
    assert [request.months for request in due_requests(february_settled, rules, "2025-06", 12)] == [["2025-03"]]


def test_the_ui_learns_of_revisions_that_it_missed_and_of_stale_months(daemon, two_months, rules):
    def notices():
        return [record.partition_key for record in daemon.instance.fetch_observations(CERE, 10).records]

    for _ in range(2):
        assert mirror(daemon.instance, daemon.workspace, rules)
    assert [record.partition_key for record in daemon.instance.fetch_materializations(CERE, 10).records] == ["2025-02"]
    assert notices() == []
    keys = list(daemon.repository.asset_graph.get(CERE).check_keys)
    shown = daemon.instance.event_log_storage.get_asset_check_partition_info(keys)
    assert [(info.partition_key, info.is_current) for info in shown] == [("2025-02", True)] * len(keys) != []
    correct_february(daemon.workspace, two_months)
    for _ in range(2):
        assert mirror(daemon.instance, daemon.workspace, rules)
    assert notices() == ["2025-02"]


def test_current_months_are_in_sync_and_carry_their_headlines(cxc, daemon, two_months, rules):
    assert cxc("run", "2025-03").status == 0
    correct_february(daemon.workspace, two_months)
    assert cxc("run", "2025-02").status == 0
    graph = daemon.repository.asset_graph
    resolver = CachingStaleStatusResolver(daemon.instance, graph, LoadingContextForTest(daemon.instance))
    for name in ("pme", "oef_daily", "cere", "agent_statements"):
        assert resolver.get_status(dg.AssetKey(name), "2025-03") is StaleStatus.FRESH

    def shown(table, name):
        event = daemon.instance.get_latest_materialization_event(dg.AssetKey(table))
        return event.asset_materialization.metadata[name].value

    february = run(daemon.workspace, "2025-02")
    rrid_cop = float(sum(row["rrid_cop"] for row in february.rows("rrid")))
    assert shown("rrid", "total rrid_cop") == pytest.approx(rrid_cop)
    assert shown("cere", "rrt_cop") == pytest.approx(rrid_cop)
    assert shown("critical_hours", "hours") == len(february.rows("critical_hours"))
