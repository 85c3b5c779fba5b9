"""`cxc diff`."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Annotated, Any

import typer

from orchestration.cli.options import JsonOption, MonthArgument, PreliminaryOption, ScenarioOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, say, warn
from python_assets.errors import CheckFailed
from python_assets.months import parse_month
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    from python_assets.audit.diff import Difference, Side
    from python_assets.audit.row_changes import RowDifference

ROWS_SHOWN, ROWS_IN_JSON = 3, 100


def diff(
    month: MonthArgument,
    sides: Annotated[
        list[str] | None, typer.Argument(metavar="[A B]", help="A revision's number, official, a scenario, or NAME@N.")
    ] = None,
    limit: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, help=f"Moves listed per table: {ROWS_SHOWN}, in JSON {ROWS_IN_JSON}; 0, all."),
    ] = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Compare two revisions or scenarios; by default the last two revisions."""
    from python_assets.audit.diff import choose_sides, compare_revisions, side_notices

    before, after = choose_sides(Workspace.open(workspace, scenario, preliminary), parse_month(month), sides or ())
    difference, notices = compare_revisions(before, after), side_notices(load_rules(), before, after)
    most = (ROWS_IN_JSON if as_json else ROWS_SHOWN) if limit is None else limit or None
    if as_json:
        print_json(_document(before, after, difference, most) | {"notices": notices})
    else:
        print_difference(before, after, difference, most)
    warn(*notices)
    if difference:
        raise typer.Exit(CheckFailed.exit_status)


def print_difference(before: "Side", after: "Side", difference: "Difference", most: int | None) -> None:
    say(f"{after.revision.month}: {before.revision.name} -> {after.revision.name}")
    _print_causes(difference, most)
    _print_figures(difference, most)
    _print_restatements(difference)


def _document(before: "Side", after: "Side", difference: "Difference", most: int | None) -> dict[str, Any]:
    def shortened(rows: "RowDifference") -> dict[str, Any]:
        return asdict(replace(rows, moves=rows.moves[:most])) | {"moves_in_all": len(rows.moves)}

    def identity(side: "Side") -> dict[str, Any]:
        revision = side.revision
        return {"scenario": revision.scenario, "revision": revision.number, "published_at": revision.published_at}

    return {
        "month": after.revision.month,
        "before": identity(before),
        "after": identity(after),
        "different": bool(difference),
        **vars(difference),
        "inputs": [vars(change) | {"rows": shortened(change.rows)} for change in difference.inputs],
        "figures": {table: shortened(rows) for table, rows in difference.figures.items()},
    }


def _print_causes(difference: "Difference", most: int | None) -> None:
    from python_assets.audit.diff.inputs import describe_periods

    if not difference:
        say("No difference.")
        return
    inputs = []
    for change in difference.inputs:
        versions = " -> ".join(", ".join(own) or "none" for own in (change.versions_before, change.versions_after))
        facts = [
            str(change.rows) or "the same values",
            f"on {describe_periods(change.periods)}" if change.periods else "",
            f"from {', '.join(change.files)}" if change.files else "",
            f"version {versions}" if change.versions_before != change.versions_after else "",
            "" if change.used else "this month uses none of them",
        ]
        inputs += [f"{change.table}: {'; '.join(filter(None, facts))}", *_move_lines(change.rows, most)]
    sections: dict[str, Sequence[object]] = {
        "Inputs": inputs,
        "Parameters": difference.parameters,
        "Options and overrides": difference.options,
        "Rules": difference.rules,
    }
    say("")
    for title, lines in sections.items():
        say(f"{title} changed" if lines else f"{title}: the same", *(f"  {line}" for line in lines))


def _print_figures(difference: "Difference", most: int | None) -> None:
    if difference:
        shared = " in the tables that both have" if difference.only_before or difference.only_after else ""
        say("", "Figures moved" if difference.figures else f"No figure moved{shared}.")
    for table, rows in difference.figures.items():
        say(f"  {table}: {rows}", *(f"  {line}" for line in _move_lines(rows, most)))
    for side, tables in (("first", difference.only_before), ("second", difference.only_after)):
        if tables:
            say(f"Built only in the {side}: {', '.join(tables)}.")


def _move_lines(rows: "RowDifference", most: int | None) -> list[str]:
    lines = [f"  {move}" for move in rows.moves[:most]]
    hidden = len(rows.moves) - len(lines)
    return [*lines, f"  and {hidden:,} more (--limit 0 lists all)"] if hidden else lines


def _print_restatements(difference: "Difference") -> None:
    if difference.restatements is None:
        say("", "No restatement can be given: agent_statements is not built in both.")
    elif difference.restatements:
        say("", "Restatement, in COP; a positive one is owed to the agent, and a negative one by it")
        rows = [[own.agent, own.before_cop, own.after_cop, own.restatement_cop] for own in difference.restatements]
        rows.append(["total", None, None, sum(own.restatement_cop for own in difference.restatements)])
        print_table(["agent", "before_cop", "after_cop", "restatement_cop"], rows)
    elif difference:
        say("", "No agent is owed a restatement.")


COMMANDS = (diff,)
