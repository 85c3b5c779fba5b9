"""Many markets through the real engine and its checks, in one pass, without storing their results."""

from dataclasses import dataclass
from unittest.mock import patch

from python_assets.engine import batches
from python_assets.engine.compute import ComputedMonth
from python_assets.engine.plan import Request, plan_run
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from tests.support.market import tables_of
from tests.support.storing import store_tables

YEARS = {"071": range(2007, 2017), "140": range(2018, 2025), "066": range(2026, 2040)}
REGIMES = tuple(YEARS)


def long_months(regime):
    """Those of 31 days, so that any two of them can hold the same market."""
    return (f"{year}-{month:02}" for year in YEARS[regime] for month in (1, 3, 5, 7, 8, 10, 12))


@dataclass
class Month:
    computed: ComputedMonth

    @property
    def gaps(self):
        return self.computed.verdict.gaps

    def rows(self, table, **where):
        """Of a month that passed every check. A date is given as its day."""
        assert not self.gaps
        assert not self.computed.verdict.broken_identities
        rows = self.computed.tables[table].drop_columns("month").to_pylist()
        rows = [row | {"date": row["date"].day} if row.get("date") else row for row in rows]
        return [row for row in rows if where.items() <= row.items()]

    def total(self, table, column, **where):
        return sum(row[column] for row in self.rows(table, **where))


def compute(workspace, months, months_per_pass=100):
    rules = load_rules()
    plan = plan_run(workspace, rules, Request(months))
    with patch.object(batches, "MONTHS_PER_PASS", months_per_pass):
        computed = [month for _, month in batches.computed_months(workspace, rules, plan, lambda _: None)]
    assert all(isinstance(month, ComputedMonth) for month in computed), computed
    return {month.month: month for month in computed}


def compute_markets(folder, markets):
    """Takes markets by any key, and gives their months by the same."""
    months = [market.month for market in markets.values()]
    assert len(set(months)) == len(months)
    workspace = Workspace.open(folder)
    store_tables(workspace, tables_of(*markets.values()))
    computed = compute(workspace, months)
    return {key: Month(computed[market.month]) for key, market in markets.items()}
