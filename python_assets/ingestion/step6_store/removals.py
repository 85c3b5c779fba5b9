"""Stored rows that a load removes without putting others in their place. Most often --merge was forgotten."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import pyarrow as pa

from data_contracts import Table
from python_assets.ingestion.common.problems import plain
from python_assets.ingestion.common.row_matching import found_in
from python_assets.months import day_runs, describe_months
from python_assets.sequences import listed, span_of
from python_assets.workspace.inputs import WHOLE

NAMES_SHOWN = 12


@dataclass
class Removed:
    rows: int = 0
    partitions: set[str] = field(default_factory=set)
    names: set[str] = field(default_factory=set)  # whose rows they were: plants, agents, contracts
    unversioned: set[Any] = field(default_factory=set)  # days or months that lost their settlement versions

    def add(self, other: "Removed") -> None:
        self.rows += other.rows
        self.partitions |= other.partitions
        self.names |= other.names
        self.unversioned |= other.unversioned

    def warnings(self, table: Table) -> Iterator[str]:
        if self.rows:
            months = describe_months(self.partitions - {WHOLE})
            whose = f" ({listed(sorted(map(plain, self.names)), NAMES_SHOWN)})" if self.names else ""
            yield (
                f"{table.name}{f' of {months}' if months else ''} lost {self.rows:,} of its stored rows{whose}, as a "
                f"load replaces {table.replaces.value}. If they should stay, load their file again, and then this with "
                "--merge."
            )
        if self.unversioned:
            if table.period_column == "date":
                when = listed([span_of(run, " to ") for run in day_runs(self.unversioned)], NAMES_SHOWN)
            else:
                when = describe_months(self.unversioned)
            yield (
                f"{table.name} of {when} was stored with XM's settlement versions, and rows without a version have "
                "replaced them all. To go back, load the file with the versions again."
            )


def removed_rows(table: Table, partition: str, before: pa.Table, after: pa.Table) -> Removed:
    key = table.key or table.merged_by
    gone = before.filter(~found_in(before, after, key))
    owners = [name for name in key if table.column(name).sql_type == "varchar" and name != table.period_column]
    names = gone[owners[0]].unique().drop_null().to_pylist() if owners else []
    return Removed(len(gone), {partition} if len(gone) else set(), set(names))


def unversioned_periods(table: Table, before: pa.Table, after: pa.Table) -> set[Any]:
    """The days or months that had a settlement version, and now have rows without one."""
    if not table.period_column or before["version"].null_count == len(before):
        return set()
    versioned = before.filter(before["version"].is_valid())
    lost = found_in(versioned, after.filter(after["version"].is_null()), table.period_scope)
    return set(versioned[table.period_column].filter(lost).unique().to_pylist())
