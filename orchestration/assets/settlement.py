"""The result tables, as monthly assets of one op: a month's tables are computed and published together."""

import logging
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import dagster as dg
from dagster._core.definitions.source_asset import SYSTEM_METADATA_KEY_SOURCE_ASSET_OBSERVATION as LOGS_NO_EVENT
from pydantic import Field

from orchestration.assets.evaluations import ChecksByAsset, evaluations
from orchestration.assets.events import Materialisations, is_concluded
from orchestration.assets.translator import asset_spec, check_spec
from orchestration.names import Names
from orchestration.partitions import months_per_run
from orchestration.resources import RunListener
from python_assets.engine.outcome import Outcome
from python_assets.engine.plan import Request, plan_run
from python_assets.engine.settle import settle
from python_assets.errors import CxcError
from python_assets.rules import Model, Rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import RunOptions

SETTLEMENT_OP = "settlement"
MONTHS_PER_LOOKUP = 12  # their checks are logged together, so that one query per asset finds their materialisations


class SettlementConfig(dg.Config):
    force: bool = Field(default=False, description="Compute even what is up to date.")
    prefer_published: bool = Field(default=False, description="Take XM's prices over computed ones.")
    prefer_terms: bool = Field(default=False, description="Start from XM's terms even where there are assignments.")
    up_to_version: str | None = Field(default=None, description="Ignore later settlement versions, such as TXF.")
    tables: list[str] = Field(default=[], description="Build these instead of the selected assets.")


def settlement_assets(
    rules: Rules, partitions: dg.PartitionsDefinition, listener: RunListener, names: Names
) -> dg.AssetsDefinition:
    check_specs = {check.name: check_spec(rules, check, partitions, names) for check in rules.checks}

    @dg.multi_asset(
        name=names.of(SETTLEMENT_OP),
        specs=[asset_spec(rules, model, partitions, names) for model in rules.results],
        check_specs=list(check_specs.values()),
        can_subset=True,
        backfill_policy=dg.BackfillPolicy.multi_run(months_per_run()),
        required_resource_keys={names.resource},
    )
    def settlement(context: dg.AssetExecutionContext, config: SettlementConfig) -> Iterator[Any]:
        assets, check_keys = context.selected_asset_keys, context.selected_asset_check_keys
        models = [model for model in rules.results if names.key(model.name) in assets]
        checks = defaultdict(list)
        for check in (check for check in rules.checks if check_specs[check.name].key in check_keys):
            checks[check_specs[check.name].asset_key].append(check)
        guarded = [check.guards for own in checks.values() for check in own]
        select = config.tables or [*(model.name for model in models), *guarded]
        context.log.addFilter(_is_not_about_unsent_outputs)
        problems = []
        try:
            options = RunOptions(config.prefer_published, config.up_to_version, config.prefer_terms)
            workspace = names.workspace(context)
            plan = plan_run(workspace, rules, Request(context.partition_keys, select, config.force, options))
            events = _RunEvents(context, workspace, rules, names, models, checks)
            for outcome in settle(workspace, rules, plan, listener.on_step, listener.workers):
                listener.on_outcome(outcome)
                problems += [f"{outcome.month}: {problem}" for problem in outcome.problems]
                yield from events.of(outcome)
                _log(context, outcome)
            yield from events.of_waiting_checks()
        except (CxcError, OSError) as error:
            listener.on_error(error)
            problems.append(str(error))
        if problems:
            raise dg.Failure("\n".join(problems), allow_retries=False)
        if len(context.job_def.nodes) > 1:
            # A team's downstream step starts only on an output. Each month's event is logged, so this logs none.
            for model in models:
                yield dg.MaterializeResult(asset_key=names.key(model.name), metadata={LOGS_NO_EVENT: True})

    return settlement


class _RunEvents:
    def __init__(
        self,
        context: dg.AssetExecutionContext,
        workspace: Workspace,
        rules: Rules,
        names: Names,
        models: Sequence[Model],
        checks: ChecksByAsset,
    ) -> None:
        self._context, self._models, self._checks = context, models, checks
        self._materialisations = Materialisations(workspace, rules, names)
        self._materialised: dict[dg.AssetKey, set[str]] = defaultdict(set)
        self._waiting: list[Outcome] = []

    def of(self, outcome: Outcome) -> Iterator[dg.AssetMaterialization | dg.AssetCheckEvaluation]:
        if revision := outcome.revision:
            for model in (model for model in self._models if is_concluded(revision, model.name)):
                event = self._materialisations.of(model, revision, outcome.headlines.get(model.name))
                self._materialised[event.asset_key].add(outcome.month)
                yield event
        self._waiting.append(outcome)
        if len(self._waiting) == MONTHS_PER_LOOKUP:
            yield from self.of_waiting_checks()

    def of_waiting_checks(self) -> list[dg.AssetCheckEvaluation]:
        """Not a generator: a query between two events would make the log write them in separate transactions."""
        outcomes, self._waiting, context = self._waiting, [], self._context
        return list(evaluations(context.instance, self._checks, outcomes, context.run.run_id, self._materialised))


def _is_not_about_unsent_outputs(record: logging.LogRecord) -> bool:
    """Dagster expects one output of each check for the whole run, and says so although every month has its answer."""
    return "did not yield or return expected outputs" not in str(record.msg)


def _log(context: dg.AssetExecutionContext, outcome: Outcome) -> None:
    if revision := outcome.revision:
        for warning in outcome.warnings:
            context.log.warning(f"{outcome.month}: {warning}")
        context.log.info(f"{outcome.month}: {outcome.state}, revision {revision.number}.")
    else:
        context.log.error("\n".join([f"{outcome.month}: {outcome.state}.", *outcome.problems]))
