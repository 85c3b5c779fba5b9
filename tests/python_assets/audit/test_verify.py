import json

import pytest

from python_assets.audit.stored_files import original_objects
from python_assets.audit.verify import verify_revision
from python_assets.rules import Rules
from python_assets.workspace.objects import JSON, ORIGINAL
from python_assets.workspace.revisions import read_revision
from tests.support.revised import MONTH, revised_workspace
from tests.support.settling import run


@pytest.fixture
def workspace(cxc, tmp_path_factory):
    return revised_workspace(tmp_path_factory)


def edit_manifest(workspace, number, edit):
    path = workspace.revisions(MONTH).path(number)
    manifest = json.loads(path.read_bytes())
    edit(manifest, json.loads(workspace.revisions(MONTH).path(1).read_bytes()))
    path.write_text(json.dumps(manifest))


def edited_rules(rules, model, **changes):
    document = json.loads(rules.document) | {"logic_sha256": "another"}
    next(node for node in document["models"] if node["name"] == model).update(changes)
    return Rules.from_document(json.dumps(document).encode())


def with_dearer_pe(rules):
    sql = f"select * replace (pe_cop_kwh + 1 as pe_cop_kwh) from (\n{rules.models['pe'].sql}\n)"
    return edited_rules(rules, "pe", sql=sql)


def test_a_superseded_revision_verifies_from_its_own_inputs_and_nothing_is_written(cxc, workspace):
    before = sorted(workspace.root.rglob("*"))
    report = cxc("verify", MONTH, "--revision", 1, "--json").json
    assert (report["finding"], report["rule_changes"]) == ("verified", [])
    assert report["originals_checked"] == 10  # of 11 inputs, ideal and real generation came as the same bytes
    assert sorted(workspace.root.rglob("*")) == before


@pytest.mark.parametrize("what", ["The table rrid", "The input demand", "The original file", "The copy of the rules"])
def test_a_changed_file_is_altered_data(cxc, workspace, what):
    revision = read_revision(workspace, MONTH, 2)
    path = {
        "The table rrid": workspace.objects.path(revision.tables["rrid"].sha256),
        "The input demand": workspace.objects.path(revision.inputs["demand"].sha256),
        "The original file": workspace.objects.path(original_objects(workspace, revision)[0].sha256, ORIGINAL),
        "The copy of the rules": workspace.objects.path(revision.rules_sha256, JSON),
    }[what]
    path.write_bytes(path.read_bytes() + b" ")
    finished = cxc("verify", MONTH)
    assert (finished.status, "altered data" in finished.out, what in finished.out) == (1, True, True)


EDITS = {
    "rrid differs from its recomputation": lambda own, first: own["tables"].update(rrid=first["tables"]["rrid"]),
    "not the one that load 2 recorded": lambda own, first: own.update(inputs=first["inputs"]),
    "gives cere.rrt_cop as 1": lambda own, _: own["figures"]["cere"].update(rrt_cop=1),
    "rules of another hash": lambda own, _: own.update(logic_sha256="0" * 64),
    "gives pe 5 rows": lambda own, _: own["tables"]["pe"].update(rows=5),
    "000002.json is damaged": lambda own, _: own["tables"]["pe"].update(sha256="../x"),
    "is damaged": lambda own, _: own.update(figures=[]),
}


@pytest.mark.parametrize("message", EDITS)
def test_an_edited_manifest_is_altered_data(workspace, rules, message):
    edit_manifest(workspace, 2, EDITS[message])
    report = verify_revision(workspace, rules, MONTH)
    assert report.finding == "altered data"
    assert message in report.problems[0]


def test_a_scenario_passed_off_as_official_is_altered_data(cxc, workspace, rules):
    cxc("run", MONTH, "--scenario", "low", "--set", "cee_notice_days=5", "--select", "pe")
    scenario = json.loads((workspace.root / f"scenarios/low/{MONTH}/000001.json").read_bytes())
    edit_manifest(workspace, 2, lambda own, _: own.update(scenario, number=2, options=own["options"]))
    assert verify_revision(workspace, rules, MONTH).finding == "altered data"


def test_changed_rules_are_told_from_altered_data_even_when_both_happened(workspace, rules):
    report = verify_revision(workspace, with_dearer_pe(rules), MONTH)
    assert (report.finding, report.rule_changes) == ("changed rules", ["model pe changed"])
    assert "pe_cop_kwh 300 -> 301" in report.problems[0]

    edit_manifest(workspace, 2, EDITS["rrid differs from its recomputation"])
    report = verify_revision(workspace, with_dearer_pe(rules), MONTH)
    assert (report.finding, len(report.problems)) == ("altered data", 1)


def test_a_changed_parameter_that_moves_nothing_still_verifies(workspace, rules):
    run(workspace, MONTH, ["pe"], prefer_published=True)
    today = Rules.from_document(rules.document.replace(b'"0.02"', b'"0.03"'))
    report = verify_revision(workspace, today, MONTH)
    assert (report.finding, report.rule_changes) == ("verified", ["parameter pme_tail_share: 0.02 -> 0.03"])


@pytest.mark.parametrize("kind", ["write", "read", "unseal", "function"])
def test_stored_rules_reach_no_file(workspace, rules, tmp_path, kind):
    run(workspace, MONTH, ["pe"], prefer_published=True)
    (tmp_path / "private.txt").write_text("private")
    sql, write = rules.models["pe"].sql, f"copy (select 1) to '{tmp_path / 'written.csv'}'"
    changes = {
        "write": {"sql": f"{sql}\n; {write}"},
        "read": {"sql": f"{sql}\n; from read_text('{tmp_path / 'private.txt'}')"},
        "unseal": {"sql": f"{sql}\n; set enable_external_access = true; {write}"},
        "function": {"function": "builtins:dict"},
    }[kind]
    stored = workspace.objects.put_bytes(edited_rules(rules, "pe", **changes).document, JSON)
    edit_manifest(workspace, 3, lambda own, _: own.update(rules_sha256=stored, logic_sha256="another"))
    report = verify_revision(workspace, rules, MONTH)
    assert report.finding == "undetermined"
    assert {"function": "Python function", "unseal": "locked"}.get(kind, "disabled") in report.problems[0]
    assert not (tmp_path / "written.csv").exists()
