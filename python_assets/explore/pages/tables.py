"""Any table of a revision: filtered, by pages, or as a download."""

import csv
import io
import re
from collections.abc import Sequence

from starlette.responses import Response

from data_contracts import TABLES
from python_assets.audit.explain.request import find_rows, key_of, row_test
from python_assets.audit.model_sql import Relation
from python_assets.explore.addresses import revision_slug
from python_assets.explore.site import Page, Visit
from python_assets.report.blocks import Grid, Paragraph, Record, Section, Target, linked, numeral, rounded
from python_assets.results.sources import own_sources
from python_assets.results.writers import FORMULA_START
from python_assets.rules.model import INPUT_PREFIX
from python_assets.wording.words import Number

PAGE_ROWS = 100


def table_page(visit: Visit) -> Page:
    return rows_page(visit, visit.name) if visit.name else _index(visit)


def _index(visit: Visit) -> Page:
    words, vocabulary, revision, models = visit.words, visit.vocabulary, visit.revision, visit.month.rules.models

    def entry(name: str, rows: int) -> list[str]:
        return [linked(vocabulary.title(name), Target("table", name)), name, numeral(words, rows)]

    def stored(is_result: bool) -> list[list[str]]:
        return [
            [*entry(name, table.rows), ", ".join(map(words.term, own_sources(revision, name)))]
            for name, model in models.items()
            if (table := revision.tables.get(name)) and model.result == is_result and (table.rows or is_result)
        ]

    header = [words("table"), words("code"), words("row_count"), words("figures_are")]
    inputs = [entry(INPUT_PREFIX + name, piece.rows) for name, piece in revision.inputs.items() if name in TABLES]
    grids = {"results": Grid("", header, stored(True)), "inputs": Grid("", header[:3], inputs)}
    grids["steps"] = Grid("", header, stored(False))
    return Page(words("menu_table"), [Section(name, words(name), [grid]) for name, grid in grids.items()])


def rows_page(visit: Visit, table: str, column: str = "") -> Page:
    """`column` is shown even if it is not one of the main ones."""
    words, vocabulary, relation, wanted = visit.words, visit.vocabulary, visit.relation(table), _wanted(visit)
    database, model, page = visit.tracer.database, relation.model, visit.number("_page", 1)
    ((count,),) = database.fetch(f"select count(*) from {database.open(table)} where {row_test(wanted)}")
    rows = [row.values for row in find_rows(visit.tracer, relation, wanted, PAGE_ROWS, (page - 1) * PAGE_ROWS)]
    every = [name for name in relation.columns if name != "source_sha256" and (name != "month" or not model)]
    main = [*model.main_columns, column] if model and model.values and "_all" not in visit.query else every
    shown = [name for name in every if name in main]

    def link(name: str, kind: str = "table", **options: int) -> str:
        kept = {"_all": 1} if "_all" in visit.query else {}
        return linked(words(name), Target(kind, table, {**wanted, **kept, **options}))

    links = [link("previous_page", _page=page - 1)] * (page > 1)
    links += [link("next_page", _page=page + 1)] * (page * PAGE_ROWS < count)
    links += [link("all_columns", _all=1, _page=page)] * (shown != every)
    links += [link("download", "download"), linked(words("its_rule"), Target("rule", table))]
    first = (page - 1) * PAGE_ROWS
    span = {"first": first + 1, "last": first + len(rows), "count": count}
    context = {
        "description": vocabulary.translated(model.description) if model else "",
        "action": visit.address(Target("table", table)),
        "filters": [
            _filter(visit, relation, name, wanted.get(name, ""))
            for name in every
            if name in wanted or _is_filter(relation, name)
        ],
        "span": words("rows_span", **{name: words.number(value) for name, value in span.items()}) if rows else "",
        "links": links,
    }
    block = rows_grid(visit, table, rows, shown) if rows else Paragraph(words("no_rows"))
    return Page(vocabulary.title(table), [Section("rows", "", [block])], template="table.html.j2", context=context)


def _wanted(visit: Visit) -> dict[str, str]:
    return {name: value.strip() for name, value in visit.selection.items() if value.strip()}


def _is_filter(relation: Relation, column: str) -> bool:
    names = ("agent", "plant", "seller", "buyer", "fuel", "source")
    return column in (*key_of(relation), *names) and not column.startswith("source_")


def _filter(visit: Visit, relation: Relation, column: str, value: str) -> dict[str, object]:
    """A column that holds cxc's own codes gets a list to choose from, as nobody would guess them."""
    words, database, choices = visit.words, visit.tracer.database, []
    if column in words("coded_columns").split():
        found = database.fetch(f"select distinct {column} from {database.open(relation.name)} order by all")
        choices = [(code, words.label(column, code)) for (code,) in found if code is not None]
    return {
        "name": column,
        "label": visit.vocabulary.term(relation.name, column).heading,
        "value": value,
        "choices": choices,
    }


def rows_grid(visit: Visit, table: str, rows: Sequence[Record], columns: Sequence[str]) -> Grid:
    header = [visit.vocabulary.header(table, name) for name in columns]
    return Grid("", header, [[_cell(visit, table, row, name) for name in columns] for row in rows])


def _cell(visit: Visit, table: str, row: Record, column: str) -> str:
    words, value = visit.words, row[column]
    if value is None:
        return ""
    if not table.startswith(INPUT_PREFIX):
        text = visit.month.cell(table, row, column)
        is_agent = column in ("agent", "party") and visit.has("agent_statements")
        return linked(text, Target("agent", "", {"agent": value})) if is_agent else text
    if not isinstance(value, Number) or isinstance(value, bool):
        return words.label(column, value)
    text = rounded(words, column, value)
    line = line_target(table, row["source_sha256"], row["source_file"], row["source_line"])
    return text if column == "hour" else linked(text, line)


def line_target(table: str, sha256: str | None, file: str, line: int) -> Target:
    """The start of the hash tells apart two files of one name."""
    return Target("line", table, {"source_file": file, "source_line": line, "_sha256": (sha256 or "")[:12]})


def download(visit: Visit) -> Response:
    relation, out = visit.relation(visit.name), io.StringIO()
    writer = csv.writer(out)
    writer.writerow(relation.columns)
    for row in find_rows(visit.tracer, relation, _wanted(visit)):
        writer.writerow(re.sub(FORMULA_START, r"'\1", v) if isinstance(v, str) else v for v in row.values.values())
    name = re.sub(r"[^a-z0-9._-]", "_", f"{relation.name}-{visit.revision.month}-{revision_slug(visit.revision)}.csv")
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(out.getvalue().encode("utf-8-sig"), headers=headers, media_type="text/csv")
