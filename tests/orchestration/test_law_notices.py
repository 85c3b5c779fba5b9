"""A month whose law may not be ours says so wherever it is shown. We have read the law up to 2026-09-12."""

import json
import shutil

import pytest

from python_assets.workspace import Workspace
from tests.support.market import Market, settle_markets, tables_of
from tests.support.storing import store_tables

LABELS = {"2026-04": [], "2026-05": ["REGIME IN DOUBT"], "2026-08": [], "2026-09": ["LAW NOT READ"]}
SPANISH = {"REGIME IN DOUBT": "RÉGIMEN EN DUDA", "LAW NOT READ": "NORMATIVA SIN REVISAR"}


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    settled = settle_markets(tmp_path_factory.mktemp("law"), *map(Market, LABELS))
    assert not settled.problems
    return settled.workspace.root


@pytest.fixture
def settled(cxc, template):
    shutil.copytree(template, Workspace.open().root)
    return Workspace.open()


def labels(lines):
    return [label for line in lines for label in SPANISH if line.startswith(label)]


@pytest.mark.parametrize("month", LABELS)
def test_the_summary_status_and_report_say_it_once(cxc, settled, tmp_path, month):
    for command in ("run", "status"):
        assert labels(cxc(command, month).out.splitlines()) == LABELS[month]
        (document,) = cxc(command, month, "--json").json
        assert labels(document["notices"]) == LABELS[month]
        assert document.get("law_read_until") == ("2026-09-12" if month == "2026-09" else None)
        assert document.get("regime_may_change", False) == (month == "2026-05")
    page = tmp_path / "report.html"
    for language, spelled in (("en", str), ("es", SPANISH.get)):
        written = cxc("report", month, "--out", page, "--lang", language, "--json").json
        assert labels(written["notices"]) == LABELS[month]
        text = page.read_text(encoding="utf-8")
        assert [label for label in SPANISH if f"<b>{spelled(label)}.</b>" in text] == LABELS[month]
        assert ("2026-09-12, " in text) == (month == "2026-09")


def test_months_that_are_not_run_share_the_line(cxc, settled):
    store_tables(settled, tables_of(Market("2026-10")))
    (line,) = (line for line in cxc("status").out.splitlines() if line.startswith("LAW NOT READ"))
    assert line.startswith("LAW NOT READ (2026-09..2026-10): the rules follow the law as it stood on 2026-09-12")


@pytest.mark.parametrize(("day", "is_passed"), [("2026-09-29", True), ("2026-09-30", False)])
def test_the_date_is_the_revisions_own_and_one_day_after_it_is_enough(cxc, settled, day, is_passed):
    cxc("run", "2026-09", "--select", "pe", "--scenario", "later", "--set", f"law_read_until={day}")
    (month,) = cxc("status", "--scenario", "later", "--json").json
    assert [day in notice for notice in month["notices"]] == [True] * is_passed


def test_a_manifest_that_claims_a_later_date_is_altered_data(cxc, settled):
    path = settled.revisions("2026-09").path(1)
    manifest = json.loads(path.read_text(encoding="utf-8"))
    manifest["figures"]["month_parameters"]["law_read_until"] = "2027-01-01"
    path.chmod(0o644)
    path.write_text(json.dumps(manifest), encoding="utf-8")
    assert "altered data" in cxc("verify", "2026-09").out
