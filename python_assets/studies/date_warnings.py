"""Warns of a study's dates that are probably typing errors, or fall outside the years its rule was in force."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from data_contracts import Kind
from python_assets.studies.model import Inputs, StudyKind
from python_assets.studies.row_helpers import place

LIKELY_YEARS = range(1900, 2101)


def date_warnings(kind: StudyKind, inputs: Inputs) -> Iterator[str]:
    rule, years_used = kind.in_force, []
    for where, name, value in _dates(kind, inputs):
        year = value.year if isinstance(value, date) else int(str(value).partition("-")[0])
        if year not in LIKELY_YEARS:
            yield f"{where} is {value}, and the year {year} can hardly be meant. Check it."
        elif name == rule.dated_by:
            years_used.append(year)
    if outside := [year for year in years_used if not rule.first_year <= year <= (rule.last_year or year)]:
        yield f"This study is set in {min(outside)} ({rule.dated_by}), outside its rule's years: {rule.years}."


def _dates(kind: StudyKind, inputs: Inputs) -> Iterator[tuple[str, str, Any]]:
    """Yields (place, name, value) for each date or year parameter, and for each date column's first and last."""
    for parameter in kind.parameters:
        is_year = parameter.type is int and parameter.name.rpartition("_")[2] == "year"
        if (is_year or parameter.type is date) and inputs[parameter] is not None:
            yield parameter.option, parameter.name, inputs[parameter]
    for table in (table for table in kind.tables if table.name in inputs.tables):
        import pyarrow.compute as pc  # imported late, so that a study without tables starts sooner

        rows = inputs.tables[table.name]
        dated = {column.name for column in table.fields if column.kind in (Kind.DATE, Kind.MONTH, Kind.TIMESTAMP)}
        for name in sorted(dated - {"valid_to"}):  # an open period is often written as ending in 9999
            for value in sorted(set(pc.min_max(rows[name]).as_py().values()) - {None}):
                (row,) = rows.slice(pc.index(rows[name], value).as_py(), 1).to_pylist()
                yield f"{place(row)}: {table.name}.{name}", name, value
