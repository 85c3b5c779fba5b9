"""A month's checks, as Dagster's events. Each must name its month's materialisation, or Dagster drops it."""

import time
from collections.abc import Collection, Iterator, Mapping, Sequence

import dagster as dg
from dagster._core.definitions.asset_checks.asset_check_evaluation import (
    AssetCheckEvaluationTargetMaterializationData as Target,
)

from orchestration.assets.events import is_concluded
from orchestration.assets.translator import check_severity
from python_assets.engine.outcome import Outcome
from python_assets.rules import Check

NOT_APPLICABLE = "Nothing to check: its rule was skipped for lack of input."
ChecksByAsset = Mapping[dg.AssetKey, Sequence[Check]]


def evaluations(
    instance: dg.DagsterInstance,
    checks: ChecksByAsset,
    outcomes: Sequence[Outcome],
    run_id: str = "",
    just_materialised: Mapping[dg.AssetKey, Collection[str]] | None = None,
) -> Iterator[dg.AssetCheckEvaluation]:
    """The months' materialisations must be in the log already. `just_materialised` has those of this run, by asset."""
    for asset, own_checks in checks.items():
        due = [(check, outcome) for outcome in outcomes for check in own_checks if _has_answer(outcome, check, asset)]
        months = {outcome.month for _, outcome in due}
        targets = _targets(instance, asset, months, run_id, (just_materialised or {}).get(asset, ()))
        for check, outcome in due:
            failing_rows = outcome.failing_rows.get(check.name)
            yield dg.AssetCheckEvaluation(
                asset,
                check.name,
                passed=not failing_rows,
                metadata={} if failing_rows is None else {"failing rows": failing_rows},
                target_materialization_data=targets.get(outcome.month),
                severity=check_severity(check),
                description=NOT_APPLICABLE if failing_rows is None else None,
                partition=outcome.month,
            )


def _has_answer(outcome: Outcome, check: Check, asset: dg.AssetKey) -> bool:
    """A skipped rule's check is reported as passed. Unreported, it would look failed if another month fails."""
    revision = outcome.revision
    return check.name in outcome.failing_rows or bool(revision and is_concluded(revision, asset.path[-1]))


def _targets(
    instance: dg.DagsterInstance, asset: dg.AssetKey, months: set[str], run_id: str, of_this_run: Collection[str]
) -> dict[str, Target]:
    """By month, the latest materialisation. Reading an event costs, so this run's own are not read back."""
    if not months:
        return {}
    ids = instance.get_latest_storage_id_by_partition(asset, dg.DagsterEventType.ASSET_MATERIALIZATION, months)
    now = time.time()
    targets = {m: Target(storage_id=ids[m], run_id=run_id, timestamp=now) for m in ids if m in of_this_run}
    if earlier := [number for month, number in ids.items() if month not in targets]:
        found = instance.fetch_materializations(dg.AssetRecordsFilter(asset, storage_ids=earlier), len(earlier))
        for record in found.records:
            targets[str(record.partition_key)] = Target(
                storage_id=record.storage_id, run_id=record.run_id, timestamp=record.timestamp
            )
    return targets
