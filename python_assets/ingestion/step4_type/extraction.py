"""Picks a layout's rows from a raw block, makes a row of each hour, types the cells and converts their units."""

import re
from collections.abc import Sequence
from datetime import datetime

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Kind
from data_contracts.units import power_between
from data_contracts.versions import version_order
from python_assets.ingestion.common.layout_declarations import Cell, Joined, Shape
from python_assets.ingestion.common.problems import UnreadableFile, quoted
from python_assets.ingestion.common.spelling import fold, header_key, stated_unit
from python_assets.ingestion.common.typed_rows import PART, UNREADABLE, with_column
from python_assets.ingestion.step2_read.raw_cells import RawBlock, as_mixed, as_text, by_distinct_text
from python_assets.ingestion.step3_recognise.layout import Layout, place_of_header
from python_assets.ingestion.step3_recognise.own_tables import spellings
from python_assets.ingestion.step4_type.dates import DAY_FIRST, parse_moment
from python_assets.ingestion.step4_type.file_style import FileStyle
from python_assets.ingestion.step4_type.parsing import parse_cells
from python_assets.quantities import HOURS_PER_DAY

UNIT_HEADER = "unidadmedida"
PART_HEADER = re.compile(
    "^cod|^(values)?name|^values|markettype|agente|comercializa|mercado|tipo|combustible|enlace|nivel|clasifica"
)


def selected(block: RawBlock, layout: Layout) -> np.ndarray:
    mask = np.ones(len(block.lines), dtype=bool)
    for place, pattern in layout.where.items():
        mask &= _matching(block.columns[place], pattern)
    return mask


def _matching(cells: pa.Array, pattern: str) -> np.ndarray:
    matches = by_distinct_text(cells, lambda text: re.fullmatch(pattern, fold(text)) is not None, pa.bool_())
    return np.asarray(matches.to_numpy(zero_copy_only=False))


def extract_rows(block: RawBlock, layout: Layout, titles: Sequence[str], source: int, style: FileStyle) -> pa.Table:
    """`block` holds only the layout's rows."""
    count, figure = len(block.lines), layout.value_column
    cells = {name: _cells(block, layout, name) for name in layout.positions}
    cells |= {name: pa.repeat(text, count) for name, text in layout.constants.items()}
    origin = np.repeat(np.arange(count), HOURS_PER_DAY) if layout.hours_across else None
    if origin is not None and figure:
        cells = {name: column.take(origin) for name, column in cells.items()}
        if layout.table.is_hourly:
            cells["hour"] = _hours(count)
        cells[figure.name] = _hours_down([block.columns[place] for place in layout.hours_across])

    def per_row(values: pa.Array) -> pa.Array:
        return values if origin is None else values.take(origin)

    rows = parse_cells(cells, per_row(block.lines), layout, source, style)
    for name in (name for name in cells if layout.table.column(name).kind is Kind.NUMBER):
        if (powers := _powers(block, layout, name, titles, style)) is not None:
            rows = with_column(rows, name, _scaled(rows[name], per_row(powers).to_numpy()))
    if layout.extract.shape is Shape.PARTS:
        parts = per_row(_parts(block, layout))
        if not layout.table.is_hourly:  # the hours of a day add up too
            hours = _hours(count) if layout.hours_across else cells["date"]
            parts = pc.binary_join_element_wise(parts, as_text(hours).fill_null(""), "|")
        rows = rows.append_column(PART, parts)
    return _without_blank_rows(rows, layout)


def issues_in(block: RawBlock, layout: Layout, style: FileStyle) -> dict[int, float]:
    """By line, a rank that grows with the row's version or date of publication; 0 if it has neither."""
    if layout.issue_place is None:
        return dict.fromkeys(block.lines.to_pylist(), 0) if layout.extract.issued_by else {}

    def rank(text: str) -> float:
        try:
            moment = parse_moment(text.strip(), next(iter(style.date_orders.values()), DAY_FIRST))
        except (ValueError, OverflowError):
            return version_order(text.strip().upper())
        return (moment - datetime.min).total_seconds()

    ranks = by_distinct_text(block.columns[layout.issue_place], rank, pa.float64())
    return dict(zip(block.lines.to_pylist(), ranks.to_pylist(), strict=True))


def _hours(days: int) -> pa.Array:
    return pa.array(np.tile(np.arange(1, HOURS_PER_DAY + 1), days))


def _cells(block: RawBlock, layout: Layout, name: str) -> pa.Array:
    origin, columns = layout.extract.columns[name], [block.columns[place] for place in layout.positions[name]]
    if isinstance(origin, Joined):
        texts = zip(*(as_text(column).to_pylist() for column in columns), strict=True)
        return pa.array([origin.template.format(*map(str.strip, row)) if all(row) else None for row in texts], "string")
    if isinstance(origin, Cell) and (origin.pattern or origin.values):
        return by_distinct_text(columns[0], lambda text: _rewritten(text, origin), pa.string())
    return columns[0]


def _rewritten(text: str, cell: Cell) -> str:
    if cell.pattern and (match := re.search(cell.pattern, text)):
        text = match[1]
    return cell.values.get(fold(text), text)


def _hours_down(columns: list[pa.Array]) -> pa.Array:
    if len({column.type for column in columns}) > 1:
        columns = [as_mixed(column) for column in columns]
    count = len(columns[0])
    return pa.concat_arrays(columns).take(np.arange(HOURS_PER_DAY * count).reshape(HOURS_PER_DAY, count).T.ravel())


def _powers(block: RawBlock, layout: Layout, name: str, titles: Sequence[str], style: FileStyle) -> pa.Array | None:
    """For each row, the power of ten from the unit that the file states to the table's; None if all are 0."""
    is_figure = layout.table.column(name) is layout.value_column
    wanted = layout.table.column(name).unit or layout.extract.unit
    origin = layout.extract.columns.get(name)
    usual = stated_unit(*layout.hour_headers.values(), *titles) if layout.hours_across and is_figure else ""
    if name in layout.positions and fold(layout.header(name)) not in spellings(layout.table, name):
        usual = stated_unit(layout.header(name))

    def power(stated: str) -> int:
        stated = stated or usual or (origin.unit if isinstance(origin, Cell) else "")
        if (found := power_between(stated, wanted)) is None:
            raise UnreadableFile(f"its figures are in {quoted(stated)}, but {layout.table.name}.{name} is in {wanted}.")
        if found:
            style.log.note(style.label, f"Converted {name} from {stated} to {wanted}.")
        return found

    place = place_of_header(UNIT_HEADER, layout.file_headers) if is_figure else None
    if place is None:
        return pa.repeat(power(""), len(block.lines)) if power("") else None
    powers = by_distinct_text(block.columns[place], power, pa.int64())
    return powers if pc.any(pc.not_equal(powers, 0)).as_py() else None


def _scaled(values: pa.ChunkedArray, powers: np.ndarray) -> pa.ChunkedArray:
    """Rounded, so that 4.9 MW is 4900 kW and not a hair more."""
    scaled = pc.divide(pc.multiply(values, 10.0 ** np.maximum(powers, 0)), 10.0 ** np.maximum(-powers, 0))
    return pa.array(np.round(scaled.to_numpy(), 6 if powers.max() > 0 else 12), from_pandas=True)


def _parts(block: RawBlock, layout: Layout) -> pa.Array:
    """What tells apart the rows that add up: the unused columns that name an agent, a market, a fuel or the like."""
    others = [
        as_text(column).fill_null("")
        for place, (header, column) in enumerate(zip(layout.file_headers, block.columns, strict=True))
        if place not in layout.used and PART_HEADER.search(header_key(header))
    ]
    return pc.binary_join_element_wise(*others, "|") if others else pa.repeat("", len(block.lines))


def _without_blank_rows(rows: pa.Table, layout: Layout) -> pa.Table:
    read = [*layout.positions, *([layout.value_column.name] if layout.hours_across and layout.value_column else [])]
    if any(rows[name].null_count == 0 for name in read):
        return rows
    filled = pc.not_equal(rows[UNREADABLE], 0)
    for name in read:
        filled = pc.or_(filled, rows[name].is_valid())
    return rows.filter(filled)


def without_empty_figures(rows: pa.Table, layout: Layout) -> pa.Table:
    """XM leaves an idle hour empty. It stays absent, so a run that needs it names the gap."""
    figure = layout.value_column
    if figure is None or figure.may_be_blank or not rows[figure.name].null_count:
        return rows
    return rows.filter(pc.or_(rows[figure.name].is_valid(), pc.not_equal(rows[UNREADABLE], 0)))


def retired_lines(block: RawBlock, layout: Layout) -> set[int]:
    """The lines of a registry that it marks as inactive."""
    if not layout.extract.retired or (place := place_of_header(layout.extract.retired[0], layout.file_headers)) is None:
        return set()
    return set(block.lines.filter(_matching(block.columns[place], layout.extract.retired[1])).to_pylist())
