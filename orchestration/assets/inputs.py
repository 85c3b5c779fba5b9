"""Input tables as assets. `cxc load` fills them; materialising one reports what is stored, and checks it."""

import hashlib
from collections.abc import Iterator, Mapping
from typing import Any

import dagster as dg

from data_contracts import TABLES, Table
from orchestration.assets.events import UNVERSIONED
from orchestration.assets.translator import table_schema
from orchestration.names import UNPREFIXED, Names
from python_assets.months import describe_months
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import WHOLE, Load, Piece, latest_load

CONTRACT_CHECK = "great_expectations_suite"
CONTENT = "content"


def input_assets(names: Names) -> dg.AssetsDefinition:
    @dg.multi_asset(
        name=names.of("inputs"),
        specs=[_spec(table, names) for table in TABLES.values()],
        check_specs=[
            dg.AssetCheckSpec(
                CONTRACT_CHECK,
                asset=names.input_key(name),
                description="The stored rows met the contract's suite on loading, and are unaltered since.",
            )
            for name in TABLES
        ],
        can_subset=True,
        required_resource_keys={names.resource},
    )
    def inputs(context: dg.AssetExecutionContext) -> Iterator[Any]:
        opened = names.workspace(context)
        load = latest_load(opened)
        for name in TABLES:
            pieces, key = load.pieces.get(name, {}), names.input_key(name)
            if key in context.selected_asset_keys:
                yield dg.MaterializeResult(
                    asset_key=key, metadata=_stored_metadata(load, pieces), data_version=dg.DataVersion(UNVERSIONED)
                )
            if pieces and dg.AssetCheckKey(key, CONTRACT_CHECK) in context.selected_asset_check_keys:
                passed, metadata = _contract_outcome(opened, pieces)
                yield dg.AssetCheckResult(asset_key=key, check_name=CONTRACT_CHECK, passed=passed, metadata=metadata)

    return inputs


def report_new_inputs(instance: dg.DagsterInstance, workspace: Workspace, names: Names = UNPREFIXED) -> None:
    """Logs an event for each input table that has changed since its last event, so that the UI shows it."""
    load = latest_load(workspace)
    reported = instance.get_latest_materialization_events([names.input_key(name) for name in TABLES])
    for name in TABLES:
        pieces, key = load.pieces.get(name, {}), names.input_key(name)
        metadata = _stored_metadata(load, pieces)
        last = event.asset_materialization if (event := reported.get(key)) else None
        if last and last.metadata.get(CONTENT) == dg.MetadataValue.text(metadata[CONTENT]):
            continue
        instance.report_runless_asset_event(dg.AssetMaterialization(key, metadata=metadata))
        if pieces:
            outcome = _contract_outcome(workspace, pieces)
            instance.report_runless_asset_event(dg.AssetCheckEvaluation(key, CONTRACT_CHECK, *outcome))


def _spec(table: Table, names: Names) -> dg.AssetSpec:
    return dg.AssetSpec(
        names.input_key(table.name),
        description=table.description,
        group_name=names.of("inputs"),
        kinds={"parquet"},
        metadata={"dagster/column_schema": table_schema(table.columns)},
        skippable=True,
    )


def _stored_metadata(load: Load, pieces: Mapping[str, Piece]) -> dict[str, Any]:
    return {
        "load": load.number,
        CONTENT: hashlib.sha256("".join(pieces[partition].sha256 for partition in sorted(pieces)).encode()).hexdigest(),
        "dagster/row_count": sum(piece.rows for piece in pieces.values()),
        "months": describe_months(set(pieces) - {WHOLE}) or ("all" if pieces else "not supplied"),
        "synthetic": any(piece.synthetic for piece in pieces.values()),
    }


def _contract_outcome(workspace: Workspace, pieces: Mapping[str, Piece]) -> tuple[bool, dict[str, Any]]:
    altered = [partition for partition, piece in pieces.items() if not workspace.objects.is_intact(piece.sha256)]
    unchecked = [
        partition
        for partition, piece in pieces.items()
        if piece.rows and not 0 < piece.expectations_run == piece.expectations_met
    ]
    return not (altered or unchecked), {
        "expectations run": sum(piece.expectations_run for piece in pieces.values()),
        "expectations met": sum(piece.expectations_met for piece in pieces.values()),
        "altered or missing": ", ".join(altered) or "none",
        "not validated": ", ".join(unchecked) or "none",
    }
