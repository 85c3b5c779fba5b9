"""Checking a scenario's changes against the assignments that are loaded."""

from collections.abc import Sequence

from python_assets.duck import Connection, connect, identifier
from python_assets.engine.input_queries import input_query
from python_assets.errors import InputError
from python_assets.overrides.overlay import ASSIGNMENTS, assignments_sql, match_sql
from python_assets.rules.queries import no_rows_sql
from python_assets.sequences import listed
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import WHOLE, Load
from python_assets.workspace.scenarios import AssignmentChange

MOST_LISTED = 80


def check_changes(workspace: Workspace, load: Load, changes: Sequence[AssignmentChange]) -> None:
    """Refuses a change that matches no row, and periods that a load would refuse."""
    if not changes:
        return
    piece = load.pieces.get(ASSIGNMENTS.name, {}).get(WHOLE)
    with connect() as connection:
        loaded = input_query(workspace, ASSIGNMENTS, [piece]) if piece else no_rows_sql(ASSIGNMENTS)
        connection.execute(f"create table changed as {loaded}")
        for change in changes:
            if change.match and not connection.execute(f"select 1 from changed where {match_sql(change)}").fetchone():
                raise _no_match(connection, change)
            connection.execute(f"create or replace table changed as from {assignments_sql('changed', [change])}")
        faulty = connection.execute(
            "select assignment from changed qualify valid_to < valid_from "
            "or valid_from <= lag(valid_to) over (partition by assignment order by valid_from) order by 1"
        ).fetchone()
    if faulty:
        raise InputError(
            f"With the scenario's changes, assignment {faulty[0]} ends before it begins, or is in force twice at once. "
            "Mend its dates, or give a new assignment a name of its own."
        )


def _no_match(connection: Connection, change: AssignmentChange) -> InputError:
    lines = [f"No assignment has {' and '.join(f'{name}={value}' for name, value in change.match)}."]
    for name, _ in change.match:
        rows = connection.execute(
            f"select distinct cast({identifier(name)} as varchar) from changed order by 1"
        ).fetchall()
        lines.append(f"The values of {name} are: {listed([str(value) for (value,) in rows], MOST_LISTED)}.")
    return InputError(*lines)
