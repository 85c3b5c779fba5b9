"""A run, for the command and the Python call alike."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass, field, replace
from pathlib import Path

from python_assets.engine.outcome import Outcome, State
from python_assets.engine.plan import Request, plan_run
from python_assets.errors import CheckFailed, InputError
from python_assets.interpreter import is_cxc_program
from python_assets.months import describe_months
from python_assets.progress import Progress, no_progress
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

Announcer = Callable[[str], AbstractContextManager[Progress]]


@dataclass(frozen=True)
class Ran:
    outcomes: list[Outcome]
    idle: Mapping[str, list[str]] = field(default_factory=dict)  # by month, a scenario's overrides without effect
    notices: Sequence[str] = ()

    @property
    def warnings(self) -> list[str]:
        months_by_sentence = defaultdict(list)
        for month, sentences in self.idle.items():
            for sentence in sentences:
                months_by_sentence[sentence].append(month)
        return [
            *(f"{outcome.month}: {warning}" for outcome in self.outcomes for warning in outcome.warnings),
            *(f"{describe_months(months)}: {sentence}" for sentence, months in months_by_sentence.items()),
        ]


def run_months(
    workspace: Workspace,
    request: Request,
    through: str | None = None,
    settings: Sequence[str] = (),
    overrides: Path | None = None,
    announce: Announcer = lambda _: nullcontext(no_progress),
) -> Ran:
    if workspace.scenario:
        return _run_scenario(workspace, request, settings, overrides, announce)
    if settings or overrides:
        raise InputError("--set and --overrides need --scenario NAME: the official results take no overrides.")
    if through is None:
        return Ran(_run_officially(workspace, request, announce))

    from python_assets.engine.in_progress import settle_through

    with announce(f"Settling {describe_months(request.months)} so far...") as step:
        return Ran([settle_through(workspace, load_rules(), request, through, step)])


def _run_scenario(
    workspace: Workspace, request: Request, settings: Sequence[str], file: Path | None, announce: Announcer
) -> Ran:
    from python_assets.scenarios.parsing import read_overrides
    from python_assets.scenarios.running import run_scenario

    rules = load_rules()
    overrides = read_overrides(rules, settings, file)
    if file and not overrides:
        raise InputError(f"{file} sets nothing. Give it [parameters], [prices] or [[assignments]].")
    with announce(f"Running scenario {workspace.scenario}...") as step:
        done = run_scenario(workspace, rules, request, overrides, step)
    before = "; ".join(done.replaced.describe()) if done.replaced else ""
    notices = [f"Scenario {workspace.scenario} is redefined. Before, it set: {before}."] if done.replaced else []
    return Ran(done.outcomes, done.idle, notices)


def _run_officially(workspace: Workspace, request: Request, announce: Announcer) -> list[Outcome]:
    rules = load_rules()
    plan = plan_run(workspace, rules, request)
    outcomes = {month: Outcome.settled(State.UP_TO_DATE, revision) for month, revision in plan.up_to_date.items()}
    if plan.to_build:
        from python_assets.engine.workers import Workers  # late: a run with nothing to do needs none

        with (
            announce(f"Settling {describe_months(plan.to_build)}...") as step,
            closing(Workers(workspace, rules, plan, in_processes=is_cxc_program())) as workers,
        ):
            from orchestration.launch import launch_run  # only now, so that the months compute while Dagster loads

            pending = replace(request, months=list(plan.to_build))
            outcomes |= {outcome.month: outcome for outcome in launch_run(workspace, rules, pending, step, workers)}
    return [outcomes[month] for month in request.months]


def raise_problems(workspace: Workspace, outcomes: list[Outcome]) -> None:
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
