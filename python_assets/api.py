"""Results as pandas DataFrames. It only reads, and never blocks a run; `import cxc` adds the calls that write."""

import warnings
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd
import pyarrow as pa

from data_contracts import TABLES
from python_assets.audit.diff import choose_sides, compare_revisions, side_notices
from python_assets.audit.diff.comparison import Restatement
from python_assets.duck import Connection, connect, identifier
from python_assets.errors import CxcError, InputError
from python_assets.months import parse_month, parse_months
from python_assets.results.attaching import take_snapshot
from python_assets.results.query import run_query
from python_assets.results.relations import create_views
from python_assets.results.status import MonthStatus, month_statuses
from python_assets.results.stored_inputs import input_notices, input_rows, version_notices
from python_assets.results.view import ResultView
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import settled_months

__all__ = ["CxcError", "Notice", "Results", "open"]


Months: TypeAlias = str | pd.Period | Iterable[str | pd.Period] | None


class Notice(UserWarning):
    """The results are stale, provisional, synthetic or a scenario's, or their month's law is in doubt."""


def open(
    workspace: Path | str | None = None, *, scenario: str | None = None, exact: bool = True, preliminary: bool = False
) -> "Results":
    """The given folder, else $CXC_WORKSPACE, else ./workspace. Money is decimal, or with `exact=False` float."""
    return Results(open_existing(workspace, scenario, preliminary), exact)


def open_existing(folder: Path | str | None, scenario: str | None, preliminary: bool) -> Workspace:
    opened = Workspace.open(folder, scenario, preliminary)
    if not opened.exists:
        raise InputError(
            f"{opened.root} is not a workspace. Give the folder that `cxc load` wrote to, or start one with "
            "`cxc.open(FOLDER, create=True)`."
        )
    opened.require_scenario()
    return opened


@dataclass(frozen=True)
class Results:
    """Each call reads the revisions that are the latest at that moment."""

    workspace: Workspace
    exact: bool = True

    def seen_as(self, scenario: str | None, preliminary: bool) -> Workspace:
        """The workspace as it was opened, unless this call asks for a scenario or for the month in progress."""
        asked = scenario is not None or preliminary
        return Workspace.open(self.workspace.root, scenario, preliminary) if asked else self.workspace

    def months(self) -> list[str]:
        return settled_months(self.workspace)

    def scenarios(self) -> list[str]:
        return self.workspace.scenario_names()

    def tables(self) -> pd.DataFrame:
        """The result tables and the input tables."""
        results = [(model.name, "result", model.key, model.description) for model in load_rules().results]
        inputs = [(table.name, "input", list(table.key), table.description) for table in TABLES.values()]
        return pd.DataFrame([*results, *inputs], columns=["table", "kind", "key", "description"])

    def status(self, months: Months = None) -> pd.DataFrame:
        statuses = month_statuses(self.workspace, load_rules(), months_of(months))
        return frame_of(MonthStatus, statuses)

    def table(
        self,
        name: str,
        months: Months = None,
        *,
        revision: int | None = None,
        terms: bool = False,
        in_force: bool = False,
        scenario: str | None = None,
        preliminary: bool = False,
    ) -> pd.DataFrame:
        """`months` is 2024-12, 2015-01..2024-12 or a list; by default all that have it.

        `terms` adds the terms of the table's formula. An input table comes in every settlement version, unless
        `in_force` asks for the one that a run reads.
        """
        workspace = self.seen_as(scenario, preliminary)
        wanted, revision = months_of(months), revision_number(revision)
        if name in TABLES:
            held = latest_load(workspace).months if revision is None else settled_months(workspace)
            rows = input_rows(workspace, TABLES[name], wanted or held or [""], revision, in_force)
            notices = input_notices(workspace, [name]) + version_notices(name, rows, "in_force=True")
            return self._frame(rows, notices)

        rules = load_rules()
        model = rules.kept_model(name)
        view = ResultView.open(workspace, rules, wanted or settled_months(workspace), revision)
        if not view.revisions:
            raise workspace.no_results()
        gaps = [] if wanted else view.gap_notices([name])
        if gaps and view.months_with(name):
            view = ResultView.open(workspace, rules, view.months_with(name), revision)
        rows = view.rows(name)
        if not terms:
            rows = rows.select([column for column in model.main_columns if column in rows.column_names])
        return self._frame(rows, view.notices([name]) + gaps)

    def sql(self, query: str, *, scenario: str | None = None, preliminary: bool = False) -> pd.DataFrame:
        """One SELECT over the latest results and the inputs, as in `cxc sql`."""
        answer = run_query(self.seen_as(scenario, preliminary), load_rules(), query)
        return self._frame(answer.rows, answer.notices)

    def restatements(self, month: str, *sides: str | int) -> pd.DataFrame:
        """What each agent is owed between two revisions or scenarios, named as in `cxc diff`."""
        before, after = choose_sides(self.workspace, parse_month(str(month)), list(map(str, sides)))
        found = compare_revisions(before, after).restatements
        if found is None:
            raise InputError(f"agent_statements is not built in both {before.revision.name} and {after.revision.name}.")
        return self._restatement_frame(found, side_notices(load_rules(), before, after))

    def _restatement_frame(self, found: Sequence[Restatement], notices: Sequence[str]) -> pd.DataFrame:
        amounts = dict.fromkeys(("before_cop", "after_cop", "restatement_cop"), pa.decimal128(18, 2))
        rows = pa.Table.from_pylist(list(map(asdict, found)), pa.schema({"agent": pa.string(), **amounts}))
        return self._frame(rows, notices)

    def attach(
        self, connection: Connection | None = None, *, schema: str | None = None, inputs: bool = False
    ) -> Connection:
        """Creates a view of each result table, and `cxc_revisions`. Call it again to see later revisions."""
        snapshot = take_snapshot(self.workspace, load_rules(), inputs)
        connection = connection or connect()
        if schema:
            connection.execute(f"create schema if not exists {identifier(schema)}")
        create_views(connection, snapshot.relations, schema)
        notify(snapshot.notices)
        return connection

    def _frame(self, rows: pa.Table, notices: Sequence[str]) -> pd.DataFrame:
        for position, field in enumerate(rows.schema):
            if pa.types.is_decimal(field.type) and not self.exact:
                # Through text, as Arrow's own cast can miss the nearest float.
                rows = rows.set_column(position, field.name, rows[position].cast(pa.string()).cast(pa.float64()))
        frame = rows.to_pandas(
            date_as_object=False, types_mapper=lambda kind: pd.ArrowDtype(kind) if pa.types.is_decimal(kind) else None
        )
        frame.attrs["notices"] = notify(notices, stacklevel=4)
        return frame


def notify(notices: Iterable[str], stacklevel: int = 3) -> list[str]:
    """Warns of each, and returns them. By default the warning points at the line that called this one's caller."""
    texts = list(notices)
    for text in texts:
        warnings.warn(text, Notice, stacklevel=stacklevel)
    return texts


def frame_of(kind: Any, records: Iterable[Any]) -> pd.DataFrame:
    """A row for each record, of the dataclass `kind`. It has its columns even with no rows."""
    return pd.DataFrame(list(map(asdict, records)), columns=[field.name for field in fields(kind)])


def months_of(given: Months) -> list[str]:
    if given is None or (isinstance(given, str) and not given):
        return []
    texts = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    return sorted({month for text in texts for month in parse_months(str(text))})


def revision_number(given: object) -> int | None:
    if given is not None and not (str(given).isascii() and str(given).isdecimal()):
        raise InputError(f'"{given}" is not the number of a revision. They count from 1.')
    return None if given is None else int(str(given))
