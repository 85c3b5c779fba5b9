"""`cxc dbt`, and our results in a team's own project. Each start of dbt takes seconds, so most are marked."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pyarrow.compute as pc
import pytest
import requests
import yaml

from python_assets import DBT_PROJECT
from python_assets.rules.cache import copy_project
from python_assets.workspace import Workspace
from tests.support.manual import code_blocks
from tests.support.servers import CXC, free_port, is_listening, started_group, wait_for
from tests.support.settling import store_and_run
from tests.support.storing import sample_tables, store_tables

MONTH = "2024-10"
DBT = str(Path(sys.executable).with_name("dbt"))


@pytest.fixture(scope="module")
def tables():
    return sample_tables([MONTH], plants=12)


@pytest.fixture(scope="module")
def template(tmp_path_factory, tables):
    return store_and_run(tmp_path_factory.mktemp("dbt"), tables, MONTH)


@pytest.fixture
def workspace(cxc, template):
    return Workspace.open(shutil.copytree(template.workspace.root, Workspace.open().root))


def finished(*command, folder=None):
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["dbt", "build"], "Nothing is loaded"),
        (["dbt", "--months", "2024-13", "build"], "2024-13"),
        (["dbt", "docs", "serve"], "Run `cxc dbt docs generate` first"),
        (["attach", "--dbt-sources", "sources.yml"], "Add --out results.duckdb"),
    ],
)
def test_bad_usage_is_refused_before_dbt_starts(cxc, arguments, cause):
    done = cxc(*arguments)
    assert (done.status, cause in done.err) == (2, True), done.err


def test_the_sources_file_lists_the_views_and_replaces_only_its_like(cxc, workspace, tmp_path):
    command = ("attach", "--out", tmp_path / "results.duckdb", "--dbt-sources", tmp_path / "sources.yml", "--json")
    cxc(*command)
    views = cxc(*command).json["views"]
    (source,) = yaml.safe_load((tmp_path / "sources.yml").read_bytes())["sources"]
    assert {table["name"] for table in source["tables"]} == set(views)
    (tmp_path / "sources.yml").write_text("sources: []")
    assert cxc(*command).status == 2
    assert (tmp_path / "sources.yml").read_text() == "sources: []"


@pytest.mark.dbt
def test_show_prints_the_engines_figure_with_no_build_before(workspace, template):
    done = finished(CXC, "dbt", "--quiet", "show", "-s", "pme", "--output", "json")
    (row,) = json.loads(done.stdout)["show"]
    assert row["pme_cop_kwh"] == template.one("pme")["pme_cop_kwh"]


@pytest.mark.dbt
def test_a_gap_fails_its_data_test(workspace, tables):
    store_tables(workspace, {"spot_prices": tables["spot_prices"].filter(pc.field("hour") != 7)})
    done = finished(CXC, "dbt", "--months", MONTH, "test", "-s", "critical_hours_inputs", "pe_inputs")
    assert done.returncode == 1
    assert "PASS=2 WARN=0 ERROR=1" in done.stdout  # dbt counts the hook as a pass


@pytest.mark.dbt
def test_the_docs_site_has_descriptions_articles_and_lineage(workspace, rules):
    assert finished(CXC, "dbt", "docs", "generate").returncode == 0
    port = free_port()
    with started_group(CXC, "dbt", "docs", "serve", "--port", str(port), "--no-browser"), requests.Session() as session:
        wait_for(lambda: is_listening(port), "the docs to be served")
        session.trust_env = False  # no proxy
        manifest, catalog = (
            session.get(f"http://127.0.0.1:{port}/{name}.json", timeout=60).json() for name in ("manifest", "catalog")
        )
    for model in (model for model in rules.results if not model.function):
        node = manifest["nodes"][f"model.cxc.{model.name}"]
        assert model.article in node["description"]
        described = {name for name, column in node["columns"].items() if column["description"]}
        assert described == set(catalog["nodes"][f"model.cxc.{model.name}"]["columns"])
    assert "model.cxc.rrid" in manifest["parent_map"]["model.cxc.cere"]
    assert manifest["sources"]["source.cxc.inputs.demand"]["columns"]["kwh"]["description"]


@pytest.mark.dbt
def test_plain_dbt_says_what_to_run(tmp_path):
    copy_project(DBT_PROJECT, tmp_path)
    done = finished(DBT, "build", folder=tmp_path)
    assert done.returncode != 0
    assert done.stdout.count("Run `cxc dbt --months MONTHS build`.") == 1
    assert "START" not in done.stdout


@pytest.mark.dbt
def test_a_teams_project_reads_our_results_as_the_manual_says(cxc, workspace, template, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cxc("attach", "--out", "results.duckdb", "--dbt-sources", "models/cxc_sources.yml").status == 0
    Path("dbt_project.yml").write_text("name: team\nprofile: team\n")
    Path("profiles.yml").write_text(*code_blocks("data-teams.md", "yaml"))
    Path("models/net_by_agent.sql").write_text(*code_blocks("data-teams.md", "sql"))
    done = finished(DBT, "build")
    assert done.returncode == 0, done.stdout
    with duckdb.connect("team.duckdb") as connection:
        found = dict(connection.execute("select agent, net_cop from net_by_agent").fetchall())
    lines = template.rows("agent_statements")
    assert found == {a: sum(r["amount_cop"] for r in lines if r["agent"] == a) for a in {r["agent"] for r in lines}}
