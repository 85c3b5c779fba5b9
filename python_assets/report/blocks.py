"""The blocks that the report and the pages of `cxc explore` are made of. `blocks.html.j2` renders them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from python_assets.rules.columns import unit_of
from python_assets.wording.words import Number, Words

Record = dict[str, Any]  # a table's row, by column


@dataclass(frozen=True)
class Target:
    """The page that a cell links to in `cxc explore`. The offline report has no links, and ignores it."""

    page: str  # a key of explore.app.PAGES
    name: str = ""
    query: Mapping[str, Any] = field(default_factory=dict)


class Cell(str):
    """Text that may link somewhere."""

    target: Target | str | None = None  # a string is a finished address


class Numeral(Cell):
    """A number already written out, which a table aligns right."""


def linked(text: str, target: Target | str) -> Cell:
    cell = Numeral(text) if isinstance(text, Numeral) else Cell(text)
    cell.target = target
    return cell


def numeral(words: Words, value: Number | None, decimals: int = 0) -> Numeral:
    return Numeral("" if value is None else words.number(value, decimals))


def rounded(words: Words, column: str, value: Number, decimals: int | None = None) -> Numeral:
    """Unless `decimals` is given, the column's unit decides how many are shown."""
    usual = 0 if isinstance(value, int) else 2 if unit_of(column) in ("COP", "USD", "kWh", "kW", "kWh/year") else 4
    return numeral(words, value, usual if decimals is None else decimals)


def unrounded(words: Words, column: str, value: Any) -> str:
    if isinstance(value, Number):
        return Numeral(words.value(value))
    return "" if value is None else words.label(column, value)


@dataclass(frozen=True)
class Card:
    label: str
    value: str
    unit: str = ""
    note: str = ""


@dataclass(frozen=True)
class Paragraph:
    text: str
    is_aside: bool = False


@dataclass(frozen=True)
class Chart:
    name: str
    title: str
    figure: dict[str, Any]  # as plotly.js takes it


@dataclass(frozen=True)
class Grid:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str | list[Cell]]]
    is_folded: bool = False
    notes: Sequence[str] = ()
    marked_row: int | None = None


Block = Paragraph | Chart | Grid


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    blocks: Sequence[Block] = field(default_factory=list)
