"""Reads inflows given by day, by month, or as a grid of years and months, into rows of the table inflows."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

import pyarrow as pa

from data_contracts import Table
from data_contracts.studies.hydro import INFLOW_GRID, INFLOWS_BY_MONTH, INFLOWS_BY_YEAR_AND_MONTH, MONTH_COLUMNS
from python_assets.errors import InputError
from python_assets.ingestion.common.problems import Log, reporting
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.read_without_storing import read_table_file
from python_assets.ingestion.step2_read.opening import open_raw
from python_assets.ingestion.step3_recognise.own_tables import has_all_columns, places_of, table_named
from python_assets.ingestion.step3_recognise.recognition import header_score
from python_assets.months import first_day
from python_assets.studies.row_helpers import Row, Rows, place, refuse

MONTHLY_LAYOUTS = (INFLOW_GRID, INFLOWS_BY_YEAR_AND_MONTH, INFLOWS_BY_MONTH)


def read_inflows(path: Path, table: Table, options: LoadOptions, warnings: list[str]) -> pa.Table:
    try:
        return read_table_file(path, table, options, warnings)
    except InputError as by_day:
        layout, headers = _monthly_layout(path, options)
        if layout is None:
            raise
        try:
            read = read_table_file(path, layout, options, warnings)
        except InputError:
            if layout is INFLOWS_BY_MONTH and has_all_columns(table, headers):
                raise by_day from None  # it fails as daily and as monthly flows: report the daily error
            raise
    rows = read.to_pylist()
    refuse(f"{place(row)}: the year {row['year']} is not whole. Check it." for row in rows if row.get("year", 0) % 1)
    if layout is INFLOW_GRID:
        rows = list(_cells(rows, path, table, headers))
    origin = [field for field in read.schema if field.name not in layout.column_names]
    schema = pa.schema([("date", pa.date32()), ("river", pa.string()), ("m3_s", pa.float64()), *origin])
    return pa.Table.from_pylist([{**row, "date": _first_day(row)} for row in rows], schema)


def _monthly_layout(path: Path, options: LoadOptions) -> tuple[Table | None, list[str]]:
    with reporting(str(path), Log()), open_raw(path, header_score(MONTHLY_LAYOUTS), options.encoding, Log()) as sheets:
        for layout in MONTHLY_LAYOUTS:
            for sheet in sheets:
                if has_all_columns(layout, sheet.headers):
                    return layout, sheet.headers
    return None, []


def _cells(grid: Rows, path: Path, table: Table, headers: list[str]) -> Iterator[dict[str, object]]:
    """Unfolds a grid into one row for each river, year and month."""
    places = [places_of(INFLOW_GRID, headers)[month] for month in MONTH_COLUMNS]
    opening = places.index(min(places))
    if opening and places[opening:] + places[:opening] == sorted(places):  # such as May to April
        raise InputError(f"{path}: a row's months may belong to two years. Give calendar years, January first.")
    for row in grid:
        if not row["river"] and (table_named(path.stem, [table]) or any(other["river"] for other in grid)):
            raise InputError(f"{place(row)}: no river is named. Fill a column river, or name the file after it.")
        for month in MONTH_COLUMNS:
            yield {**row, "river": row["river"] or path.stem.upper(), "month_of_year": month, "m3_s": row[month]}


def _first_day(row: Row) -> date:
    if "year" in row:
        return date(int(row["year"]), MONTH_COLUMNS.index(row["month_of_year"]) + 1, 1)
    return first_day(row["month"])
