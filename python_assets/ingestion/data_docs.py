"""Great Expectations' own forms of our contracts: its suites as JSON, and a load's validation as Data Docs.

A load records only how many expectations were met, which keeps it quick. So the suites are run again on its rows.
"""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from data_contracts import TABLES
from data_contracts.suites import suite_frame, suite_of
from python_assets.errors import InputError, WorkspaceError
from python_assets.ingestion.step5_check.validation import ONE_AT_A_TIME, quiet_context
from python_assets.ingestion.step6_store.writing import read_piece
from python_assets.progress import Progress, no_progress
from python_assets.workspace import Workspace
from python_assets.workspace.files import write_atomically
from python_assets.workspace.inputs import Load, Piece, read_load

SITE, INDEX = "cxc", "index.html"
# Each page would fetch its logo under an address that identifies the visit.
TRACKING_LOGO = re.compile(
    rb"<img[^>]*great-expectations-web-assets[^>]*>|url\('[^']*great-expectations-web-assets[^']*'\)"
)


@dataclass(frozen=True)
class Validated:
    load: int
    table: str
    months: str  # one month, or "all" for a table that is stored whole
    rows: int
    expectations_run: int
    expectations_met: int


def export_suites(folder: Path) -> list[Path]:
    for table in TABLES.values():
        document = suite_of(table).to_json_dict()
        write_atomically(folder / f"{table.name}.json", json.dumps(document, indent=1, ensure_ascii=False).encode())
    return [folder / f"{name}.json" for name in TABLES]


def write_data_docs(
    workspace: Workspace, numbers: Sequence[int], out: Path, progress: Progress = no_progress
) -> list[Validated]:
    """Of these loads, or of the latest: a page for each table and month that it changed."""
    known = workspace.loads.numbers()
    if not known:
        raise InputError(f"Nothing is loaded in {workspace.root}. Run `cxc load PATH` first.")
    if unknown := [number for number in numbers if number not in known]:
        raise InputError(f"There is no load {unknown[0]}. The loads are numbered from {known[0]} to {known[-1]}.")
    if (out / INDEX).exists() and b"great_expectations" not in (out / INDEX).read_bytes():
        raise InputError(f"{out / INDEX} is not a page of Data Docs, and was left alone. Give --out another folder.")

    with TemporaryDirectory() as site, ONE_AT_A_TIME:
        context = quiet_context(data_docs_sites={SITE: _site_config(site)})
        validated = []
        for number in sorted(set(numbers)) or known[-1:]:
            load = read_load(workspace, number)
            before = read_load(workspace, max(n for n in known if n < number)) if number > known[0] else Load()
            for table, partition, piece in _changed_pieces(before, load):
                progress(f"Load {number}: {table} {partition}")
                validated.append(_validate(context, workspace, load, table, partition, piece))
        context.build_data_docs()
        for page in (path for path in Path(site).rglob("*") if path.is_file()):
            content = TRACKING_LOGO.sub(b"", page.read_bytes()) if page.suffix == ".html" else page.read_bytes()
            write_atomically(out / page.relative_to(site), content)
    return validated


def _site_config(folder: str) -> dict[str, Any]:
    return {
        "class_name": "SiteBuilder",
        "show_how_to_buttons": False,
        "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": folder},
        "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
    }


def _changed_pieces(before: Load, load: Load) -> Iterator[tuple[str, str, Piece]]:
    for table in TABLES:
        for partition, piece in sorted(load.pieces.get(table, {}).items()):
            if piece.rows and piece != before.pieces.get(table, {}).get(partition):
                yield table, partition, piece


def _validate(context: Any, workspace: Workspace, load: Load, table: str, partition: str, piece: Piece) -> Validated:
    import great_expectations as gx

    if (rows := read_piece(workspace, TABLES[table], piece)) is None:
        raise WorkspaceError(f"The stored rows of {table} ({partition}) are damaged or missing. Load its file again.")
    name = f"{table} {partition}"
    source = context.data_sources.add_or_update_pandas("inputs")
    batch = source.add_dataframe_asset(name).add_batch_definition_whole_dataframe(name)
    suite = context.suites.add_or_update(suite_of(TABLES[table]))
    definition = gx.ValidationDefinition(name=f"{name} {load.number}", data=batch, suite=suite)
    outcome = context.validation_definitions.add(definition).run(
        batch_parameters={"dataframe": suite_frame(TABLES[table], rows)},
        run_id=gx.RunIdentifier(f"load {load.number}", datetime.fromisoformat(load.loaded_at)),
    )
    met = sum(bool(result.success) for result in outcome.results)
    return Validated(load.number, table, partition, piece.rows, len(outcome.results), met)
