"""Columns of numbers, with either decimal mark and any usual grouping."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import permutations

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.ingestion.step2_read.raw_cells import as_text, is_mixed

MARKS = {"point": ".", "comma": ","}
AMBIGUOUS = r"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$"
_CURRENCY = r"^(-?)(?:COP|USD|US)? ?\$? ?| ?(?:\$|COP|USD)$"
# 1'234.567 is left unread: in Colombia the apostrophe marks millions, and in Switzerland thousands.
_SPACED = "^[+-]?[0-9]{1,3}(( [0-9]{3})+([.,][0-9]+)?|(['\u2019][0-9]{3})+([.,]([0-9]{1,2}|[0-9]{4,}))?)$"


def _pattern(mark: str, group: str) -> str:
    whole = f"([0-9]+|[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+)"
    return f"^[+-]?({whole}([{mark}][0-9]*)?|[{mark}][0-9]+)([eE][+-]?[0-9]+)?$"


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


@dataclass
class NumberStyle:
    """One file's decimal mark. It matters only to numbers such as 1.234, which can be read both ways."""

    given: str | None = None  # by --decimal, for a file that shows no mark, or both
    point_by_default: bool = True
    shown: set[str] = field(default_factory=set)

    def read(self, columns: Sequence[pa.Array]) -> list[pa.Array]:
        """Null where a cell is empty, and not finite where it cannot be read."""
        parts = [_split(cells) for cells in columns]
        texts = [text for text, _ in parts]
        values = self._plain(texts) or self._written_out(texts)
        return [
            value if own is None else pc.coalesce(own, value) for value, (_, own) in zip(values, parts, strict=True)
        ]

    def _plain(self, texts: Sequence[pa.Array]) -> list[pa.Array] | None:
        if self.given == "," or "," in self.shown or not (self.given or self.shown or self.point_by_default):
            return None
        try:
            return [text.cast(pa.float64()) for text in texts]
        except pa.ArrowInvalid:
            return None

    def _written_out(self, texts: Sequence[pa.Array]) -> list[pa.Array]:
        texts = [_tidied(text) for text in texts]
        fits = [{mark: pc.match_substring_regex(text, form) for mark, form in _PATTERNS.items()} for text in texts]
        for fit in fits:
            self.shown |= {
                mark for mark, other in permutations(fit) if pc.any(pc.and_not(fit[mark], fit[other])).as_py()
            }
        return [self._cast(text, fit) for text, fit in zip(texts, fits, strict=True)]

    def _cast(self, text: pa.Array, fit: dict[str, pa.Array]) -> pa.Array:
        point = pc.replace_substring(text, ",", "")
        comma = pc.replace_substring(pc.replace_substring(text, ".", ""), ",", ".")
        mark = next(iter(self.shown)) if len(self.shown) == 1 else self.given
        if mark:
            either = point if mark == "." else comma
        else:
            doubtful = "," if self.point_by_default and not self.shown else "[.,]"
            either = pc.if_else(pc.match_substring_regex(text, doubtful), "nan", point)
        read = pc.if_else(fit["."], pc.if_else(fit[","], either, point), pc.if_else(fit[","], comma, "nan"))
        return read.cast(pa.float64())


def _split(cells: pa.Array) -> tuple[pa.Array, pa.Array | None]:
    """The cells that are text, and those that the file holds as numbers."""
    if is_mixed(cells):
        return cells.field(0), cells.field(1)
    kind = cells.type
    if pa.types.is_floating(kind) or pa.types.is_integer(kind) or pa.types.is_decimal(kind):
        # Through text, a decimal or a 32-bit float gives the number that it shows.
        own = cells if kind == pa.float64() else as_text(cells).cast(pa.float64())
        return pa.nulls(len(cells), pa.string()), own
    return as_text(cells), None


def _tidied(text: pa.Array) -> pa.Array:
    text = pc.utf8_trim_whitespace(text)
    text = pc.if_else(pc.equal(text, ""), None, text)
    if not pc.any(pc.match_substring_regex(text, "[^0-9.,eE+-]")).as_py():
        return text
    text = pc.replace_substring(pc.replace_substring_regex(text, r"\pZ+", " "), "\N{MINUS SIGN}", "-")
    text = pc.replace_substring_regex(pc.replace_substring_regex(text, r"^\((.*)\)$", r"-\1"), _CURRENCY, r"\1")
    return pc.if_else(pc.match_substring_regex(text, _SPACED), pc.replace_substring_regex(text, "[ '\u2019]", ""), text)
