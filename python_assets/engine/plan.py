"""What a run has to build, decided from hashes alone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from python_assets.engine.skipping import skipped_models
from python_assets.engine.staleness import current_tables
from python_assets.errors import InputError
from python_assets.rules import Rules
from python_assets.rules.model import MONTH_PARAMETERS
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load, latest_load, require_load
from python_assets.workspace.revisions import Revision, RunOptions, latest_revision


@dataclass(frozen=True)
class Request:
    months: Sequence[str]
    select: Sequence[str] = ()  # empty means every result table
    force: bool = False
    options: RunOptions = field(default_factory=RunOptions)


@dataclass(frozen=True)
class Build:
    models: tuple[str, ...]  # in building order
    skipped: frozenset[str]  # see Rules.without


@dataclass(frozen=True)
class Plan:
    load: Load
    options: RunOptions
    up_to_date: Mapping[str, Revision]
    to_build: Mapping[str, Build]  # by month


def plan_run(workspace: Workspace, rules: Rules, request: Request) -> Plan:
    selected = [rules.kept_model(name).name for name in request.select] or [model.name for model in rules.results]
    load = latest_load(workspace)
    if not load.pieces:
        raise InputError(f"Nothing is loaded in {workspace.root}. Run `cxc load PATH` first, or try `cxc demo`.")

    asked_for = set(rules.needed_for(selected))
    rules_without = cache(rules.without)

    @cache
    def needed_without(skipped: frozenset[str]) -> list[str]:
        return rules_without(skipped).needed_for([MONTH_PARAMETERS, *(set(selected) - skipped)])

    latest = [revision for month in request.months if (revision := latest_revision(workspace, month))]
    require_load(workspace, max((revision.load for revision in latest), default=0))
    revisions = {revision.month: revision for revision in latest if revision.options == request.options}
    current = current_tables(workspace, rules, load, revisions.values(), remember=True)
    up_to_date, to_build = {}, {}
    for month in request.months:
        skipped = frozenset(skipped_models(rules, load, month))
        applicable = rules_without(skipped)
        needed = needed_without(skipped)
        still_good = current.get(month, set())
        # A table whose inputs have since been removed is stale too: the next revision must drop it.
        wanted = {name for name in needed if applicable.models[name].kept}
        wanted |= asked_for.intersection(revisions[month].tables if month in revisions else ())
        if not request.force and wanted <= still_good and _is_on_disk(workspace, revisions[month]):
            up_to_date[month] = revisions[month]
        else:
            # The new revision replaces the old one whole, so it must include the tables that are still current.
            to_build[month] = Build(tuple(applicable.needed_for([*needed, *(still_good - skipped)])), skipped)
    return Plan(load, request.options, up_to_date, to_build)


def _is_on_disk(workspace: Workspace, revision: Revision) -> bool:
    return all(workspace.objects.path(table.sha256).is_file() for table in revision.tables.values())
