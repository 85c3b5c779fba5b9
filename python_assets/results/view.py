"""One revision of each of some months: their tables, and the notices that must go with them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import pyarrow as pa

from python_assets.engine.staleness import current_tables
from python_assets.errors import InputError
from python_assets.months import describe_months
from python_assets.results.notices import revision_notices
from python_assets.results.stored_rules import stored_rules
from python_assets.rules import Model, Rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import Revision, latest_revision, read_revision, read_table


@dataclass(frozen=True)
class ResultView:
    workspace: Workspace
    revisions: Mapping[str, Revision]  # by month, in order
    current: Mapping[str, set[str]]  # by month, the tables that are not stale

    @classmethod
    def open(cls, workspace: Workspace, rules: Rules, months: Sequence[str], number: int | None = None) -> "ResultView":
        """Each month's latest revision, or the one of this number. A month that was never run is an error."""
        workspace.require_scenario()
        found = {
            month: latest_revision(workspace, month) if number is None else read_revision(workspace, month, number)
            for month in months
        }
        if missing := [month for month, revision in found.items() if revision is None]:
            raise workspace.no_results(missing)
        revisions = {month: revision for month, revision in found.items() if revision}
        return cls(workspace, revisions, current_tables(workspace, rules, latest_load(workspace), revisions.values()))

    def months_with(self, table: str) -> list[str]:
        return [month for month, revision in self.revisions.items() if table in revision.tables]

    def months_without(self, table: str) -> list[str]:
        """The months that have yet to build the table. One that skipped it is not among them: it has no rows."""
        return [
            month for month, revision in self.revisions.items() if table not in (*revision.tables, *revision.skipped)
        ]

    def stale_months(self, table: str) -> list[str]:
        return [month for month in self.months_with(table) if table not in self.current[month]]

    def rows(self, table: str) -> pa.Table:
        """The table's rows in all the months. A month that has not built it is an error."""
        if missing := self.months_without(table):
            raise not_built(self.workspace, table, missing)
        if not self.months_with(table):
            raise was_skipped(table, self.revisions.values())
        parts = [read_table(self.workspace, self.revisions[month], table) for month in self.months_with(table)]
        return pa.concat_tables(parts, promote_options="permissive")

    def models(self, table: str, installed: Rules) -> list[Model]:
        """The model that built the table: one for each version of the rules among these months."""
        by_logic = {self.revisions[month].logic_sha256: self.revisions[month] for month in self.months_with(table)}
        own = (
            installed if logic == installed.logic_sha256 else stored_rules(self.workspace, revision)
            for logic, revision in by_logic.items()
        )
        return [rules.models[table] for rules in own if table in rules.models]

    def notices(self, tables: Iterable[str]) -> list[str]:
        stale = {month for table in tables for month in self.stale_months(table)}
        return revision_notices(self.revisions.values(), stale)

    def gap_notices(self, tables: Iterable[str]) -> list[str]:
        gaps = {table: self.months_without(table) for table in tables}
        return [f"{table} is not built for {describe_months(months)}." for table, months in gaps.items() if months]


def not_built(workspace: Workspace, table: str, months: Sequence[str]) -> InputError:
    command = workspace.run_command(months[0] if len(months) == 1 else "MONTHS")
    return InputError(
        f"{table} is not built for {describe_months(months)}. Build it with `{command} --select {table}`."
    )


def was_skipped(table: str, revisions: Iterable[Revision]) -> InputError:
    lacking = ", ".join(sorted({name for revision in revisions for name in revision.skipped[table]}))
    return InputError(f"{table} was skipped, as its inputs are not supplied. Load {lacking}, and run again.")
