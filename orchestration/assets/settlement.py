"""The result tables, as monthly assets of one op: a month's tables are computed and published together."""

from collections.abc import Iterator
from typing import Any

import dagster as dg
from pydantic import Field

from orchestration.assets.events import Materialisations, evaluation
from orchestration.assets.translator import asset_spec, check_spec
from orchestration.partitions import months_per_run
from orchestration.resources import RunListener, WorkspaceResource
from python_assets.engine.outcome import Outcome
from python_assets.engine.plan import Request, plan_run
from python_assets.engine.settle import settle
from python_assets.errors import CxcError
from python_assets.rules import Rules
from python_assets.workspace.revisions import RunOptions

SETTLEMENT_OP = "settlement"


class SettlementConfig(dg.Config):
    force: bool = Field(default=False, description="Compute even what is up to date.")
    prefer_published: bool = Field(default=False, description="Take XM's prices over computed ones.")
    prefer_terms: bool = Field(default=False, description="Start from XM's terms even where there are assignments.")
    up_to_version: str | None = Field(default=None, description="Ignore later settlement versions, such as TXF.")
    tables: list[str] = Field(default=[], description="Build these instead of the selected assets.")


def settlement_assets(rules: Rules, partitions: dg.PartitionsDefinition, listener: RunListener) -> dg.AssetsDefinition:
    specs = [asset_spec(rules, model, partitions) for model in rules.results]
    check_specs = {check.name: check_spec(rules, check, partitions) for check in rules.checks}

    @dg.multi_asset(
        name=SETTLEMENT_OP,
        specs=specs,
        check_specs=list(check_specs.values()),
        can_subset=True,
        backfill_policy=dg.BackfillPolicy.multi_run(months_per_run()),
    )
    def settlement(
        context: dg.AssetExecutionContext, config: SettlementConfig, workspace: WorkspaceResource
    ) -> Iterator[Any]:
        assets, check_keys = context.selected_asset_keys, context.selected_asset_check_keys
        models = [model for model in rules.results if dg.AssetKey(model.name) in assets]
        checks = [check for check in rules.checks if check_specs[check.name].key in check_keys]
        select = config.tables or [*(model.name for model in models), *(check.guards for check in checks)]
        problems = []
        try:
            options = RunOptions(config.prefer_published, config.up_to_version, config.prefer_terms)
            opened = workspace.open()
            materialisations = Materialisations(opened, rules)
            plan = plan_run(opened, rules, Request(context.partition_keys, select, config.force, options))
            for outcome in settle(opened, rules, plan, listener.on_step):
                listener.on_outcome(outcome)
                problems += [f"{outcome.month}: {problem}" for problem in outcome.problems]
                if revision := outcome.revision:
                    for model in (model for model in models if model.name in revision.tables):
                        yield materialisations.of(model, revision, outcome.headlines.get(model.name))
                for check in (check for check in checks if check.name in outcome.failing_rows):
                    asset = check_specs[check.name].asset_key
                    yield evaluation(check, asset, outcome.month, outcome.failing_rows[check.name])
                _log(context, outcome)
        except (CxcError, OSError) as error:
            listener.on_error(error)
            problems.append(str(error))
        if problems:
            raise dg.Failure("\n".join(problems), allow_retries=False)

    return settlement


def _log(context: dg.AssetExecutionContext, outcome: Outcome) -> None:
    if revision := outcome.revision:
        for warning in outcome.warnings:
            context.log.warning(f"{outcome.month}: {warning}")
        context.log.info(f"{outcome.month}: {outcome.state}, revision {revision.number}.")
    else:
        context.log.error("\n".join([f"{outcome.month}: {outcome.state}.", *outcome.problems]))
