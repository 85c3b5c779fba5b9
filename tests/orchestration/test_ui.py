import re
import subprocess

import dagster as dg
import pyarrow.compute as pc
import pytest

from orchestration.instance import open_instance
from python_assets.ingestion.options import LoadOptions
from python_assets.upkeep.inbox import inbox_folder
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import PUBLISH_LOCK, latest_revision
from tests.support.browser import browser_page
from tests.support.servers import CXC, serving_ui, wait_for
from tests.support.settling import run
from tests.support.storing import sample_tables, store_tables

MONTH = "2024-10"


def materialise(page, months):
    page.get_by_role("button", name=re.compile("Materialize")).first.click()
    dialog = page.get_by_role("dialog").last
    partitions = dialog.get_by_placeholder(re.compile("^ex"))
    partitions.fill(months)
    partitions.press("Enter")
    dialog.get_by_role("button", name=re.compile("Launch")).click()
    dialog.wait_for(state="hidden")


def finished_runs(instance, count):
    def finished():
        runs = [each for each in instance.get_runs() if each.is_finished]
        return runs if len(runs) >= count else None

    return wait_for(finished, f"{count} finished runs")


@pytest.mark.browser
def test_the_ui_shows_the_graph_and_materialises_what_the_command_line_does(cxc, tmp_path, rules):
    by_command, by_ui = Workspace.open(), Workspace.open(tmp_path / "ui")
    for workspace in (by_command, by_ui):
        store_tables(workspace, sample_tables([MONTH], plants=12, seed=1))
    assert cxc("run", MONTH).status == 0

    with serving_ui(by_ui) as address, browser_page() as page, open_instance(by_ui) as instance:
        page.set_viewport_size({"width": 1600, "height": 2400})  # the graph draws only the assets in view
        page.goto(f"{address}/locations/orchestration.definitions/asset-groups/prices/lineage")
        for name in ("pme", "scarcity_prices", "pep"):
            page.get_by_text(name, exact=True).first.wait_for()

        page.goto(f"{address}/locations/orchestration.definitions/jobs/settle")
        materialise(page, MONTH)
        assert [each.is_success for each in finished_runs(instance, 1)] == [True]
        assert latest_revision(by_ui, MONTH).tables == latest_revision(by_command, MONTH).tables

        page.goto(f"{address}/assets/cere")
        page.get_by_text("CREG 071/2006 annex 8.1.2").first.wait_for()
        materialise(page, MONTH)
        last_run = finished_runs(instance, 2)[0]
        assert last_run.is_success
        assert last_run.asset_selection == {dg.AssetKey("cere")}
        shown = instance.get_latest_materialization_event(dg.AssetKey("cere"))
        assert shown.run_id == last_run.run_id
        assert (
            shown.asset_materialization.metadata["sha256"].value
            == latest_revision(by_command, MONTH).tables["cere"].sha256
        )
        assert latest_revision(by_ui, MONTH).number == 1


@pytest.mark.browser
def test_a_backfill_crosses_a_change_of_regime_and_the_inbox_mends_its_bad_month(tmp_path):
    good, bad = ["2025-01", "2025-03", "2025-04"], "2025-02"  # CREG 101 066 takes over in March
    tables = sample_tables(sorted([*good, bad]), plants=12, seed=1)
    one_by_one, by_ui = Workspace.open(tmp_path / "one by one"), Workspace.open(tmp_path / "ui")
    store_tables(one_by_one, tables)
    expected = {month: run(one_by_one, month).hashes[month] for month in [*good, bad]}
    is_lost = pc.equal(tables["demand"]["date"].cast("string"), f"{bad}-04")
    store_tables(by_ui, tables | {"demand": tables["demand"].filter(pc.invert(is_lost))})

    with serving_ui(by_ui) as address, browser_page() as page, open_instance(by_ui) as instance:
        page.goto(f"{address}/locations/orchestration.definitions/jobs/settle")
        materialise(page, "[2025-01...2025-04]")
        (backfill,) = finished_runs(instance, 1)
        assert {month: latest_revision(by_ui, month).tables for month in good} == {m: expected[m] for m in good}
        assert latest_revision(by_ui, bad) is None
        page.goto(f"{address}/runs/{backfill.run_id}")
        page.get_by_text(re.compile(f"demand: .*{bad}-04")).first.wait_for()
        page.goto(f"{address}/assets/cere")
        page.get_by_role("button", name=re.compile("Plots")).click()
        wait_for(lambda: page.locator("canvas").count() >= 2, "the plots of CERE and RRT")

        lost = tables["demand"].filter(is_lost).to_pylist()
        lines = [f"{row['date']},{row['hour']},{row['kwh']!r}" for row in lost]
        (inbox_folder(by_ui) / "demand.csv").write_text("\n".join(["date,hour,kwh", *lines]))
        assert wait_for(lambda: latest_revision(by_ui, bad), "the inbox to mend the month").tables == expected[bad]
        finished_runs(instance, 3)

        command = [CXC, "run", bad, "--force", "--workspace", by_ui.root]
        with by_ui.lock(PUBLISH_LOCK), subprocess.Popen(command) as process:
            try:
                started = dg.RunsFilter(statuses=[dg.DagsterRunStatus.STARTED])
                (killed,) = wait_for(lambda: instance.get_runs(started), "the command's run to start")
            finally:
                process.kill()
        wait_for(lambda: instance.get_run_by_id(killed.run_id).is_failure, "the killed run to be ended")


@pytest.mark.browser
def test_a_clean_start_is_quiet_a_skipped_rule_fails_no_backfill_and_a_failed_check_is_red(cxc, tmp_path):
    months, workspace, log = ["2025-01", "2025-02"], Workspace.open(), tmp_path / "ui.log"
    tables = sample_tables(months, plants=12, seed=1)
    store_tables(workspace, {name: rows for name, rows in tables.items() if name != "stored_energy"})
    assert cxc("run", "2025-01..2025-02").status == 0

    with serving_ui(workspace, log) as address, browser_page() as page, open_instance(workspace) as instance:
        page.goto(f"{address}/assets/stored_energy_costs")
        materialise(page, "[2025-01...2025-02]")
        (backfill,) = wait_for(lambda: [b for b in instance.get_backfills() if b.status.name != "REQUESTED"], "its end")
        assert (backfill.is_asset_backfill, backfill.status.name) == (True, "COMPLETED_SUCCESS")
        page.goto(f"{address}/assets/stored_energy_costs?view=partitions&partition=2025-02")
        page.get_by_text("skipped for lack of").first.wait_for()
        printed = log.read_text()
        assert "RUN_SUCCESS" in printed
        assert not re.search("Warning|WARNING|ERROR", printed), printed

        prices = tables["spot_prices"]
        spoilt = prices.filter(pc.not_equal(prices["date"].cast("string"), "2025-02-04"))
        store_tables(workspace, {"spot_prices": spoilt}, LoadOptions(whole_months=True))
        assert finished_runs(instance, 3)[0].is_failure  # the sensor's rebuild
        page.goto(f"{address}/assets/critical_hours?view=checks&checkDetail=critical_hours_inputs")
        page.get_by_text("Execution history").wait_for()
        page.get_by_role("tab", name="Partitions").last.click()
        page.get_by_placeholder("Filter by partition").fill("2025-0")
        for month, colour in (("2025-01", "green"), ("2025-02", "red")):
            page.locator(f'[data-tooltip="{month}"] + [style*="accent-{colour}"]').wait_for()
