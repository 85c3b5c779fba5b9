"""Reads a study's input files: decides which table each one holds, and parses its rows."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa

from data_contracts import Table
from python_assets.errors import InputError
from python_assets.ingestion.common.problems import Log, plain, reporting
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.read_without_storing import read_table_file
from python_assets.ingestion.step1_find import FoundFile, find_files
from python_assets.ingestion.step2_read.opening import open_raw
from python_assets.ingestion.step3_recognise.own_tables import table_named
from python_assets.ingestion.step3_recognise.recognition import header_score
from python_assets.studies.exported_files import study_that_wrote
from python_assets.studies.model import PARAMETERS_FILE, Inputs, SourceFile, StudyKind
from python_assets.studies.parameters import parse_given
from python_assets.studies.row_helpers import NOTHING_SOLVED, place
from python_assets.synthetic import is_marked
from python_assets.toml_files import read_toml
from python_assets.workspace.objects import file_sha256

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def read_inputs(
    kind: StudyKind,
    paths: Sequence[Path],
    table_paths: Mapping[str, Sequence[Path]],
    earlier: Inputs,
    options: LoadOptions,
) -> tuple[Inputs, dict[str, Path], list[str]]:
    """Reads the files, whose tables and parameters replace those of `earlier` (the stored inputs, with --again).

    Returns the inputs, the files' paths by hash, and the warnings.
    """
    settings = [path / PARAMETERS_FILE if path.is_dir() else path for path in paths]
    settings = [path for path in settings if path.suffix.lower() == ".toml" and path.is_file()]
    files, warnings = _files_by_table(kind, [path for path in paths if path not in settings], table_paths)
    sources = [(name, file.path) for name, found in files.items() for file in found] + [("", path) for path in settings]
    hashes = {path: file_sha256(path) for _, path in sources}

    tables, parameters = dict(earlier.tables), dict(earlier.parameters)
    problems: list[str] = []
    for table in kind.tables:
        try:
            if table.name in files:
                tables[table.name] = _read_table(kind, table, files[table.name], options, warnings)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems, NOTHING_SOLVED)
    for path in settings:
        parameters |= _read_parameters(kind, path)

    kept = [file for file in earlier.files if file.table not in files]
    read = [SourceFile(name, path.name, hashes[path]) for name, path in sources]
    still_earlier = bool(earlier.tables.keys() - files.keys())
    marked = any(map(_is_synthetic, hashes))
    synthetic = marked or (earlier.synthetic and still_earlier)
    origin = earlier.origin if still_earlier else ""
    inputs = Inputs(tables, parameters, list(dict.fromkeys([*kept, *read])), origin, synthetic)
    return inputs, {sha256: path for path, sha256 in hashes.items()}, warnings


def _files_by_table(
    kind: StudyKind, paths: Sequence[Path], table_paths: Mapping[str, Sequence[Path]]
) -> tuple[dict[str, list[FoundFile]], list[str]]:
    """Returns each table's files, and warnings. Files given with a table's flag replace those found in `paths`."""
    log = Log()
    flagged = {name: find_files(given, log)[0] for name, given in table_paths.items() if given}
    found, ignored = find_files(paths, log)
    problems = [
        *log.problems,
        *(f"The folder given for {name} holds no table." for name in flagged if not flagged[name]),
    ]
    taken = {file.path.resolve() for files in flagged.values() for file in files}
    found = [file for file in found if file.path.resolve() not in taken]
    # An earlier --out may have written results inside the folder of inputs.
    found = [file for file in found if file.asked_for or not study_that_wrote(file.path)]
    by_table: dict[str, list[FoundFile]] = {}
    unnamed = []
    for file in found:
        for table in (tables := _tables_in(kind, file.path)):
            by_table.setdefault(table.name, []).append(file)
        if not tables:
            unnamed.append(file)
    lacking = [table.name for table in kind.tables if not table.optional and table.name not in by_table | flagged]
    if unnamed and len(lacking) == 1:
        by_table[lacking[0]], unnamed = unnamed, []
    names = ", ".join(table.name for table in kind.tables) or "none"
    problems += [
        f"{file.path} is not named after a table of {kind.name} ({names}). Rename it, give it with its table's flag, "
        "or move it away."
        for file in unnamed
    ]
    if problems:
        raise InputError(*problems, NOTHING_SOLVED)
    passed_over = [
        f"Ignored {file.path}: {file.reason}."
        for file in ignored
        if Path(file.path).name != PARAMETERS_FILE and not study_that_wrote(Path(file.path))
    ]
    return by_table | flagged, [*log.warnings, *passed_over]


def _is_synthetic(path: Path) -> bool:
    """True if its folder has the synthetic marker, or a synthetic study wrote it."""
    return is_marked(path.parent) or bool((study_that_wrote(path) or {}).get("synthetic"))


def _tables_in(kind: StudyKind, path: Path) -> list[Table]:
    """The tables that a file holds, judged by its sheets' names, else its own name, else its folder's."""
    sheets = []
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        # Errors are dropped here: reading the table will report them.
        with reporting(str(path), Log()), open_raw(path, header_score(kind.tables), None, Log()) as opened:
            sheets = [raw.sheet for raw in opened]
    for names in (sheets, [path.name.partition(".")[0]], [path.parent.name]):
        if tables := [table for table in kind.tables if any(table_named(name, [table]) for name in names)]:
            return tables
    return []


def _read_table(
    kind: StudyKind, table: Table, files: Sequence[FoundFile], options: LoadOptions, warnings: list[str]
) -> pa.Table:
    parts = []
    alike: dict[str, list[str]] = {}  # equal warnings are said once, or yearly files would each repeat them
    for path in (file.path for file in files):
        own: list[str] = []
        parts.append(kind.readers.get(table.name, read_table_file)(path, table, options, own))
        for warning in own:
            alike.setdefault(warning.removeprefix(str(path)), []).append(warning)
    warnings += [first + f" The same holds for {len(rest)} more files." * bool(rest) for first, *rest in alike.values()]
    rows = pa.concat_tables(parts)
    if len(parts) > 1 and table.key and rows.group_by(table.key).aggregate([]).num_rows < rows.num_rows:
        _refuse_repeated_key(table, rows)
    return rows


def _refuse_repeated_key(table: Table, rows: pa.Table) -> None:
    seen: dict[tuple[Any, ...], dict[str, Any]] = {}
    for row in rows.to_pylist():
        key = tuple(row[name] for name in table.key)
        if seen.setdefault(key, row) is not row:
            raise InputError(
                f"{place(row)}: {table.name} has {', '.join(map(plain, key))} already, in {place(seen[key])}. Keep one."
            )


def _read_parameters(kind: StudyKind, path: Path) -> dict[str, Any]:
    document = read_toml(path, "Write each line as name = value.")
    try:
        return parse_given(kind.parameters, document)
    except InputError as error:
        raise InputError(*(f"{path}: {problem}" for problem in error.problems), NOTHING_SOLVED) from error
