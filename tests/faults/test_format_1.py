"""A workspace as the first release wrote it. Never write it again: a new format gets a workspace of its own.

It is synthetic: `cxc sample 2024-12 --plants 8`, gzipped and loaded; a run of critical_hours; a load that puts the
month's first spot price at 5,000 COP/kWh; a whole run; a scenario, `dear`, of PE alone; and the pro-rata example.
"""

import csv
import shutil
from pathlib import Path

import pytest

from python_assets.workspace import Workspace
from tests.support.storing import sample_tables, store_tables

COMMITTED = Path(__file__).parents[1] / "workspaces" / "format-1"
MONTH = "2024-12"


@pytest.fixture(autouse=True)
def copied(cxc):
    shutil.copytree(COMMITTED, Workspace.open().root)


def assert_verifies(cxc, *options):
    """Later rules may give other figures, which verify must not take for altered data."""
    done = cxc("verify", MONTH, *options)
    assert done.status == 0 or "The rules have changed since it was built" in done.out, done.out + done.err
    assert "altered data" not in done.out


def test_it_is_read(cxc, tmp_path):
    assert [(month["month"], month["revision"]) for month in cxc("status", "--json").json] == [(MONTH, 2)]
    assert cxc("show", "critical_hours", MONTH, "--json").json[0]["spot_cop_kwh"] == 5_000
    assert cxc("show", "pe", MONTH, "--scenario", "dear", "--json").json[0]["pe_cop_kwh"] == 900
    assert cxc("studies", "pro-rata", "shares", "--json").json["synthetic"]
    assert "spot_prices" in cxc("diff", MONTH).out
    assert "correction.csv" in cxc("explain", "critical_hours", MONTH, f"date={MONTH}-01", "hour=1").out

    assert cxc("export", MONTH, "--out", tmp_path / "out").status == 0
    with (tmp_path / "out" / "liquidation.csv").open(encoding="utf-8") as file:
        centavos = [round(100 * float(row["amount_cop"])) for row in csv.DictReader(file)]
    assert (any(centavos), sum(centavos)) == (True, 0)
    assert cxc("gc", "--json").json["files"] == []


def test_it_verifies(cxc):
    assert_verifies(cxc)
    assert_verifies(cxc, "--scenario", "dear")


def test_it_takes_a_new_load_and_run(cxc):
    store_tables(Workspace.open(), sample_tables([MONTH], plants=8, seed=2), synthetic=True)
    assert [(month["state"], month["revision"]) for month in cxc("run", MONTH, "--json").json] == [("published", 3)]
    assert_verifies(cxc, "--revision", 1)
