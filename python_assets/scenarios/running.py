"""Running a scenario. It uses the engine directly, so Dagster's assets record official results alone."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass, replace

from python_assets.engine.outcome import Outcome, State
from python_assets.engine.plan import Request, plan_run
from python_assets.errors import InputError, WorkspaceError
from python_assets.overrides.catalogue import parameter_settings
from python_assets.overrides.overlay import rules_for
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.files import (
    damaged,
    json_bytes,
    next_number,
    numbered_path,
    numbers_in,
    read_json,
    write_atomically,
)
from python_assets.workspace.revisions import Revision, ScenarioOptions, latest_revision, settled_months
from python_assets.workspace.scenarios import Overrides

DEFINITION_LOCK = "scenario"


@dataclass(frozen=True)
class ScenarioRun:
    outcomes: list[Outcome]  # in the order of the months
    idle: dict[str, list[str]]  # by month, the overrides that have no effect
    replaced: Overrides  # what the scenario set before, if this run redefined it


def run_scenario(
    workspace: Workspace,
    rules: Rules,
    request: Request,
    overrides: Overrides,
    progress: Callable[[str], None] = lambda _: None,
) -> ScenarioRun:
    """Without overrides, the scenario runs again as last defined. With any, they are its whole definition."""
    assert workspace.scenario
    previous = last_definition(workspace)
    overrides = overrides or previous
    if not overrides:
        raise InputError(
            f"Scenario {workspace.scenario} is new, and sets nothing. Give --set NAME=VALUE or --overrides FILE; "
            "`cxc parameters` lists the names."
        )
    if gone := sorted(set(dict(overrides.parameters)) - set(parameter_settings(rules))):
        raise InputError(f"The rules no longer have {', '.join(gone)}. Define the scenario again, with --set.")

    options = ScenarioOptions(**asdict(request.options), scenario=workspace.scenario, overrides=overrides)
    plan = plan_run(workspace, rules, replace(request, options=options))
    outcomes = {month: Outcome.settled(State.UP_TO_DATE, revision) for month, revision in plan.up_to_date.items()}
    if plan.to_build:
        from python_assets.engine.settle import settle  # late: a run with nothing to do needs no Arrow
        from python_assets.scenarios.assignments import check_changes

        check_changes(workspace, plan.load, overrides.assignments)
        outcomes |= {outcome.month: outcome for outcome in settle(workspace, rules_for(rules, options), plan, progress)}

    revisions = [outcome.revision for outcome in outcomes.values() if outcome.revision]
    if revisions:
        _define(workspace, overrides)
    idle = {revision.month: _idle(workspace, rules, revision, progress) for revision in revisions}
    replaced = previous if revisions and previous != overrides else Overrides()
    return ScenarioRun([outcomes[month] for month in request.months], idle, replaced)


def last_definition(workspace: Workspace) -> Overrides:
    """A scenario that came in a bundle has only its revision to say what it sets."""
    folder = workspace.revisions_folder / "definitions"
    if numbers := numbers_in(folder):
        path = numbered_path(folder, numbers[-1])
        try:
            return Overrides.from_document(read_json(path))
        except (KeyError, TypeError, ValueError) as error:
            raise damaged(path) from error
    months = settled_months(workspace)
    revision = latest_revision(workspace, months[-1]) if months else None
    return revision.overrides if revision else Overrides()


def _define(workspace: Workspace, overrides: Overrides) -> None:
    folder = workspace.revisions_folder / "definitions"
    with workspace.lock(DEFINITION_LOCK):
        numbers = numbers_in(folder)
        if not numbers or last_definition(workspace) != overrides:
            write_atomically(numbered_path(folder, next_number(folder)), json_bytes(asdict(overrides)))


def _idle(workspace: Workspace, rules: Rules, revision: Revision, progress: Callable[[str], None]) -> list[str]:
    """Kept beside the revision, so that every later run says it again without computing."""
    path = numbered_path(workspace.revisions_folder / revision.month / "idle", revision.number)
    if path.is_file():
        with suppress(WorkspaceError, TypeError):  # damaged, so worked out again
            return [str(sentence) for sentence in read_json(path)]
    from python_assets.scenarios.effects import idle_overrides

    progress(f"{revision.month}: testing the effect of each override")
    sentences = idle_overrides(workspace, rules, revision)
    write_atomically(path, json_bytes(sentences))
    return sentences
