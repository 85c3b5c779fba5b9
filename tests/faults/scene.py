"""A workspace with one of everything: two loads, two revisions of a month, a scenario and a study."""

import os
import shutil
from contextlib import contextmanager
from functools import cache
from unittest.mock import patch

from python_assets.audit.stored_files import manifest_objects, original_objects
from python_assets.engine.plan import Request
from python_assets.rules import load_rules
from python_assets.scenarios.running import run_scenario
from python_assets.studies.catalogue import study_kind
from python_assets.studies.examples import example_inputs
from python_assets.studies.storing import store_study
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import latest_revision
from python_assets.workspace.scenarios import Overrides
from tests.support.market import Market, settle_markets, tables_of
from tests.support.settling import run
from tests.support.storing import store_tables

MONTH, SCENARIO, KIND, STUDY = "2024-12", "dear", "pro-rata", "shares"
SMALL = "oef_daily"  # a result that is quick to build
RUN_SMALL = ("run", MONTH, "--select", SMALL)


def build_scene(folder):
    workspace = settle_markets(folder, Market(MONTH), select=[SMALL]).workspace
    store_tables(workspace, demand_of(1_100))
    assert run(workspace, MONTH, [SMALL]).states == {MONTH: "published"}
    overrides = Overrides(prices=(("pe", "400"),))
    run_scenario(Workspace.open(folder, SCENARIO), load_rules(), Request([MONTH], ["pe"]), overrides)
    solve_study(workspace)
    return workspace


@cache
def demand_of(kwh):
    """The demand of the month's first day, in each hour. It moves every daily obligation."""
    return {"demand": tables_of(Market(MONTH).put("demand", day=1, kwh=kwh))["demand"]}


def solve_study(workspace, name=STUDY):
    kind = study_kind(KIND)
    inputs = example_inputs(kind, kind.example())
    return store_study(workspace, kind, name, inputs, kind.solve(inputs), {})[0]


def whole_state(workspace):
    """The numbers of the latest load and revision, once every file that they name has been found intact."""
    load, revision = latest_load(workspace), latest_revision(workspace, MONTH)
    assert all(workspace.objects.is_intact(piece.sha256) for own in load.pieces.values() for piece in own.values())
    for named in manifest_objects(revision) + original_objects(workspace, revision):
        assert workspace.objects.is_intact(named.sha256, named.suffix), named
    return load.number, revision.number


def contents(folder):
    return {path.relative_to(folder): path.is_dir() or path.read_bytes() for path in folder.rglob("*")}


def partials(folder):
    return list(folder.rglob("*.partial*"))


def copy_of(workspace, folder):
    return Workspace.open(shutil.copytree(workspace.root, folder, ignore=shutil.ignore_patterns("locks")))


@contextmanager
def at_each_write(action):
    """Calls it before each file is made durable, and before each takes its place."""

    def preceded(operation):
        def call(*arguments, **options):
            action()
            return operation(*arguments, **options)

        return call

    with (
        patch("os.fsync", preceded(lambda _: None)),
        patch("os.replace", preceded(os.replace)),
        patch("python_assets.engine.storing.WRITERS", 1),
    ):
        yield
