"""Where an explanation ends: a line of an input file as it was loaded, and what was read from it."""

from data_contracts.model import ORIGIN_COLUMNS
from python_assets.audit.loaded_line import loaded_line
from python_assets.explore.addresses import NotFound
from python_assets.explore.site import Page, Visit
from python_assets.report.blocks import Block, Grid, Paragraph, Section, Target, linked, unrounded
from python_assets.rules.model import INPUT_PREFIX


def line_page(visit: Visit) -> Page:
    """The file is the one that the revision's own rows name, so an address can reach no other."""
    words, table = visit.words, visit.name
    if not table.startswith(INPUT_PREFIX) or set(visit.selection) != {"source_file", "source_line"}:
        raise NotFound
    found = visit.rows(table, **visit.selection)
    rows = [row for row in found if (row["source_sha256"] or "").startswith(visit.query.get("_sha256", ""))]
    if not rows:
        raise NotFound
    file, sha256, number = (rows[0][name] for name in ORIGIN_COLUMNS)
    line = loaded_line(visit.workspace, file, sha256, number)
    as_loaded: Block = Paragraph(words("no_copy"))
    if line:
        as_loaded = Grid("", [header for header, _ in line.cells], [[cell for _, cell in line.cells]])

    columns = [name for name in rows[0] if name not in ORIGIN_COLUMNS and any(row[name] is not None for row in rows)]
    header = [visit.vocabulary.header(table, name) for name in columns]
    read = Grid("", header, [[unrounded(words, name, row[name]) for name in columns] for row in rows])
    whole = Paragraph(linked(visit.vocabulary.title(table), Target("table", table)))
    sections = [
        Section("loaded", words("its_cells"), [as_loaded]),
        Section("read", words("as_read"), [read, whole, Paragraph(words("file_hash", sha256=sha256 or "—"), True)]),
    ]
    title = words("line_title", file=file, line=number)
    return Page(title, sections, template="line.html.j2", context={"text": line.text if line else None})
