"""The result tables, as monthly assets of one op: a month's tables are computed and published together."""

from collections.abc import Iterator
from typing import Any

import dagster as dg
from pydantic import Field

from orchestration.assets.translator import asset_spec, check_severity, check_spec
from orchestration.resources import RunListener, WorkspaceResource
from python_assets.engine.outcome import Outcome, State
from python_assets.engine.plan import Request, plan_run
from python_assets.engine.settle import settle
from python_assets.errors import CxcError
from python_assets.rules import Check, Model, Rules
from python_assets.workspace.revisions import Revision, RunOptions

SETTLEMENT_OP = "settlement"


class SettlementConfig(dg.Config):
    force: bool = Field(default=False, description="Compute even what is up to date.")
    prefer_published: bool = Field(default=False, description="Take XM's prices over computed ones.")
    up_to_version: str | None = Field(default=None, description="Ignore later settlement versions, such as TXF.")
    tables: list[str] = Field(default=[], description="Build these instead of the selected assets.")
    report_up_to_date: bool = Field(default=True, description="Record a materialisation for an up-to-date month too.")


def settlement_assets(rules: Rules, partitions: dg.PartitionsDefinition, listener: RunListener) -> dg.AssetsDefinition:
    check_specs = {check.name: check_spec(rules, check, partitions) for check in rules.checks}

    @dg.multi_asset(
        name=SETTLEMENT_OP,
        specs=[asset_spec(rules, model, partitions) for model in rules.results],
        check_specs=list(check_specs.values()),
        can_subset=True,
        backfill_policy=dg.BackfillPolicy.single_run(),
    )
    def settlement(
        context: dg.AssetExecutionContext, config: SettlementConfig, workspace: WorkspaceResource
    ) -> Iterator[Any]:
        models = [model for model in rules.results if dg.AssetKey(model.name) in context.selected_asset_keys]
        checks = [check for check in rules.checks if check_specs[check.name].key in context.selected_asset_check_keys]
        select = config.tables or [*(model.name for model in models), *(check.guards for check in checks)]
        problems = []
        try:
            options = RunOptions(config.prefer_published, config.up_to_version)
            opened = workspace.open()
            plan = plan_run(opened, rules, Request(context.partition_keys, select, config.force, options))
            for outcome in settle(opened, rules, plan, listener.on_step):
                listener.on_outcome(outcome)
                problems += [f"{outcome.month}: {problem}" for problem in outcome.problems]
                if outcome.state is State.UP_TO_DATE and not config.report_up_to_date:
                    continue
                if revision := outcome.revision:
                    yield from (_materialisation(model, revision) for model in models if model.name in revision.tables)
                for check in checks:
                    if check.name in outcome.failing_rows:
                        yield _evaluation(check, check_specs[check.name].asset_key, outcome)
        except (CxcError, OSError) as error:
            listener.on_error(error)
            problems.append(str(error))
        if problems:
            raise dg.Failure("\n".join(problems), allow_retries=False)

    return settlement


def _materialisation(model: Model, revision: Revision) -> dg.AssetMaterialization:
    table = revision.tables[model.name]
    figures = {name: value for name, value in revision.figures.get(model.name, {}).items() if value is not None}
    return dg.AssetMaterialization(
        model.name,
        partition=revision.month,
        metadata={
            **figures,
            "dagster/row_count": table.rows,
            "revision": revision.number,
            "sha256": table.sha256,
            "provisional": revision.provisional,
            "synthetic": revision.synthetic,
        },
    )


def _evaluation(check: Check, asset: dg.AssetKey, outcome: Outcome) -> dg.AssetCheckEvaluation:
    failing_rows = outcome.failing_rows[check.name]
    return dg.AssetCheckEvaluation(
        asset,
        check.name,
        passed=not failing_rows,
        severity=check_severity(check),
        partition=outcome.month,
        metadata={"failing rows": failing_rows},
    )
