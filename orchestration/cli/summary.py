"""What a run prints when it ends."""

from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from typing import Any

from orchestration.cli.output import print_json, print_table, say
from python_assets.engine.outcome import Outcome
from python_assets.results.notices import revision_notices
from python_assets.results.summary import headline, largest_payers_and_payees
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision

PRICES = {"pe": "PE", "pme": "PME", "pei": "PEI", "activation": "Activation price", "pep": "PEp", "cee": "CEE"}
RANGE_COLUMNS = ("regime", "activation_cop_kwh", "critical_hours", "rrt_cop", "cere_cop_kwh")


def print_outcomes(
    workspace: Workspace,
    outcomes: Sequence[Outcome],
    asked: Collection[str],
    idle: Mapping[str, list[str]],
    as_json: bool,
) -> None:
    """`asked` has the models that the run needed. `idle` has, by month, a scenario's overrides that have no effect."""
    if as_json:
        print_json([_document(workspace, outcome, idle.get(outcome.month, [])) for outcome in outcomes])
        return
    revisions = [outcome.revision for outcome in outcomes if outcome.revision]
    if len(outcomes) > 1:
        _print_range(outcomes)
    elif revisions:
        _print_month(workspace, outcomes[0], revisions[0])
    if not_supplied := sorted({name for revision in revisions for name in revision.done_without}):
        say("", f"Not supplied{' in some months' if len(revisions) > 1 else ''}: {', '.join(not_supplied)}.")
    if skipped := sorted({name for revision in revisions for name in revision.skipped if name in asked}):
        say(f"Skipped for lack of their own inputs: {', '.join(skipped)}.")
    say(*revision_notices(revisions))


def _document(workspace: Workspace, outcome: Outcome, idle: list[str]) -> dict[str, Any]:
    document: dict[str, Any] = {"month": outcome.month, "state": outcome.state, "problems": list(outcome.problems)}
    if revision := outcome.revision:
        payers, payees = largest_payers_and_payees(workspace, revision)
        document |= {
            "revision": None if revision.preliminary else revision.number,
            "preliminary": revision.preliminary,
            "through": revision.options.through,
            "sources": revision.sources,
            **headline(revision),
            "largest_payers": payers,
            "largest_payees": payees,
            "not_supplied": revision.not_supplied,
            "skipped": revision.skipped,
            "provisional": revision.provisional,
            "synthetic": revision.synthetic,
            "scenario": revision.scenario,
            "overrides": revision.overrides.describe(),
            "warnings": [*outcome.warnings, *idle],
            "notices": revision_notices([revision]),
        }
    return document


def _print_range(outcomes: Sequence[Outcome]) -> None:
    rows = []
    for outcome in outcomes:
        figures = headline(outcome.revision) if outcome.revision else {}
        values = [Decimal(f"{v:.2f}") if isinstance(v, float) else v for v in map(figures.get, RANGE_COLUMNS)]
        rows.append([outcome.month, outcome.state, outcome.revision.number if outcome.revision else None, *values])
    print_table(["month", "state", "revision", *RANGE_COLUMNS], rows)


def _print_month(workspace: Workspace, outcome: Outcome, revision: Revision) -> None:
    figures = headline(revision)
    regime = f", regime {figures['regime']}" if "regime" in figures else ""
    scenario = f", scenario {revision.scenario}" if revision.scenario else ""
    name = f"PRELIMINARY through {revision.options.through}" if revision.preliminary else f"revision {revision.number}"
    say(f"{revision.month}{regime}{scenario}: {name}, {outcome.state}", "")
    for name, label in PRICES.items():
        if f"{name}_cop_kwh" in figures:
            _print_figure(label, f"{figures[f'{name}_cop_kwh']:,.4f}", f"COP/kWh  {_origin(name, figures)}")
    if "cee" in revision.tables and "cee_cop_kwh" not in figures:
        _print_figure(PRICES["cee"], "not computed", "without projected_kwh in target_demand")
    if "critical_hours" in figures:
        _print_figure("Critical hours", str(figures["critical_hours"]))
    if "rrt_cop" in figures:
        _print_figure("RRT", f"{figures['rrt_cop']:,.2f}", "COP")
        _print_figure("CERE", f"{figures['cere_cop_kwh']:,.4f}", "COP/kWh")
    payers, payees = largest_payers_and_payees(workspace, revision)
    for title, totals in (("Largest payers", payers), ("Largest payees", payees)):
        if totals:
            say("", f"{title}, net")
        for total in totals:
            _print_figure(total.agent, f"{total.amount_cop:,.2f}", "COP")


def _origin(price: str, figures: dict[str, Any]) -> str:
    if price == "pme" and "marginal_plant" in figures:
        fuel = f" on {figures['marginal_fuel']}" if "marginal_fuel" in figures else ""
        return f"computed, set by {figures['marginal_plant']}{fuel}"
    return str(figures.get(f"{price}_source", ""))


def _print_figure(label: str, value: str, rest: str = "") -> None:
    say(f"  {label:<17}{value:>21} {rest}".rstrip())
