"""Comparing two states of a table, row by row and exactly."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import pyarrow as pa

Row = tuple[Any, ...]


@dataclass(frozen=True)
class Move:
    """One cell that differs. `before` or `after` is None if that table lacks the row."""

    key: dict[str, Any]
    column: str  # empty for a row that has only its key; `after` then says "added" or "removed"
    before: Any
    after: Any
    change: float | Decimal | None  # of a number; a missing one counts as zero

    def __str__(self) -> str:
        place = " ".join(f"{name}={value}" for name, value in self.key.items() if value not in (None, ""))
        if not self.column:
            return f"{place}: {self.after or self.before}"
        by = f" ({_spelled(self.change, '+')})" if self.change and None not in (self.before, self.after) else ""
        return f"{place}: {self.column} {_spelled(self.before)} -> {_spelled(self.after)}{by}"


@dataclass(frozen=True)
class RowDifference:
    added: int
    removed: int
    changed: int
    moves: list[Move]  # by column, and within it the largest first

    def __bool__(self) -> bool:
        return bool(self.added or self.removed or self.changed)

    def __str__(self) -> str:
        counts = {"changed": self.changed, "added": self.added, "removed": self.removed}
        return ", ".join(f"{count:,} row{'s' * (count != 1)} {verb}" for verb, count in counts.items() if count)


def compare_rows(before: pa.Table, after: pa.Table, key: Sequence[str], columns: Sequence[str]) -> RowDifference:
    """A column that one side lacks is empty there. Rows with the same key are paired in order."""
    values = [name for name in columns if name not in key]
    if before.equals(after):
        return RowDifference(0, 0, 0, [])
    old, new = _by_key(before, key, values), _by_key(after, key, values)
    counts, moves, absent = Counter[str](), [], (None,) * len(values)
    for identity in old | new:
        was, now = old.get(identity), new.get(identity)
        if was == now:
            continue
        verb = "added" if was is None else "removed" if now is None else "changed"
        counts[verb] += 1
        place = dict(zip(key, identity[0], strict=True))
        cells = zip(values, was or absent, now or absent, strict=True)
        own = [
            Move(place, name, first, second, _change(first, second)) for name, first, second in cells if first != second
        ]
        moves += own or [Move(place, "", None, verb, None)]
    moves.sort(key=lambda move: (values.index(move.column) if move.column else 0, -abs(float(move.change or 0))))
    return RowDifference(counts["added"], counts["removed"], counts["changed"], moves)


def _by_key(rows: pa.Table, key: Sequence[str], values: Sequence[str]) -> dict[tuple[Row, int], Row]:
    columns = [rows[name].to_pylist() if name in rows.column_names else [None] * len(rows) for name in (*key, *values)]
    seen, found = Counter[Row](), {}
    for row in zip(*columns, strict=True):
        seen[row[: len(key)]] += 1
        found[row[: len(key)], seen[row[: len(key)]]] = row[len(key) :]
    return found


def _change(before: Any, after: Any) -> float | Decimal | None:
    kinds = {type(value) for value in (before, after) if value is not None}
    if len(kinds) != 1 or not kinds <= {int, float, Decimal}:
        return None
    return (after or 0) - (before or 0)


def _spelled(value: Any, sign: str = "") -> str:
    if value is None:
        return "none"
    if isinstance(value, float):
        return f"{value:{sign},.{10 if sign else 15}g}"
    return f"{value:{sign},}" if type(value) in (int, Decimal) else str(value)
