"""The shapes in which pandas' `to_json` writes a table."""

import re
from datetime import datetime, timedelta
from typing import Any

from python_assets.ingestion.common import limits

Record = dict[str, Any]

EPOCH = datetime(1970, 1, 1)
DATED_HEADER = re.compile("date|fecha|time|month|mes$|^valid_|^index$|_at$|_on$|^ds$", re.IGNORECASE)
LEAST_MILLISECONDS, MOST_MILLISECONDS = 10**10, 10**13  # April 1970 and the year 2286

# orient="values" writes no headers. Only pydataxm's frames, whose first cell names an entity, are known without them.
ENTITIES = ("Sistema", "Recurso", "Agente", "Enlace", "MercadoComercializacion")
_HOURS = [f"Values_Hour{hour:02d}" for hour in range(1, 25)]
_OF_PLANTS = ("Code", "Name", "Type", "Disp", "RecType", "CompanyCode", "EnerSource", "OperStartdate", "State")
_OF_AGENTS = ("Code", "Name", "Activity", "OperStartdate", "State")
HEADERS_BY_WIDTH = {
    len(between) + 2: ["Id", *between, "Date"]
    for between in (
        ["Value"],
        ["Code", "Value"],
        ["Values_code", *_HOURS],
        ["Values_code", "Values_MarketType", *_HOURS],
        [f"Values_{name}" for name in _OF_PLANTS],
        [f"Values_{name}" for name in _OF_AGENTS],
    )
}


def frame_records(document: Any) -> list[Record] | None:
    """None if the document is in none of pandas' orientations."""
    match document:
        case {"schema": {"fields": _}, "data": list(records)}:  # orient="table"
            return records
        case {"columns": list(headers), "data": list(rows)}:  # orient="split"
            records = _named(headers, rows)
            return _with_index(dict(enumerate(records)), document.get("index") or [])
        case [[str(entity), *rest], *_] if entity in ENTITIES and len(rest) + 1 in HEADERS_BY_WIDTH:
            return _named(HEADERS_BY_WIDTH[len(rest) + 1], document)
        case {"Id": str(), "Date": _}:  # lines=True, of a frame with one row
            return [document]
        case dict() if document and all(isinstance(inner, dict) for inner in document.values()):
            if all(key[:1].isdecimal() for key in document):  # orient="index"
                return _with_index(document, list(document))
            by_row: dict[str, Record] = {}  # orient="columns", the default
            for header, cells in document.items():
                for key, cell in cells.items():
                    by_row.setdefault(key, {})[header] = cell
            return _with_index(by_row, list(by_row)) if all(key[:1].isdecimal() for key in by_row) else None
    return None


def _named(headers: list[Any], rows: list[Any]) -> list[Record]:
    limits.check_count(len(headers), limits.COLUMNS, "columns")
    return [dict(zip(map(str, headers), row, strict=True)) for row in rows]


def _with_index(records: dict[Any, Record], index: list[Any]) -> list[Record]:
    """An index of dates becomes the column "index". One that only counts the rows is dropped."""
    keys = [int(key) if isinstance(key, str) and key.isdecimal() else key for key in index]
    if all(type(key) is int and key < LEAST_MILLISECONDS for key in keys):
        return list(records.values())
    return [{"index": key, **record} for key, record in zip(keys, records.values(), strict=True)]


def with_dates(header: str, cells: list[Any]) -> list[Any]:
    """pandas writes dates as milliseconds since 1970. They are taken as they stand, with no change of time zone."""
    if not DATED_HEADER.search(header):
        return cells
    return [
        EPOCH + timedelta(milliseconds=cell)
        if isinstance(cell, int | float) and LEAST_MILLISECONDS <= abs(cell) < MOST_MILLISECONDS and not cell % 60_000
        else cell
        for cell in cells
    ]
