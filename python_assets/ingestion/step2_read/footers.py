"""The notes and totals that people put under a table."""

import re
from collections.abc import Sequence

import pyarrow as pa

from python_assets.ingestion.common.problems import Log, quoted
from python_assets.ingestion.common.spelling import fold
from python_assets.ingestion.step2_read.raw_cells import RawBlock, as_text

LONGEST_FOOTER_ROWS = 50
TOTALS = {"total", "totales", "totalgeneral", "grandtotal", "suma", "promedio"}


def is_note(cells: Sequence[str]) -> bool:
    """A note is a row whose only filled cell holds words. A lone date or code is instead an incomplete row."""
    filled = [cell for cell in cells if cell.strip()]
    return len(filled) == 1 and re.search(r"^\s*#|[^\W\d]{2}[:.,]?\s+\S|\s[^\W\d]{3}", filled[0]) is not None


def without_footer(block: RawBlock, label: str, log: Log) -> RawBlock:
    end = len(block.lines)
    if len(block.columns) < 2:
        return block
    while end > max(0, len(block.lines) - LONGEST_FOOTER_ROWS):
        cells = [text for column in block.columns if (text := _text_at(column, end - 1))]
        if cells and not is_note(cells) and fold(cells[0]) not in TOTALS:
            break
        end -= 1
        if cells:
            text = f"{quoted(cells[0])} is a note or a total under the table, and was ignored."
            log.warnings.add_rows(label, block.lines[end].as_py(), text, "footer")
    return RawBlock([column.slice(0, end) for column in block.columns], block.lines.slice(0, end))


def _text_at(column: pa.Array, index: int) -> str:
    try:
        return str(as_text(column.slice(index, 1))[0].as_py() or "").strip()
    except pa.ArrowException:  # a nested column of a Parquet file
        return "?"
