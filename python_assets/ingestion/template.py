"""A workbook to type input tables into: a sheet for each, with notes, formats and drop-down lists."""

import io
from collections.abc import Sequence
from datetime import date
from typing import Any

import xlsxwriter

from data_contracts import TABLES, Column, Kind, Replaces, Table
from data_contracts.model import VERSION
from python_assets.ingestion.step3_recognise.publishers import FORMATS

LAST_ROW = 1_048_575
LONGEST_HINT = 255  # Excel's limit, for a message and for a list alike
GUIDE = (
    "Type each table under the headers of its sheet, then run: cxc load FILE",
    "A sheet left empty is ignored. Dark headers are required, and pale ones optional. Select a cell for its note.",
    "Codes are formatted as text, so that 5E69 stays 5E69. When pasting, paste values only.",
)
NUMBER_FORMATS = {
    Kind.NUMBER: "General",
    Kind.HOUR: "0",
    Kind.DATE: "yyyy-mm-dd",
    Kind.TIMESTAMP: "yyyy-mm-dd hh:mm:ss",
}
EXAMPLES = {Kind.DATE: "2024-12-31", Kind.MONTH: "2024-12", Kind.TIMESTAMP: "2024-12-31 14:30:00"}


def typed_tables() -> list[Table]:
    """All but the daily and hourly series that come from a publisher's files."""
    supplied = {extract.table for format_ in FORMATS for extract in format_.extracts if not extract.on_request}
    return [table for table in TABLES.values() if table.replaces is not Replaces.DAYS or table.name not in supplied]


def template_bytes(tables: Sequence[Table]) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as workbook:
        _write_guide(workbook, tables)
        for table in tables:
            _write_sheet(workbook, table)
    return content.getvalue()


def _write_guide(workbook: Any, tables: Sequence[Table]) -> None:
    sheet, bold = workbook.add_worksheet("Guide"), workbook.add_format({"bold": True})
    wrapped = workbook.add_format({"text_wrap": True, "valign": "top"})
    sheet.set_column(0, 1, 30)
    sheet.set_column(2, 2, 100)
    sheet.write_column(0, 0, GUIDE)
    sheet.write_row(len(GUIDE) + 1, 0, ["Sheet", "A run needs it", "What it holds"], bold)
    for row, table in enumerate(tables, start=len(GUIDE) + 2):
        needed = "No" if table.optional else f"When {table.needed_when}" if table.needed_when else "Yes"
        sheet.write_url(row, 0, f"internal:'{table.name}'!A2", string=table.name)
        sheet.write_row(row, 1, [needed, f"{table.description} A load replaces {table.replaces.value}."], wrapped)


def _write_sheet(workbook: Any, table: Table) -> None:
    sheet = workbook.add_worksheet(table.name)
    sheet.freeze_panes(1, 0)
    for place, column in enumerate(table.columns):
        colours = ("#DDE6F0", "#1F3A5F") if column.optional else ("#1F3A5F", "#FFFFFF")
        heading = workbook.add_format({"bold": True, "bg_color": colours[0], "font_color": colours[1]})
        cells = workbook.add_format({"num_format": NUMBER_FORMATS.get(column.kind, "@")})
        note = _note(table, column)
        sheet.set_column(place, place, max(20, len(column.name) + 4), cells)
        sheet.write_string(0, place, column.name, heading)
        sheet.write_comment(0, place, note, {"x_scale": 2, "y_scale": 1.5})
        hint = {"input_title": column.name[:32], "input_message": note[:LONGEST_HINT]}
        sheet.data_validation(1, place, LAST_ROW, place, {**_validation(column), **hint})


def _note(table: Table, column: Column) -> str:
    parts = [
        column.description + (f" ({column.unit})" if column.unit else ""),
        f"Like {EXAMPLES[column.kind]}" if column.kind in EXAMPLES else "",
        "Part of the key" if column.name in table.key else "",
        "May be empty" if column.nullable else "",
        f"En español: {column.aliases[0]}" if column.aliases else "",
    ]
    return " ".join(f"{part.rstrip('.…')}." for part in parts if part)


def _validation(column: Column) -> dict[str, object]:
    if column == VERSION:
        versions = ["TX1", "TX2", "TXR", "TXF", *(f"TX{number}" for number in range(3, 10))]
        return {"validate": "list", "source": versions, "show_error": False}
    if column.choices and len(",".join(column.choices)) <= LONGEST_HINT:
        return {"validate": "list", "source": list(column.choices)}
    if column.kind in (Kind.DATE, Kind.TIMESTAMP):
        return {"validate": "date", "criteria": ">=", "value": date(1901, 1, 1)}
    least = 0 if column.positive else column.minimum
    if least is not None and column.maximum is not None:
        kind = "integer" if column.kind is Kind.HOUR else "decimal"
        return {"validate": kind, "criteria": "between", "minimum": least, "maximum": column.maximum}
    return {"validate": "any"}
