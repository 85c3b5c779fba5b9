"""Running a scenario. It uses the engine directly, so Dagster's assets record only official results."""

from contextlib import suppress
from dataclasses import asdict, dataclass, replace

from python_assets.engine.outcome import Outcome
from python_assets.engine.plan import Request, plan_run
from python_assets.engine.settle import settle
from python_assets.errors import InputError, WorkspaceError
from python_assets.overrides.catalogue import parameter_settings
from python_assets.overrides.overlay import rules_for
from python_assets.progress import Progress, no_progress
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.files import damaged
from python_assets.workspace.revisions import Revision, ScenarioOptions, latest_revision, settled_months
from python_assets.workspace.scenarios import Overrides

DEFINITION_LOCK = "scenario"


@dataclass(frozen=True)
class ScenarioRun:
    outcomes: list[Outcome]  # in the order of the months
    idle: dict[str, list[str]]  # by month, the overrides that have no effect
    replaced: Overrides  # what the scenario set before, if this run redefined it


def run_scenario(
    workspace: Workspace, rules: Rules, request: Request, overrides: Overrides, progress: Progress = no_progress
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
    if plan.to_build:
        from python_assets.scenarios.assignment_checks import check_changes  # late: it imports Arrow

        check_changes(workspace, plan.load, overrides.assignments)
    outcomes = {outcome.month: outcome for outcome in settle(workspace, rules_for(rules, options), plan, progress)}

    revisions = [outcome.revision for outcome in outcomes.values() if outcome.revision]
    if revisions:
        _define(workspace, overrides)
    idle = {revision.month: _idle(workspace, rules, revision, progress) for revision in revisions}
    replaced = previous if revisions and previous != overrides else Overrides()
    return ScenarioRun([outcomes[month] for month in request.months], idle, replaced)


def read_definition(workspace: Workspace, number: int) -> Overrides:
    try:
        return Overrides.from_document(workspace.definitions.read(number))
    except (KeyError, TypeError, ValueError) as error:
        raise damaged(workspace.definitions.path(number)) from error


def last_definition(workspace: Workspace) -> Overrides:
    """A scenario that came in a bundle has no stored definition, so its latest revision says what it sets."""
    if numbers := workspace.definitions.numbers():
        return read_definition(workspace, numbers[-1])
    months = settled_months(workspace)
    revision = latest_revision(workspace, months[-1]) if months else None
    return revision.overrides if revision else Overrides()


def _define(workspace: Workspace, overrides: Overrides) -> None:
    with workspace.lock(DEFINITION_LOCK):
        if not workspace.definitions.numbers() or last_definition(workspace) != overrides:
            workspace.definitions.add(workspace.definitions.next_number(), asdict(overrides))


def _idle(workspace: Workspace, rules: Rules, revision: Revision, progress: Progress) -> list[str]:
    """The warnings about idle overrides. They are stored beside the revision, so later runs need not compute them."""
    notes = workspace.idle_notes(revision.month)
    with suppress(WorkspaceError, TypeError):  # if the notes are missing or damaged, they are computed below
        return [str(sentence) for sentence in notes.read(revision.number)]
    from python_assets.scenarios.idle_overrides import idle_overrides

    progress(f"{revision.month}: testing the effect of each override")
    sentences = idle_overrides(workspace, rules, revision)
    notes.add(revision.number, sentences)
    return sentences
