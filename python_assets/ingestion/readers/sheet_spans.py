"""How many cells a sheet spans, found before calamine sets aside memory for them all."""

import re
from dataclasses import dataclass
from typing import IO
from xml.parsers import expat

from python_assets.ingestion import limits
from python_assets.ingestion.findings import UnreadableFile

_FILLED_CELL = rb"""\sr\s*=\s*["']%b["'][^>/]*>"""
_FAR_COLUMN = re.compile(_FILLED_CELL % rb"([A-Za-z]{2,})[0-9]+")
_FAR_ROW = re.compile(_FILLED_CELL % rb"[A-Za-z]+([0-9]{4,})")


@dataclass
class Span:
    """From the first cell to the last filled row and column."""

    rows: int = 0
    columns: int = 0

    def widen(self, rows: int, columns: int) -> None:
        self.rows, self.columns = max(self.rows, rows), max(self.columns, columns)
        if self.rows * self.columns > limits.SHEET_CELLS:
            raise UnreadableFile(
                f"a sheet spans more than the limit of {limits.SHEET_CELLS:,} cells. "
                "Delete stray cells far from the table, or split it."
            )

    def take_xlsx(self, xml: bytes) -> None:
        """Only cells beyond column Z or row 999 are looked at."""
        columns = [
            sum((letter - 64) * 26**power for power, letter in enumerate(letters.upper()[::-1]))
            for letters in set(_FAR_COLUMN.findall(xml))
        ]
        self.widen(max(map(int, _FAR_ROW.findall(xml)), default=0), max([26, *columns]))


def check_ods(content: IO[bytes]) -> None:
    """One element may stand for millions of cells. All sheets are read at once, so they count as one."""
    span, rows, columns = Span(), 0, 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal rows, columns
        if name == "table:table":
            rows = span.rows
        elif name == "table:table-row":
            rows, columns = rows + abs(int(attributes.get("table:number-rows-repeated", 1))), 0
        elif name in ("table:table-cell", "table:covered-table-cell"):
            columns += abs(int(attributes.get("table:number-columns-repeated", 1)))
            if any(attribute.startswith(("office:", "table:formula")) for attribute in attributes):
                span.widen(rows, columns)

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.ParseFile(content)
