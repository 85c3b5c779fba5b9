"""The inputs that differ between two revisions, as each of them read them."""

import re
from dataclasses import dataclass
from datetime import date

import pyarrow as pa

from data_contracts import TABLES, Table
from python_assets.audit.diff.revision_pair import Side
from python_assets.audit.row_changes import RowDifference, compare_rows
from python_assets.months import MONTH_PATTERN, day_runs
from python_assets.results.stored_inputs import rows_read_by
from python_assets.rules import Rules
from python_assets.rules.model import INPUT_PREFIX
from python_assets.sequences import span_of


@dataclass(frozen=True)
class InputChange:
    table: str
    rows: RowDifference
    periods: list[str]  # the days, or the months, of the rows that differ
    files: list[str]  # where the later side's differing rows came from
    versions_before: list[str]
    versions_after: list[str]
    used: bool  # false if no row that differs concerns this month


def input_changes(before: Side, after: Side, rules: Rules) -> list[InputChange]:
    """An input that one side did not need, as after --select, is not compared."""
    old, new = before.revision, after.revision
    read = {*old.inputs, *old.not_supplied} & {*new.inputs, *new.not_supplied}
    same_cap = old.options.up_to_version == new.options.up_to_version
    changes = []
    for table in (table for table in TABLES.values() if table.name in read):
        if same_cap and old.inputs.get(table.name) == new.inputs.get(table.name):
            continue
        was, now = (rows_read_by(side.workspace, side.revision, table.name) for side in (before, after))
        names = [column.name for column in table.fields]
        rows = compare_rows(was.select(names), now.select(names), table.key or names, names)
        versions = list(old.versions.get(table.name, [])), list(new.versions.get(table.name, []))
        if rows or versions[0] != versions[1]:
            periods = {move.key.get(table.period_column or "") for move in rows.moves} - {None}
            files, used = _files(now, table.key or tuple(names), rows), _is_used(table, before, after, rules)
            changes.append(InputChange(table.name, rows, sorted(map(str, periods)), files, *versions, used))
    return changes


def describe_periods(periods: list[str]) -> str:
    """Days in a row are given as a span."""
    if any(re.fullmatch(MONTH_PATTERN, period) for period in periods):
        return ", ".join(periods)
    return ", ".join(span_of(run, " to ") for run in day_runs(map(date.fromisoformat, periods)))


def _files(rows: pa.Table, key: tuple[str, ...], difference: RowDifference) -> list[str]:
    moved = {tuple(move.key.values()) for move in difference.moves}
    columns = [rows[name].to_pylist() for name in ("source_file", *key)] if moved else []
    return sorted({row[0] for row in zip(*columns, strict=True) if row[1:] in moved})


def _is_used(table: Table, before: Side, after: Side, rules: Rules) -> bool:
    """A month reads a long-lived input only through selections, so it saw the change only if their digests moved."""
    old, new, source = before.revision.basis, after.revision.basis, INPUT_PREFIX + table.name
    if source in old or source in new:
        return True
    return any(old.get(name) != new.get(name) for name in rules.selections if source in rules.models[name].reads)
