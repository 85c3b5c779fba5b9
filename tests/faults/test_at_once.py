"""Writers and readers of one month, at the same time."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from python_assets.engine import settle
from python_assets.engine.plan import Request, plan_run
from python_assets.upkeep.garbage import collect_garbage
from python_assets.workspace.revisions import latest_revision
from tests.faults.scene import MONTH, SMALL, demand_of, whole_state
from tests.support.settling import run
from tests.support.storing import store_tables


def test_two_runs_that_finish_together_publish_one_revision(workspace, monkeypatch):
    store_tables(workspace, demand_of(1_200))
    both, publish = threading.Barrier(2, timeout=60), settle.publish
    monkeypatch.setattr(settle, "publish", lambda *arguments: (both.wait(), publish(*arguments))[1])
    with ThreadPoolExecutor() as pool:
        states = pool.map(lambda _: run(workspace, MONTH, [SMALL]).outcomes[MONTH].state.name, range(2))
    assert sorted(states) == ["PUBLISHED", "UNCHANGED"]
    assert whole_state(workspace) == (3, 3)


def test_two_loads_at_once_are_both_recorded(workspace):
    with ThreadPoolExecutor() as pool:
        reports = pool.map(lambda tables: store_tables(workspace, tables), [demand_of(1_200), demand_of(1_300)])
    assert sorted(report.number for report in reports) == [3, 4]


def test_a_run_overtaken_by_a_load_rests_on_the_inputs_it_began_with(cxc, workspace, rules):
    store_tables(workspace, demand_of(1_200))
    plan = plan_run(workspace, rules, Request([MONTH], [SMALL]))
    store_tables(workspace, demand_of(1_300))
    list(settle.settle(workspace, rules, plan))
    assert latest_revision(workspace, MONTH).load == 3
    assert cxc("status", "--json").json[0]["state"] == "stale"
    assert cxc("verify", MONTH).status == 0

    run(workspace, MONTH, [SMALL])
    list(settle.settle(workspace, rules, plan))  # a slow twin of the first run
    assert (latest_revision(workspace, MONTH).load, whole_state(workspace)) == (4, (4, 4))


def test_no_file_that_a_reader_may_hold_is_replaced_or_removed(workspace):
    """Windows would refuse either; elsewhere the file's identity shows it."""
    paths = [path for path in workspace.root.rglob("*.*") if path.parent.name not in ("locks", "cache")]
    before = [(path.stat().st_ino, path.stat().st_mtime_ns) for path in paths]
    with ExitStack() as reader:
        for path in paths:
            reader.enter_context(path.open("rb"))
        store_tables(workspace, demand_of(1_200))
        run(workspace, MONTH, [SMALL], force=True)
        collect_garbage(workspace)
    assert [(path.stat().st_ino, path.stat().st_mtime_ns) for path in paths] == before
    assert whole_state(workspace) == (3, 3)
