"""Which two revisions a user asks to compare, and the notices that go with them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from python_assets.errors import InputError
from python_assets.results.notices import revision_notices
from python_assets.results.statement import STATEMENTS
from python_assets.results.view import ResultView
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision, chosen_revision, read_revision, revision_numbers
from python_assets.workspace.scenarios import OFFICIAL


@dataclass(frozen=True)
class Side:
    workspace: Workspace
    revision: Revision


def choose_sides(workspace: Workspace, month: str, names: Sequence[str] = ()) -> tuple[Side, Side]:
    """A name is a revision's number, `official`, a scenario, or either with a number: `official@2`, `dry@1`.

    A bare number belongs to the workspace's scenario, if it has one.
    """
    if len(names) > 2:
        raise InputError("diff compares two revisions or scenarios. Give at most two after the month.")
    if len(names) == 2:
        return _side(workspace, month, names[0]), _side(workspace, month, names[1])
    latest = Side(workspace, chosen_revision(workspace, month))
    if names:
        named = _side(workspace, month, names[0])
        if named.workspace == workspace:
            return named, latest
        return (named, latest) if workspace.flags else (latest, named)
    if workspace.scenario:
        return _side(workspace, month, OFFICIAL), latest

    numbers = revision_numbers(workspace, month)
    if len(numbers) < 2:
        scenarios = ", ".join(workspace.scenario_names())
        hint = f" To compare it with a scenario, name one: {scenarios}." if scenarios else ""
        raise InputError(f"{month} has only revision {numbers[0]}, so there is nothing to compare it with.{hint}")
    return _side(workspace, month, str(numbers[-2])), latest


def side_notices(rules: Rules, before: Side, after: Side) -> list[str]:
    """Only a latest revision is reported as stale, since a superseded one is expected to be."""
    notices = []
    for side in (before, after):
        revision, month = side.revision, side.revision.month
        notices += revision_notices([revision])
        if revision.number == revision_numbers(side.workspace, month)[-1]:
            view = ResultView.open(side.workspace, rules, [month], revision.number)
            if any(view.stale_months(table) for table in revision.tables):
                notices.append(
                    f"STALE ({month}): inputs or rules have changed since {revision.name} was built; "
                    f"`{side.workspace.run_command(month)}` updates it."
                )
    return list(dict.fromkeys([*notices, *_last_settled_notices(before, after)]))


def _last_settled_notices(before: Side, after: Side) -> list[str]:
    """If the earlier side was run with --select and has no statements, points to the last revision that has."""
    workspace, month = before.workspace, before.revision.month
    if STATEMENTS in before.revision.tables or STATEMENTS not in after.revision.tables or workspace != after.workspace:
        return []
    for number in reversed(revision_numbers(workspace, month)):
        if number < before.revision.number and STATEMENTS in read_revision(workspace, month, number).tables:
            command = f"cxc diff {month} {number} {after.revision.number}{workspace.flags}"
            return [f"The last whole settlement before was revision {number}: `{command}` gives the restatement."]
    return []


def _side(workspace: Workspace, month: str, text: str) -> Side:
    if not (match := re.fullmatch(r"(?P<bare>[0-9]{1,9})|(?P<name>[^@]+)(@(?P<number>[0-9]{1,9}))?", text)):
        raise InputError(f'"{text}" names no revision. Write 2, official, a scenario\'s name, or NAME@2.')
    if name := match["name"]:
        workspace = Workspace.open(workspace.root, None if name.lower() == OFFICIAL else name)
    number = match["bare"] or match["number"]
    return Side(workspace, chosen_revision(workspace, month, int(number) if number else None))
