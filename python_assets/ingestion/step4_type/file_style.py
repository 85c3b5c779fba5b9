"""How one file writes its dates, hours and numbers: shown by its cells, or given by an option."""

import contextlib
from collections.abc import Mapping
from dataclasses import dataclass, field

from data_contracts import Column, Kind
from python_assets.ingestion.common.layout_declarations import Format
from python_assets.ingestion.common.problems import Log, UnreadableFile, quoted
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.step2_read.raw_cells import RawTable
from python_assets.ingestion.step4_type.cells import CellStyle, hour_number
from python_assets.ingestion.step4_type.dates import DAY_FIRST, numeric_fields, orders_shown, swapped_by_spreadsheet
from python_assets.ingestion.step4_type.numbers import MARKS, NumberStyle

DATES_ASSUMED = "its dates were read day first. If 01/02 means 2 January, give --dates month-first."
HOURS_REMEDY = "Give --hours 0-23 or --hours 1-24."


@dataclass
class FileStyle:
    """The first block of rows decides each style, so that a whole column is read in the same way."""

    label: str
    options: LoadOptions
    log: Log
    numbers: NumberStyle
    date_orders: dict[str, str] = field(default_factory=dict)  # by header
    first_hour: int | None = None
    hours_assumed: bool = False  # nothing showed whether they count from 0 or from 1
    dates_assumed: bool = False

    def learn_dates(self, columns: Mapping[str, tuple[Column, list[str]]], monthly_figures: bool) -> None:
        """Takes each dated column's distinct cells, by header. One that shows no order follows the others."""
        shown = {name: orders_shown(texts, column.kind is Kind.MONTH) for name, (column, texts) in columns.items()}
        by_all = set().union(*shown.values(), self.date_orders.values())
        for header, (_, texts) in columns.items():
            if header in self.date_orders or not (fields := numeric_fields(texts)):
                continue
            if swapped_by_spreadsheet(texts):
                raise UnreadableFile(
                    f"the column {quoted(header)} holds days up to 12 as dates and later ones as text, so a "
                    "spreadsheet has probably swapped their day and month. Import it again with the right date order."
                )
            orders = shown[header] or by_all
            order = next(iter(orders)) if len(orders) == 1 else self.options.dates or DAY_FIRST
            self.date_orders[header] = order
            if not orders and not self.options.dates and any(first != second for first, second in fields):
                if monthly_figures and all(second == 1 for _, second in fields):
                    raise UnreadableFile(
                        f"the dates in {quoted(header)} may be days of January or the first of several months. "
                        "Give --dates day-first or --dates month-first."
                    )
                self.dates_assumed = True
                self.log.warnings.add(self.label, DATES_ASSUMED)

    def learn_hours(self, header: str, texts: list[str]) -> None:
        if self.first_hour is not None or not texts:
            return
        hours = set()
        for text in texts:
            with contextlib.suppress(ValueError):
                hours.add(hour_number(text))
        if 24 in hours:
            self.first_hour = 1
        elif {0, 23} <= hours or self.options.hours == "0-23":
            self.first_hour = 0
            self.log.note(self.label, "Hours count from 0, and were stored as 1 to 24.")
        elif not self.options.hours and (0 in hours or any(":" in text for text in texts)):
            shown = "the hour 0 but not 23" if 0 in hours else "times of day, but neither 00:00 nor 24:00"
            raise UnreadableFile(
                f"the column {quoted(header)} has {shown}, so its numbering is unclear. {HOURS_REMEDY}"
            )
        else:
            self.first_hour, self.hours_assumed = 1, not self.options.hours

    def of_cells(self, header: str, holds_moments: bool) -> CellStyle:
        first_hour = 1 if self.first_hour is None else self.first_hour
        return CellStyle(self.date_orders.get(header, DAY_FIRST), first_hour, holds_moments)


def check_hour_numbering(styles: list[FileStyle], log: Log) -> None:
    """Hours are 1 to 24 unless shown otherwise, but that is no safe guess beside a file that counts from 0."""
    if other := next((style.label for style in styles if style.first_hour == 0), None):
        for style in styles:
            if style.hours_assumed:
                text = f"it has neither the hour 0 nor 24, and {other} counts from 0. {HOURS_REMEDY}"
                log.problems.add(style.label, text)


def recall_assumptions(styles: list[FileStyle], log: Log) -> None:
    """Adds the guessed date order to the problems of a file. It may be their cause, and a refusal shows no warnings."""
    for style in styles:
        if style.dates_assumed and log.problems.mention(style.label):
            log.problems.add(style.label, DATES_ASSUMED)


def style_of(label: str, raw: RawTable, options: LoadOptions, log: Log, format_: Format | None = None) -> FileStyle:
    point_by_default = raw.decimal_point or bool(format_ and format_.decimal_point)
    numbers = NumberStyle(MARKS.get(options.decimal or ""), point_by_default)
    return FileStyle(label, options, log, numbers, first_hour=1 if format_ else None)  # XM's periods are 1 to 24
