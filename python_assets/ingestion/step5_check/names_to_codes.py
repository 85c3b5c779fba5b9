"""Completing XM's rows once every file is read: codes for names, and the columns that a source lacks."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Table
from python_assets.ingestion.common.keys import is_null
from python_assets.ingestion.common.problems import Log, plain, quoted
from python_assets.ingestion.common.rows import (
    LINE,
    SOURCE,
    UNREADABLE,
    Source,
    column_bit,
    first_in_each_file,
    with_column,
)
from python_assets.ingestion.common.words import fold
from python_assets.ingestion.step2_read.raw_cells import by_distinct_text
from python_assets.sequences import listed

NAMES_SHOWN = 20
BY_FILE = "or the same as rows of a --mapping file (column, from, to)"


@dataclass
class Directory:
    """The codes of plants and of agents, by folded name."""

    by_name: dict[tuple[str, str], set[str]] = field(default_factory=lambda: defaultdict(set))
    codes: set[tuple[str, str]] = field(default_factory=set)

    def add(self, column: str, names_and_codes: Iterable[tuple[str | None, str | None]]) -> None:
        for name, code in names_and_codes:
            if code:
                self.codes.add((column, code.upper()))
                self.by_name[column, fold(name or "")].add(code.upper())

    def code(self, column: str, name: str) -> str | None:
        """None if the name is unknown, or if several share it."""
        codes = self.by_name.get((column, fold(name)), set()) if name else set()
        if len(codes) == 1:
            return next(iter(codes))
        return name if (column, name) in self.codes else None


def with_codes(table: Table, rows: pa.Table, sources: Sequence[Source], directory: Directory, log: Log) -> pa.Table:
    for column in ("plant", "agent"):
        numbers = [n for n, source in enumerate(sources) if source.table == table.name and column in source.named]
        if not numbers:
            continue
        named = np.isin(rows[SOURCE].to_numpy(), numbers) & ~is_null(rows, column)
        names = rows[column].combine_chunks()
        codes = by_distinct_text(names, partial(directory.code, column), pa.string())
        unknown = named & codes.is_null().to_numpy(zero_copy_only=False)
        for index, _ in first_in_each_file(rows, np.flatnonzero(unknown)):
            number = rows[SOURCE][index].as_py()
            own = sorted(names.filter(unknown & (rows[SOURCE].to_numpy() == number)).unique().to_pylist())
            _report_unknown(column, own, sources[number], rows[LINE][index].as_py(), log)
        rows = with_column(rows, column, pc.if_else(named & ~unknown, codes, names))
    return rows


def _report_unknown(column: str, names: list[str], source: Source, line: int, log: Log) -> None:
    shown = listed(list(map(quoted, names)), NAMES_SHOWN)
    option = f'--map "{column}:{plain(names[0])}=CODE"'
    if column == "agent":
        log.warnings.add(
            source.label,
            f"{len(names):,} agents have a name and no code, so their names stand as their codes and will not match "
            f"the codes in other files. Load API XM's ListadoAgentes with it, or give {option}, {BY_FILE}.",
        )
    else:
        text = (
            f"the plant registry has no code, or more than one, for {shown}. "
            f"Load the registry with this file or before it, or give {option}, {BY_FILE}."
        )
        log.problems.add_rows(source.label, line, text, "unknown name", 0, source.header(column))


def check_supplied(table: Table, rows: pa.Table, sources: Sequence[Source], log: Log) -> pa.Table:
    """Names the mapping that each source still needs, and marks those cells so that they are not refused again."""
    for number, source in enumerate(sources):
        if source.table != table.name or not (lacks := source.extract.lacks if source.extract else None):
            continue
        own = rows[SOURCE].to_numpy() == number
        empty = {name: own & is_null(rows, name) for name in lacks}
        if not (names := [name for name in empty if empty[name].any()]):
            continue
        plants = rows["plant"].filter(empty[names[0]]).unique().drop_null().to_pylist() or ["PLANT"]
        options = " ".join(f"--map {name}={lacks[name]}" for name in names)
        log.problems.add(
            source.label,
            f"XM's file does not give {', '.join(names)}, which {table.name} needs, for {len(plants):,} plants. "
            f"Give the right {'values' if names[1:] else 'value'} for all, as in {options}, "
            f"or by plant, as in --map {names[0]}:{plain(plants[0])}={lacks[names[0]]}, {BY_FILE}.",
        )
        marks = sum(empty[name] * column_bit(table, name) for name in names)
        rows = with_column(rows, UNREADABLE, pa.array(rows[UNREADABLE].to_numpy() | marks, pa.int32()))
    return rows
