"""Completing XM's rows once every file is read: codes for names, and the columns that a source lacks."""

import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Table
from python_assets.ingestion.common.problems import Log, plain, quoted
from python_assets.ingestion.common.row_matching import is_null
from python_assets.ingestion.common.spelling import fold
from python_assets.ingestion.common.typed_rows import (
    SOURCE,
    UNREADABLE,
    Source,
    column_bit,
    first_in_each_file,
    with_column,
)
from python_assets.ingestion.step2_read.raw_cells import by_distinct_text
from python_assets.ingestion.step4_type.mapping import Mapping
from python_assets.sequences import listed
from python_assets.workspace.files import write_atomically

NAMES_SHOWN = 300  # the mapping file has all of them
NEAREST_SHOWN = 3
MAPPING_FILE = "plant-names{}.csv"
BY_FILE = "or the same as rows of a --mapping file (column, from, to)"


@dataclass
class Directory:
    """The codes of plants and of agents, by folded name."""

    by_name: dict[tuple[str, str], set[str]] = field(default_factory=lambda: defaultdict(set))
    codes: set[tuple[str, str]] = field(default_factory=set)
    spellings: dict[str, str] = field(default_factory=dict)  # each folded name as its registry writes it
    unknown: dict[tuple[str, str], set[str]] = field(default_factory=dict)  # by column and file: names without a code

    def add(self, column: str, names_and_codes: Iterable[tuple[str | None, str | None]]) -> None:
        for name, code in names_and_codes:
            if code:
                self.codes.add((column, code.upper()))
                self.by_name[column, fold(name or "")].add(code.upper())
                self.spellings[fold(name or "")] = name or ""

    def nearest_plants(self, name: str) -> str:
        known = [key for column, key in self.by_name if column == "plant" and key]
        close = get_close_matches(fold(name), known, n=NEAREST_SHOWN)
        codes = [(key, code) for key in close for code in sorted(self.by_name["plant", key])]
        return ", ".join(f"{plain(self.spellings[key])} = {code}" for key, code in codes)

    def code(self, column: str, name: str) -> str | None:
        """None if the name is unknown, or if several share it."""
        codes = self.by_name.get((column, fold(name)), set()) if name else set()
        if len(codes) == 1:
            return next(iter(codes))
        return name if (column, name) in self.codes else None


def with_codes(table: Table, rows: pa.Table, sources: Sequence[Source], directory: Directory) -> pa.Table:
    """Names that have no code stay as they are, and are noted in the directory."""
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
            own = names.filter(unknown & (rows[SOURCE].to_numpy() == number)).unique().to_pylist()
            directory.unknown.setdefault((column, sources[number].label), set()).update(own)
        rows = with_column(rows, column, pc.if_else(named & ~unknown, codes, names))
    return rows


def report_unknown_names(directory: Directory, mapping: Mapping, folder: Path | None, log: Log) -> None:
    """Every unknown name of the load, at once. If `folder` is given, a mapping file for the plants is written there."""
    plants = sorted({name for (column, _), names in directory.unknown.items() if column == "plant" for name in names})
    nearest = {name: directory.nearest_plants(name) for name in plants[:NAMES_SHOWN]}
    written = _write_mapping(folder, mapping, plants, nearest) if plants and folder else None
    for (column, label), names in directory.unknown.items():
        option = f'--map "{column}:{plain(min(names))}=CODE"'
        if column == "agent":
            log.warnings.add(
                label,
                f"{len(names):,} agents have a name and no code, so their names stand as their codes and will not "
                f"match the codes in other files. Load XM's list of agents (ListadoAgentes) with it, or give {option}, "
                f"{BY_FILE}.",
            )
            continue
        shown = [quoted(name) + (f" (nearest: {nearest[name]})" if nearest.get(name) else "") for name in sorted(names)]
        by_file = f'or fill in the column "to" of {written} and give --mapping {written}' if written else BY_FILE
        log.problems.add(
            label,
            f"the plant registry has no code, or more than one, for {listed(shown, NAMES_SHOWN)}. "
            f"Load the registry with this file or before it, or give {option}, {by_file}.",
        )


def _write_mapping(folder: Path, mapping: Mapping, names: list[str], nearest: dict[str, str]) -> Path | None:
    """It also holds the load's own mapping, as a load takes one such file. No existing file is overwritten."""
    rows = [[entry.column, entry.old, entry.new, ""] for entry in mapping.entries]
    rows += [["plant", name, "", nearest.get(name, "")] for name in names]
    text = io.StringIO()
    as_text = [[f"'{cell}" if cell.startswith(tuple("=+-@")) else cell for cell in row] for row in rows]  # no formula
    csv.writer(text).writerows([["column", "from", "to", "nearest"], *as_text])
    content = text.getvalue().encode("utf-8-sig")
    with suppress(OSError):  # the message is enough where the folder cannot be written
        for number in count(1):
            path = folder / MAPPING_FILE.format(f"-{number}" if number > 1 else "")
            if not path.exists():
                write_atomically(path, content)
            if path.read_bytes() == content:
                return path
    return None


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
