"""Each kind of stored file, damaged or missing: the message names it, and its remedy is followed."""

import re

import pytest

from python_assets.audit.stored_files import original_objects
from python_assets.workspace.folder import MARKER
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.objects import JSON, ORIGINAL
from python_assets.workspace.revisions import latest_revision
from tests.faults.scene import KIND, MONTH, RUN_SMALL, SCENARIO, SMALL, STUDY, demand_of, solve_study, whole_state
from tests.support.settling import run
from tests.support.storing import store_tables

SHOW = ("show", SMALL, MONTH)
RECORDS = {
    MARKER: SHOW,
    "loads/000002.json": SHOW,
    f"revisions/{MONTH}/000002.json": SHOW,
    f"scenarios/{SCENARIO}/{MONTH}/000001.json": ("status", "--scenario", SCENARIO),
    f"scenarios/{SCENARIO}/definitions/000001.json": ("scenarios",),
    f"studies/{KIND}/{STUDY}/000001.json": ("studies",),
}


def cut_short(path):
    path.write_bytes(path.read_bytes()[:-3])


def remove(path):
    path.unlink()


def remove_without_trace(path):
    path.unlink()
    path.with_name(f".{path.stem}.issued").unlink()


@pytest.mark.parametrize("name", RECORDS)
def test_a_damaged_record_is_named_and_repair_lets_work_go_on(cxc, workspace, name):
    path = workspace.root / name
    whole = path.read_bytes()
    mistyped = re.sub(rb'("(sha256|format|prices|status)": )', rb'\g<1>[7], "was": ', whole)
    for content in (b"", b"[]", b"{}", b"\0" * len(whole), mistyped, whole[:-3]):
        path.write_bytes(content)
        for command in (RECORDS[name], ["gc"]):
            refused = cxc(*command)
            assert (refused.status, f"{path} is damaged" in refused.err, "cxc repair" in refused.err) == (2, True, True)
    assert cxc("repair", "--json").json["repairs"]
    assert name == MARKER or path.with_suffix(".damaged").read_bytes() == whole[:-3]
    assert cxc(*RECORDS[name]).status == 0
    assert cxc("repair", "--json").json["repairs"] == []
    assert cxc("gc", "--json").json["files"] == []  # what the damaged record named is kept


@pytest.mark.parametrize("name", [name for name in RECORDS if name != MARKER])
def test_a_deleted_latest_record_is_missed_and_not_replaced_by_the_one_before(cxc, workspace, name):
    remove(path := workspace.root / name)
    for command in (RECORDS[name], ["gc"]):
        refused = cxc(*command)
        assert (refused.status, f"{path} is missing" in refused.err, "cxc repair" in refused.err) == (2, True, True)
    assert cxc("repair", "--json").json["repairs"]
    assert cxc(*RECORDS[name]).status == 0
    assert cxc("repair", "--json").json["repairs"] == []


@pytest.mark.parametrize("damage", [cut_short, remove])
def test_the_number_of_a_lost_revision_is_not_used_again(cxc, workspace, damage):
    tables = latest_revision(workspace, MONTH).tables
    damage(workspace.root / f"revisions/{MONTH}/000002.json")
    damage(workspace.root / f"studies/{KIND}/{STUDY}/000001.json")
    assert f"Run `cxc run {MONTH}`" in cxc("repair").out
    assert "stale" in cxc(*SHOW).err.lower()
    assert run(workspace, MONTH, [SMALL]).hashes == {MONTH: tables}
    assert (whole_state(workspace), solve_study(workspace).revision) == ((2, 3), 2)


@pytest.mark.parametrize("damage", [cut_short, remove, remove_without_trace])
def test_a_lost_load_stops_runs_until_the_user_is_told_what_to_load_again(cxc, workspace, damage):
    damage(workspace.root / "loads/000002.json")
    for command in (RUN_SMALL, ["gc"]):
        refused = cxc(*command)
        assert (refused.status, "000002.json" in refused.err, "cxc repair" in refused.err) == (2, True, True)
    assert "back as load 1 left them" in cxc("repair").out
    store_tables(workspace, demand_of(1_200))
    assert run(workspace, MONTH, [SMALL]).states == {MONTH: "published"}
    assert whole_state(workspace) == (4, 3)


def test_a_missing_marker_stops_no_reader(cxc, workspace, tmp_path):
    remove(workspace.root / MARKER)
    assert cxc(*SHOW).status == cxc("bundle", MONTH, "--out", tmp_path / "month.zip").status == 0
    assert cxc("gc").status == 2
    assert cxc("repair").status == cxc("gc").status == 0


def test_repair_makes_no_workspace_of_another_folder(cxc, tmp_path):
    assert cxc("repair", "--workspace", tmp_path).status == 2
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("damage", [cut_short, remove])
def test_a_damaged_result_and_rules_are_mended_by_a_forced_run(cxc, workspace, damage):
    revision = latest_revision(workspace, MONTH)
    damage(workspace.objects.path(revision.tables[SMALL].sha256))
    damage(workspace.objects.path(revision.rules_sha256, JSON))
    for command in (SHOW, ("sql", f"from {SMALL}"), ("explain", SMALL, MONTH, f"date={MONTH}-01", "plant=GAS")):
        refused = cxc(*command)
        assert (refused.status, f"cxc run {MONTH} --force" in refused.err) == (2, True)
    run(workspace, MONTH, [SMALL], force=True)
    assert whole_state(workspace) == (2, 2)


@pytest.mark.parametrize("damage", [cut_short, remove])
def test_a_damaged_input_and_original_are_mended_by_loading_again(cxc, workspace, damage):
    (original,) = (o for o in original_objects(workspace, latest_revision(workspace, MONTH)) if " demand." in o.what)
    damage(workspace.objects.path(original.sha256, ORIGINAL))
    assert "The original file demand.parquet" in cxc("verify", MONTH).out
    damage(workspace.objects.path(latest_load(workspace).pieces["demand"][MONTH].sha256))
    refused = cxc("show", "demand", MONTH)
    assert (refused.status, "Load its file again" in refused.err) == (2, True)
    store_tables(workspace, demand_of(1_100))
    assert whole_state(workspace) == (2, 2)


def test_a_damaged_table_of_a_study_is_mended_by_solving_again(cxc, workspace):
    cut_short(workspace.objects.path(next(iter(solve_study(workspace).tables.values()))))
    assert "Solve the study again" in cxc("studies", KIND, STUDY).err
    assert solve_study(workspace).revision == 1
    assert cxc("studies", KIND, STUDY).status == 0
