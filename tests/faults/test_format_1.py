"""A workspace as the first release wrote it. Never write it again: a new format gets a workspace of its own.

It is synthetic: `cxc sample 2024-12 --plants 8`, gzipped and loaded; a run of critical_hours; a load that puts the
month's first spot price at 5,000 COP/kWh; a whole run; a scenario, `dear`, of PE alone; and the pro-rata example.
"""

import csv
import json
import shutil
from pathlib import Path

import pyarrow.parquet as pq
import pytest

from python_assets.workspace import Workspace
from tests.support.storing import sample_tables, store_tables

COMMITTED = Path(__file__).parents[1] / "workspaces" / "format-1"
MONTH = "2024-12"


@pytest.fixture(autouse=True)
def copied(cxc):
    shutil.copytree(COMMITTED, Workspace.open().root)


def finding(cxc, *options):
    return json.loads(cxc("verify", MONTH, "--json", *options).out)["finding"]


def committed(sha256):
    (path,) = COMMITTED.glob(f"objects/*/{sha256}.*")
    return path


@pytest.fixture(scope="module")
def results():
    """Each result of the whole run, read without cxc: its model as the rules of the time had it, and its rows."""
    manifest = json.loads((COMMITTED / "revisions" / MONTH / "000002.json").read_bytes())
    models, tables = json.loads(committed(manifest["rules_sha256"]).read_bytes())["models"], manifest["tables"]
    return {
        model["name"]: (model, pq.read_table(committed(tables[model["name"]]["sha256"])))
        for model in models
        if model["result"] and model["name"] in tables
    }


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


def test_it_exports_the_rows_that_it_stored(cxc, results, tmp_path):
    done = cxc("export", MONTH, "--format", "parquet", "--out", tmp_path / "out")
    assert f"STALE ({MONTH})" in done.err
    exported = {path.stem: pq.read_table(path).to_pylist() for path in (tmp_path / "out").iterdir()}
    assert exported == {name: rows.to_pylist() for name, (_, rows) in results.items()}


@pytest.mark.parametrize("table", ["adjustment_factor", "liquidation", "rrid", "cere", "plant_balances"])
def test_it_explains_itself_by_its_own_rules(cxc, results, table):
    model, rows = results[table]
    row = rows.to_pylist()[0]
    key = [f"{name}={row[name] or ''}" for name in model["key"] if name != "month"]
    explained = cxc("explain", table, MONTH, *key).out
    assert model["formula"] in explained
    assert model["article"] in cxc("show", table, MONTH).err


@pytest.mark.parametrize(("language", "mark"), [("es", "DESACTUALIZADO"), ("en", "STALE")])
def test_its_report_says_that_it_is_stale(cxc, tmp_path, language, mark):
    assert cxc("report", MONTH, "--out", tmp_path / "report.html", "--lang", language).status == 0
    assert f"<b>{mark}.</b>" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_it_verifies_by_its_own_rules(cxc):
    """Its CERE counts exports, which today's leaves out. The scenario's PE is given, so no rule can move it."""
    assert finding(cxc) == "changed rules"
    assert finding(cxc, "--scenario", "dear") == "verified"


@pytest.mark.slow
def test_a_run_restates_it_and_the_diff_blames_the_rules(cxc):
    assert cxc("status", "--json").json[0]["state"] == "stale"
    assert [(month["state"], month["revision"]) for month in cxc("run", MONTH, "--json").json] == [("published", 3)]
    difference = json.loads(cxc("diff", MONTH, "--json").out)
    assert (difference["inputs"], bool(difference["rules"]), "cere" in difference["figures"]) == ([], True, True)
    centavos = [round(100 * agent["restatement_cop"]) for agent in difference["restatements"]]
    assert (any(centavos), sum(centavos)) == (True, 0)
    assert (finding(cxc), finding(cxc, "--revision", 2)) == ("verified", "changed rules")


@pytest.mark.slow
def test_it_takes_a_new_load_and_run(cxc):
    store_tables(Workspace.open(), sample_tables([MONTH], plants=8, seed=2), synthetic=True)
    assert [(month["state"], month["revision"]) for month in cxc("run", MONTH, "--json").json] == [("published", 3)]
    assert finding(cxc, "--revision", 1) in ("verified", "changed rules")


def test_only_a_write_moves_it_to_format_2_and_its_revisions_stay_as_they_were(cxc):
    workspace = Workspace.open()
    assert (cxc("show", "cere", MONTH).status, workspace.stored_format()) == (0, 1)
    assert (cxc("run", MONTH, "--scenario", "dear", "--select", "pe").status, workspace.stored_format()) == (0, 2)
    for path in COMMITTED.rglob("*.*"):
        if path.name != "cxc-workspace.json":
            assert (workspace.root / path.relative_to(COMMITTED)).read_bytes() == path.read_bytes()
