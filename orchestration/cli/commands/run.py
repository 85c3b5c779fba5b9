"""`cxc run`."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.options import JsonOption, MonthsArgument, WorkspaceOption
from orchestration.cli.output import progress, warn
from orchestration.cli.summary import print_outcomes
from python_assets.engine.outcome import Outcome, State
from python_assets.engine.plan import Request, plan_run
from python_assets.errors import CheckFailed, InputError
from python_assets.months import describe_months, parse_months
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import RunOptions


class Preference(StrEnum):
    COMPUTED = "computed"
    PUBLISHED = "published"
    TERMS = "terms"


def run(
    months: MonthsArgument,
    select: Annotated[
        list[str] | None, typer.Option(metavar="TABLE", help="Build only this table and what it needs; repeatable.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Compute even what is up to date.")] = False,
    prefer: Annotated[
        Preference,
        typer.Option(
            help="Where there are both: our figures (computed), XM's prices and fuel costs (published), or XM's "
            "obligations and backing too (terms)."
        ),
    ] = Preference.COMPUTED,
    up_to_version: Annotated[
        str | None, typer.Option(metavar="TX", help="Ignore XM's later settlement versions.")
    ] = None,
    through: Annotated[
        str | None,
        typer.Option(metavar="DATE|latest", help="Settle a month in progress up to this day; read with --preliminary."),
    ] = None,
    scenario: Annotated[
        str | None, typer.Option(metavar="NAME", help="Run a what-if of this name; the official results are untouched.")
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="What the scenario sets (see `cxc parameters`); repeatable."),
    ] = None,
    overrides: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A TOML file of the scenario's parameters, prices, assignments.")
    ] = None,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Settle months, skipping what is up to date."""
    options = RunOptions(prefer is Preference.PUBLISHED, up_to_version, prefer is Preference.TERMS)
    opened = Workspace.open(workspace, scenario, preliminary=through is not None)
    request = Request(parse_months(months), select or (), force, options)
    if opened.scenario:
        _run_scenario(opened, request, settings or (), overrides, as_json)
    elif settings or overrides:
        raise InputError("--set and --overrides need --scenario NAME: the official results take no overrides.")
    elif through is not None:
        from python_assets.engine.in_progress import settle_through

        with progress(f"Settling {months} so far...") as step:
            outcome = settle_through(opened, load_rules(), request, through, step)
        _report(opened, request, [outcome], {}, as_json)
    else:
        run_and_report(opened, request, as_json)


def run_and_report(workspace: Workspace, request: Request, as_json: bool) -> None:
    _report(workspace, request, _run(workspace, request), {}, as_json)


def _run_scenario(
    workspace: Workspace, request: Request, settings: Sequence[str], file: Path | None, as_json: bool
) -> None:
    from python_assets.scenarios.reading import read_overrides
    from python_assets.scenarios.running import run_scenario

    rules = load_rules()
    overrides = read_overrides(rules, settings, file)
    if file and not overrides:
        raise InputError(f"{file} sets nothing. Give it [parameters], [prices] or [[assignments]].")
    with progress(f"Running scenario {workspace.scenario}...") as step:
        done = run_scenario(workspace, rules, request, overrides, step)
    if done.replaced:
        warn(f"Scenario {workspace.scenario} is redefined. Before, it set: {'; '.join(done.replaced.describe())}.")
    _report(workspace, request, done.outcomes, done.idle, as_json)


def _report(
    workspace: Workspace, request: Request, outcomes: list[Outcome], idle: Mapping[str, list[str]], as_json: bool
) -> None:
    for outcome in outcomes:
        warn(*(f"Warning: {outcome.month}: {warning}" for warning in outcome.warnings))
    rules = load_rules()
    print_outcomes(workspace, outcomes, rules.needed_for(request.select or rules.models), idle, as_json)
    months_by_sentence = defaultdict(list)
    for month, sentences in idle.items():
        for sentence in sentences:
            months_by_sentence[sentence].append(month)
    warn(*(f"Warning: {describe_months(months)}: {sentence}" for sentence, months in months_by_sentence.items()))
    _raise_problems(workspace, outcomes)


def _run(workspace: Workspace, request: Request) -> list[Outcome]:
    rules = load_rules()
    plan = plan_run(workspace, rules, request)
    outcomes = {month: Outcome.settled(State.UP_TO_DATE, revision) for month, revision in plan.up_to_date.items()}
    if plan.to_build:
        with progress(f"Settling {describe_months(plan.to_build)}...") as step:
            from orchestration.launch import launch_run  # late: a run with nothing to do needs no Dagster

            pending = replace(request, months=list(plan.to_build))
            outcomes |= {outcome.month: outcome for outcome in launch_run(workspace, rules, pending, step)}
    return [outcomes[month] for month in request.months]


def _raise_problems(workspace: Workspace, outcomes: list[Outcome]) -> None:
    lines = []
    for outcome in (outcome for outcome in outcomes if outcome.problems):
        cause = "has bad or missing input" if outcome.state is State.REFUSED else "failed a check of its results"
        lines += [f"{outcome.month} {cause}:", *(f"  {problem}" for problem in outcome.problems)]
    if not lines:
        return
    lines.append(f"Nothing was published for {describe_months(o.month for o in outcomes if o.problems)}.")
    if workspace.scenario:
        lines.append(
            "If the month settles without the scenario, the overrides are the cause, and more may be the cure: a price "
            "(--set pei=359), the regime (--set regime=creg_101_097) or a plant's price kind "
            "(--set plant.CODE.price_kind=PE)."
        )
    if any(outcome.state is State.REFUSED for outcome in outcomes):
        raise InputError(*lines, "Load what is named above with `cxc load PATH`, or `cxc fetch` it, then run again.")
    raise CheckFailed(*lines)


COMMANDS = (run,)
