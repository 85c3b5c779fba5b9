"""Many markets through the real engine and its checks, in few passes, without storing their results."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import cycle
from unittest.mock import patch

from python_assets.engine import batches
from python_assets.engine.compute import ComputedMonth, compute_batch
from python_assets.engine.plan import Request, plan_run
from python_assets.months import days_in, month_range
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from tests.support.market import tables_of
from tests.support.storing import store_tables

SPANS = {
    "071": ("2014-01", "2017-11"),  # since CERE has counted DDVV, as it does under 140
    "140": ("2018-01", "2024-12"),
    "066": ("2025-03", "2026-05"),
    "097": ("2026-06", "2039-12"),
}
REGIMES = tuple(SPANS)
BY_UNIT = ("066", "097")


def long_months(regime):
    """Those of 31 days, so that any two of them can hold the same market. A short regime's come round again."""
    return cycle(month for month in month_range(*SPANS[regime]) if days_in(month) == 31)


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
        computed = [month for batch in batches.batches_of(rules, plan) for month in compute_batch(workspace, batch)]
    assert all(month.tables for month in computed), computed
    return {month.month: month for month in computed}


def compute_markets(folder, markets):
    """Takes markets by any key, and gives their months by the same. Two of one month go to different workspaces."""
    seen, groups, months = Counter(), defaultdict(dict), {}
    for key, market in markets.items():
        groups[seen[market.month]][key] = market
        seen[market.month] += 1
    for number, group in groups.items():
        workspace = Workspace.open(folder / str(number))
        store_tables(workspace, tables_of(*group.values()))
        computed = compute(workspace, [market.month for market in group.values()])
        months |= {key: Month(computed[market.month]) for key, market in group.items()}
    return months
