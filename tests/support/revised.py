"""A month with two revisions: in the second, GAS was unavailable on 3 December."""

import shutil
from functools import cache

from python_assets.workspace import Workspace
from tests.support.market import Market, settle_markets, tables_of
from tests.support.settling import run
from tests.support.storing import store_tables

MONTH = "2024-12"


def revised_workspace(tmp_path_factory):
    """A copy of it, at the workspace that the `cxc` fixture uses."""
    workspace = Workspace.open()
    shutil.copytree(_template(tmp_path_factory.getbasetemp()), workspace.root)
    return workspace


@cache
def _template(folder):
    market = Market(MONTH).plant("ODD", "{=1+1}", "solar")
    workspace = settle_markets(folder / "revised-template", market).workspace
    corrected = tables_of(market.put("availability", day=3, plant="GAS", kw=0))
    store_tables(workspace, {"availability": corrected["availability"]})
    assert run(workspace, MONTH).states == {MONTH: "published"}
    return workspace.root
