import json

import pyarrow as pa
import pytest

from python_assets.audit.diff.inputs import describe_periods
from python_assets.audit.row_changes import compare_rows
from python_assets.rules import Rules
from tests.support.market import Market, tables_of
from tests.support.revised import MONTH, revised_workspace
from tests.support.settling import run
from tests.support.storing import store_tables


@pytest.fixture
def workspace(cxc, tmp_path_factory):
    return revised_workspace(tmp_path_factory)


def differences(cxc, *arguments):
    finished = cxc("diff", MONTH, *arguments, "--json")
    assert finished.status == 1, finished.err
    return json.loads(finished.out)


def test_a_corrected_day_is_named_with_each_agents_restatement(cxc, workspace):
    found = differences(cxc)
    (change,) = found["inputs"]
    assert (change["table"], change["periods"], change["rows"]["changed"]) == ("availability", ["2024-12-03"], 24)
    assert found["parameters"] == found["rules"] == found["options"] == []
    # GAS loses a day's 7,200 kWh × 40 COP, which HYDRO and GAS had collected two to one.
    assert [move["change"] for move in found["figures"]["rrid"]["moves"]] == [-288_000]
    assert [(own["agent"], own["restatement_cop"], own["by_concept"]) for own in found["restatements"]] == [
        ("ANDES", 192_000, {"collection": 192_000}),
        ("BRISA", -192_000, {"remuneration": -288_000, "collection": 96_000}),
    ]
    text = cxc("diff", MONTH).out
    assert "availability: 24 rows changed; on 2024-12-03; from availability.parquet" in text
    assert "-192000.00" in text
    assert differences(cxc, 2, 1)["restatements"][0]["agent"] == "BRISA"


def test_a_revision_does_not_differ_from_itself(cxc, workspace):
    finished = cxc("diff", MONTH, 2, "official")
    assert (finished.status, "No difference." in finished.out) == (0, True)


@pytest.mark.parametrize("sides", [(1, 9), ("dry",), ("../x",), ("official@x",), (1, 2, 2)])
def test_a_side_that_does_not_exist_is_bad_usage(cxc, workspace, sides):
    assert cxc("diff", MONTH, *sides).status == 2


def test_a_scenario_is_compared_with_the_official_results(cxc, workspace):
    cxc("run", MONTH, "--scenario", "dear", "--set", "pe=330", "--set", "cee_notice_days=4", "--select", "pe")
    found = differences(cxc, "dear")
    assert found == differences(cxc, "--scenario", "dear") == differences(cxc, "official@2", "dear@1")
    assert found["parameters"] == [{"name": "cee_notice_days", "before": "3", "after": "4"}]
    assert found["options"] == [{"name": "price pe", "before": None, "after": "330"}]
    assert (found["inputs"], found["rules"], found["figures"]["pe"]["moves"][0]["change"]) == ([], [], 30)
    assert (found["restatements"], "rrid" in found["only_before"]) == (None, True)


def test_a_changed_rule_is_named_and_so_is_an_input_that_the_month_does_not_use(cxc, workspace, rules):
    document = json.loads(rules.document) | {"logic_sha256": "another"}
    next(model for model in document["models"] if model["name"] == "pe")["sql"] += "\n-- reworded"
    store_tables(workspace, {"indices": tables_of(Market(MONTH).index("2010-01", ipc=70))["indices"]})
    run(workspace, MONTH, ["pe"], rules=Rules.from_document(json.dumps(document).encode()))
    found = differences(cxc)
    assert (found["rules"], found["figures"]) == (["model pe changed"], {})
    assert [(own["table"], own["periods"], own["used"]) for own in found["inputs"]] == [("indices", ["2010-01"], False)]


def test_rows_without_a_key_are_counted_as_often_as_they_repeat():
    found = compare_rows(pa.table({"a": [1, 1, 2]}), pa.table({"a": [2, 1, 3]}), ["a"], ["a"])
    assert (found.added, found.removed, found.changed) == (1, 1, 0)
    assert list(map(str, found.moves)) == ["a=1: removed", "a=3: added"]


def test_days_in_a_row_are_a_span():
    days = ["2024-12-01", "2024-12-02", "2024-12-03", "2024-12-09"]
    assert describe_periods(days) == "2024-12-01 to 2024-12-03, 2024-12-09"
