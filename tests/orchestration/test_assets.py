import dagster as dg
import pytest

from orchestration.assets.inputs import CONTRACT_CHECK
from orchestration.instance import open_instance
from orchestration.names import UNPREFIXED
from orchestration.repository import build_definitions
from python_assets.sample import write_sample
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load


@pytest.fixture
def loaded(cxc, tmp_path):
    write_sample(["2024-10"], tmp_path / "in", plants=12)
    assert cxc("load", tmp_path / "in").status == 0
    return Workspace.open()


def test_every_result_is_a_monthly_asset_with_its_legal_basis(tmp_path, rules):
    definitions = build_definitions(Workspace.open(tmp_path), rules)
    dg.Definitions.validate_loadable(definitions)
    specs = {spec.key: spec for spec in definitions.resolve_all_asset_specs()}
    for name in (model.name for model in rules.results):
        spec = specs[dg.AssetKey(name)]
        assert spec.partitions_def.get_first_partition_key() == "2006-12"
        assert all(spec.metadata[fact] for fact in ("formula", "units", "article", "standing")), name
    checks = {key.name: key.asset_key for key in definitions.resolve_asset_graph().asset_check_keys}
    assert [checks[f"{name}_inputs"].path for name in ("ptb", "liquidation")] == [["ptb"], ["liquidation"]]
    assert "python" in specs[dg.AssetKey("backing_dispatch")].kinds
    assert {dep.asset_key for dep in specs[dg.AssetKey("cere")].deps} >= {
        dg.AssetKey("rrid"),
        UNPREFIXED.input_key("real_generation"),
    }


@pytest.mark.slow
def test_a_command_line_run_is_recorded_month_by_month(cxc, loaded):
    assert cxc("run", "2024-10..2024-11").status == 2
    with open_instance(loaded) as instance:
        assert [run.is_failure for run in instance.get_runs()] == [True]
        assert instance.get_materialized_partitions(dg.AssetKey("cere")) == {"2024-10"}
        history = instance.event_log_storage.get_asset_check_execution_history(
            dg.AssetCheckKey(dg.AssetKey("rrid"), "rrid_inputs"), limit=10
        )
        assert {record.partition: record.status.value for record in history} == {
            "2024-10": "SUCCEEDED",
            "2024-11": "FAILED",
        }
        contract = instance.get_latest_asset_check_evaluation_record(
            dg.AssetCheckKey(UNPREFIXED.input_key("demand"), CONTRACT_CHECK)
        )
        assert contract.status.value == "SUCCEEDED"


def test_the_contract_check_fails_once_a_stored_input_is_altered(loaded, rules):
    loaded.objects.path(latest_load(loaded).pieces["demand"]["2024-10"].sha256).write_bytes(b"altered")
    definitions = build_definitions(loaded, rules)
    result = dg.materialize(
        definitions.assets,
        selection=[UNPREFIXED.input_key("demand"), UNPREFIXED.input_key("plants")],
        resources=definitions.resources,
    )
    outcomes = {check.asset_key: check.passed for check in result.get_asset_check_evaluations()}
    assert outcomes == {UNPREFIXED.input_key("demand"): False, UNPREFIXED.input_key("plants"): True}
