import json
from datetime import date

import great_expectations as gx
import pyarrow as pa

from data_contracts import TABLES
from python_assets.ingestion.step5_check.validation import quiet_context
from python_assets.workspace import Workspace
from tests.support.storing import store_tables


def rates(month, cop_usd):
    return {"exchange_rates": pa.table({"date": [date(2024, month, 1)], "cop_usd": [cop_usd]})}


def pages(site):
    return [path.read_text(encoding="utf-8") for path in sorted((site / "validations").rglob("*.html"))]


def test_each_load_has_its_pages_and_a_row_that_breaks_the_contract_fails(cxc, tmp_path):
    assert cxc("data-docs", "--out", tmp_path / "none").status == 2
    store_tables(Workspace.open(), rates(10, 4000.0))
    store_tables(Workspace.open(), {"demand": pa.table({"date": [date(2024, 10, 1)], "hour": [25], "kwh": [9e6]})})

    (first,) = cxc("data-docs", 1, "--out", tmp_path / "first", "--json").json["validations"]
    assert (first["table"], first["rows"], first["expectations_met"]) == (
        "exchange_rates",
        1,
        first["expectations_run"],
    )
    (page,) = pages(tmp_path / "first")
    assert "Succeeded" in page
    assert "load 1" in (tmp_path / "first/index.html").read_text(encoding="utf-8")
    assert "great-expectations-web-assets" not in page

    latest = cxc("data-docs", "--out", tmp_path / "latest")  # stored unchecked, with an hour 25
    assert (latest.status, "contract of demand" in latest.err) == (1, True)
    (page,) = pages(tmp_path / "latest")
    assert "1 unexpected values found" in page
    assert "no load 3" in cxc("data-docs", 3, "--out", tmp_path / "none").err

    (tmp_path / "index.html").write_text("mine")
    assert cxc("data-docs", "--out", tmp_path).status == 2
    assert (tmp_path / "index.html").read_text() == "mine"


def test_an_exported_suite_judges_a_teams_frame(cxc, tmp_path):
    assert len(cxc("suites", "--out", tmp_path, "--json").json["files"]) == len(TABLES)
    asset = quiet_context().data_sources.add_pandas("team").add_dataframe_asset("rates")
    suites = {name: gx.ExpectationSuite(**json.loads((tmp_path / f"{name}.json").read_bytes())) for name in TABLES}
    definition = asset.add_batch_definition_whole_dataframe("all")
    for cop_usd, is_valid in ((4000.0, True), (-1.0, False)):
        frame = rates(10, cop_usd)["exchange_rates"].to_pandas().assign(version=None)
        assert definition.get_batch({"dataframe": frame}).validate(suites["exchange_rates"]).success is is_valid
