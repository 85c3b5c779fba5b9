import re

import dagster as dg
import pytest

from orchestration.instance import open_instance
from python_assets.ingestion.store import store_tables
from python_assets.sample import sample_tables
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import latest_revision
from tests.support.browser import browser_page
from tests.support.servers import serving_ui, wait_for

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
        runs = [run for run in instance.get_runs() if run.is_finished]
        return runs if len(runs) >= count else None

    return wait_for(finished, f"{count} finished runs")


@pytest.mark.browser
def test_the_ui_shows_the_graph_and_materialises_what_the_command_line_does(cxc, tmp_path, rules):
    by_command, by_ui = Workspace.open(), Workspace.open(tmp_path / "ui")
    for workspace in (by_command, by_ui):
        store_tables(workspace, sample_tables([MONTH], plants=12, seed=1))
    assert cxc("run", MONTH).status == 0

    with serving_ui(by_ui) as address, browser_page() as page, open_instance(by_ui) as instance:
        page.goto(f"{address}/locations/orchestration.definitions/asset-groups/prices/lineage")
        for name in ("pme", "scarcity_prices", "pep"):
            page.get_by_text(name, exact=True).first.wait_for()

        page.goto(f"{address}/locations/orchestration.definitions/jobs/settle")
        materialise(page, MONTH)
        assert [run.is_success for run in finished_runs(instance, 1)] == [True]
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
