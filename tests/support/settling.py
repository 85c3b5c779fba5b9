"""Settles tables held in memory through the real models, without Great Expectations or Dagster."""

from dataclasses import dataclass

from python_assets.engine.outcome import Outcome
from python_assets.engine.plan import Request, plan_run
from python_assets.engine.settle import settle
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import RunOptions, read_table
from tests.support.storing import store_tables


@dataclass
class Settled:
    workspace: Workspace
    outcomes: dict[str, Outcome]

    @property
    def states(self):
        return {month: str(outcome.state) for month, outcome in self.outcomes.items()}

    @property
    def problems(self):
        return [problem for outcome in self.outcomes.values() for problem in outcome.problems]

    @property
    def hashes(self):
        assert not self.problems
        return {month: dict(outcome.revision.tables) for month, outcome in self.outcomes.items()}

    def month(self, month):
        return Settled(self.workspace, {month: self.outcomes[month]})

    def rows(self, table, **where):
        assert not self.problems, self.problems
        tables = [read_table(self.workspace, outcome.revision, table) for outcome in self.outcomes.values()]
        rows = [row for rows in tables for row in rows.to_pylist()]
        return [row for row in rows if all(str(row[name]) == str(value) for name, value in where.items())]

    def one(self, table, **where):
        (row,) = self.rows(table, **where)
        return row


def run(workspace, months, select=(), force=False, rules=None, **options):
    rules = rules or load_rules()
    months = [months] if isinstance(months, str) else months
    plan = plan_run(workspace, rules, Request(months, select, force, RunOptions(**options)))
    return Settled(workspace, {outcome.month: outcome for outcome in settle(workspace, rules, plan)})


def store_and_run(folder, tables, months, select=(), **options):
    """`tables` are Arrow tables by input name; absent columns are empty."""
    workspace = Workspace.open(folder, preliminary="through" in options)
    store_tables(workspace, tables)
    return run(workspace, months, select, **options)
