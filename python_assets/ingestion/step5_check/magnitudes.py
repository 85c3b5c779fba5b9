"""Figures whose size suggests a wrong unit, by the rules in `data_contracts.plausibility`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Table
from data_contracts.plausibility import DEMAND, IN_MWH, LIKE_DEMAND, SHARE_OF_DEMAND, UNIT_SLIP_RATIO, USUAL, Total
from python_assets.ingestion.common.problems import Log, quoted
from python_assets.ingestion.common.row_matching import is_null, run_starts
from python_assets.ingestion.common.typed_rows import LINE, SOURCE, Source, first_in_each_file, row_at
from python_assets.quantities import HOURS_PER_DAY

TOTALS = {total.table: total for total in (DEMAND, *LIKE_DEMAND, *SHARE_OF_DEMAND)}

StoredRows = Callable[[str, str], pa.Table | None]  # by table and month


@dataclass(frozen=True)
class Size:
    hourly: float  # the system's total in a mean hour
    label: str


def warn_of_unusual_values(table: Table, rows: pa.Table, sources: Sequence[Source], log: Log) -> None:
    for rule in (rule for rule in (*USUAL, *IN_MWH) if rule.table == table.name):
        values, column = rows[rule.column].to_numpy(), table.column(rule.column)
        inside = (values >= rule.least) & (values <= rule.most)
        if rule in IN_MWH:
            odd, cause = inside, "is the size of Colombia's figure in MWh, but this column is in kWh"
        else:
            odd = ~inside & (values > 0) & (values <= (column.maximum or np.inf))  # the contract refuses the rest
            cause = f"is outside the usual {rule.least:,.12g} to {rule.most:,.12g} {column.unit}".strip()
        if rule.where:
            odd &= pc.is_in(rows[rule.where[0]], pa.array(rule.where[1:])).to_numpy()
        for index, count in first_in_each_file(rows, np.flatnonzero(odd)):
            row = row_at(rows, index)
            source = sources[row[SOURCE]]
            text = f"{quoted(row[rule.column])} {cause} ({table.name}.{rule.column}). Check its unit."
            log.warnings.add_rows(source.label, row[LINE], text, cause, count, source.header(rule.column))


def sizes_in(table: Table, rows: pa.Table, sources: Sequence[Source]) -> list[Size]:
    """The least and the greatest of a month's days, so that one file or one day in another unit shows."""
    if table.name not in TOTALS:
        return []
    hourly, starts = _days(TOTALS[table.name], rows)
    ends = list(zip(hourly, starts, strict=True))
    return [Size(size, sources[rows[SOURCE][start].as_py()].label) for size, start in ends[:1] + ends[-1:]]


def _days(total: Total, rows: pa.Table) -> tuple[np.ndarray, np.ndarray]:
    """The mean hour of each day with any energy, from least to most, and the day's first row.

    The rows are in stored order. Versions of an hour are added together, an error far smaller than a wrong unit.
    """
    if not len(rows) or rows["date"].null_count:
        return np.empty(0), np.empty(0, dtype=np.int64)
    new_day = run_starts(rows["date"].cast(pa.int32()).to_numpy())
    starts = np.flatnonzero(new_day)
    hours = np.add.reduceat(new_day | run_starts(rows["hour"].fill_null(0).to_numpy()), starts, dtype=np.int64)
    hours[is_null(rows, "hour")[starts]] = HOURS_PER_DAY  # a row without an hour is the day's total
    hourly = np.add.reduceat(rows[total.column].fill_null(0).to_numpy(), starts) / hours
    order = np.argsort(hourly)[np.count_nonzero(hourly <= 0) :]
    return hourly[order], starts[order]


def check_totals(sizes: Mapping[tuple[str, str], list[Size]], stored: StoredRows, accept: bool, log: Log) -> None:
    """Compares each month's incoming tables with its demand, incoming or stored."""

    def of(total: Total, month: str) -> list[Size]:
        if (total.table, month) in sizes:
            return sizes[total.table, month]
        rows = stored(total.table, month)
        if rows is None or not len(hourly := _days(total, rows)[0]):
            return []
        return [Size(float(np.median(hourly)), "stored")]

    told = set()
    for month in sorted({month for _, month in sizes}):
        for total in (*LIKE_DEMAND, *SHARE_OF_DEMAND):
            if total.table in told or not {(total.table, month), (DEMAND.table, month)} & sizes.keys():
                continue
            demands = of(DEMAND, month)
            pairs = [(size, demand) for size in (of(total, month) if demands else []) for demand in demands]
            for size, demand in pairs:
                if max(size.hourly / demand.hourly, demand.hourly / size.hourly) >= UNIT_SLIP_RATIO:
                    refused = total in LIKE_DEMAND and not accept
                    (log.problems if refused else log.warnings).add("", _mismatch(total, month, size, demand, refused))
                    told.add(total.table)
                    break


def _mismatch(total: Total, month: str, size: Size, demand: Size, refused: bool) -> str:
    return (
        f"On a day of {month}, {total.table} ({size.label}) adds up to {size.hourly:,.0f} kWh an hour, and demand "
        f"({demand.label}) to {demand.hourly:,.0f}. One is probably in another unit, such as MWh for kWh. Correct it, "
        f"or state the unit in its header, as in {total.column} [MWh]."
        + (" If both are right, give --accept-magnitudes." if refused else "")
    )
