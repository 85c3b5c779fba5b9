"""Feeds damaged files to the readers. Attempt number n of a reader is always the same file."""

import gzip
import math
from collections import Counter
from functools import cache
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import pyarrow.parquet as pq

from python_assets.errors import InputError
from python_assets.ingestion.load import LoadOptions, load_paths
from python_assets.studies.arrow import result_table
from python_assets.studies.catalogue import study_kinds
from python_assets.studies.examples import write_example
from python_assets.studies.solving import StudyRequest, solve_study
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load, piece_path
from tests.properties import damage, seeds

XLSX, XLSB, XLS, ODS = seeds.xlsx_parts(), seeds.xlsb_parts(), seeds.xls(), seeds.ods_parts()


def load(folder, name, content, **options):
    (folder / name).write_bytes(content)
    workspace = Workspace.open(folder / "workspace")
    options = {"maps": ("price_kind=PE",), "month": "2024-12" if ".tx" in name else None} | options
    try:
        load_paths(workspace, [folder / name], LoadOptions(**options))
    except InputError:
        assert not workspace.root.exists()
        raise
    stored = latest_load(workspace).pieces
    return [pq.read_table(piece_path(workspace, table, piece)) for table in stored for piece in stored[table].values()]


def _text(random, texts):
    name = random.choice(list(texts))
    return name, random.choice((damage.in_text, damage.in_text, damage.in_bytes))(random, texts[name].encode())


def csv_file(random, folder):
    name, content = _text(random, seeds.TEXTS)
    if random.random() < 0.1:
        content = damage.in_bytes(random, seeds.TEXTS[name].encode(random.choice(("utf-16", "utf-32", "cp1252"))))
    return load(folder, name, content)


def asic_file(random, folder):
    return load(folder, *_text(random, seeds.ASIC))


def gzip_file(random, folder):
    name, content = _text(random, seeds.TEXTS)
    packed = gzip.compress(content, mtime=0)
    return load(folder, f"{name}.gz", damage.in_bytes(random, packed) if random.random() < 0.5 else packed)


def json_file(random, folder):
    name, document = random.choice(list(seeds.ANSWERS.items()))
    if random.random() < 0.2:
        return load(folder, name, damage.in_bytes(random, seeds.answer(document)))
    return load(folder, name, seeds.answer(damage.in_json(random, document)))


def parquet_file(random, folder):
    if random.random() < 0.5:
        return load(folder, "availability.parquet", seeds.parquet(damage.in_columns(random, seeds.COLUMNS)))
    content = seeds.parquet(seeds.COLUMNS, compression="none", store_schema=random.random() < 0.5)
    return load(folder, "availability.parquet", damage.in_bytes(random, content))


def workbook(random, folder):
    name, parts = random.choice((("book.xlsx", XLSX), ("book.xlsx", XLSX), ("book.ods", ODS)))
    if random.random() < 0.15:
        return load(folder, name, damage.in_bytes(random, seeds.zipped(parts)))
    return load(folder, name, seeds.zipped(damage.in_xml(random, parts)))


def old_workbook(random, folder):
    return load(folder, "book.xls", damage.in_records(random, XLS))


def binary_workbook(random, folder):
    name = random.choice([*XLSB, *[name for name in XLSB if name.endswith(".bin")] * 4])
    return load(folder, "book.xlsb", seeds.zipped(XLSB | {name: damage.in_records(random, XLSB[name])}))


def mapping_file(random, folder):
    name, content = _text(random, {"mapping.csv": seeds.MAPPING})
    (folder / name).write_bytes(content)
    return load(folder, "auctions.csv", seeds.TEXTS["auctions.csv"].encode(), mapping=folder / name, maps=())


@cache
def _study_examples():
    examples = []
    for kind in study_kinds():
        with TemporaryDirectory() as folder:
            examples += [(kind, {path.name: path.read_bytes() for path in write_example(kind, Path(folder))})]
    return [(kind, files) for kind, files in examples if files]


def study_files(random, folder):
    kind, files = random.choice(_study_examples())
    name = random.choice(list(files))
    cell = rb"(?m)(?<== )[^\n]+|^\w+" if name.endswith(".toml") else rb"[^,\n]+"
    damaged = (
        damage.in_text(random, files[name], cell) if random.random() < 0.8 else damage.in_bytes(random, files[name])
    )
    for each, content in (files | {name: damaged}).items():
        (folder / each).write_bytes(content)
    workspace, brief = Workspace.open(folder / ".workspace"), {"time_limit_s": 5}
    is_search = any(parameter.name in brief for parameter in kind.parameters)
    result = solve_study(workspace, kind, StudyRequest([folder], parameters=brief if is_search else {})).result
    return [result_table(rows) for rows in ([result.figures], *result.tables.values())]


def any_bytes(random, folder):
    start = random.choice(
        (b"", b"PAR1", b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", b"{", b"\xff\xfe")
    )
    return load(folder, "demand.csv", start + random.randbytes(random.choice((0, 9, 600, 3_000))) + start)


READERS = (
    csv_file,
    asic_file,
    gzip_file,
    json_file,
    parquet_file,
    workbook,
    old_workbook,
    binary_workbook,
    mapping_file,
    study_files,
    any_bytes,
)


def attempt(reader, number):
    """Whether the file was read or refused. Anything else raises."""
    with TemporaryDirectory() as folder:
        try:
            tables = reader(Random(f"{reader.__name__} {number}"), Path(folder))
        except InputError as refusal:
            assert refusal.problems
            assert all(problem.encode() for problem in refusal.problems)  # each can be printed
            return "refused"
    values = (value for table in tables for column in table.columns for value in column.to_pylist())
    assert all(math.isfinite(value) for value in values if isinstance(value, float))
    return "read"


def attempts(reader, count):
    outcomes = Counter()
    for number in range(count):
        try:
            outcomes[attempt(reader, number)] += 1
        except Exception as error:
            error.add_note(f"To repeat it: attempt({reader.__name__}, {number})")
            raise
    return outcomes
