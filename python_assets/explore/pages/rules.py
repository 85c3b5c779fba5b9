"""Each rule that the revision was built with: its article, its standing, and its columns' lineage."""

from collections import defaultdict

from data_contracts import TABLES
from data_contracts.model import ORIGIN_COLUMNS
from python_assets.audit.lineage.columns import VALUE, ColumnSources
from python_assets.audit.lineage.graph import split_name
from python_assets.explore.addresses import NotFound
from python_assets.explore.site import Page, Visit
from python_assets.report.appendix import CORE_SUBJECTS
from python_assets.report.blocks import Block, Cell, Grid, Numeral, Paragraph, Section, Target, linked
from python_assets.rules.model import INPUT_PREFIX, PARAMETERS
from python_assets.rules.parameters import is_in_force, parameter_rows


def rule_page(visit: Visit) -> Page:
    words, vocabulary, name = visit.words, visit.vocabulary, visit.name
    if not name:
        return _index(visit)
    if name == PARAMETERS:
        return _parameters(visit)
    model, blocks = visit.month.rules.models.get(name), list[Block]()
    if model is None and not (name.startswith(INPUT_PREFIX) and name.removeprefix(INPUT_PREFIX) in TABLES):
        raise NotFound
    if model:
        blocks.append(Paragraph(vocabulary.translated(model.description)))
    if model and model.article:
        blocks += [
            Paragraph(words("rule_is", rule=vocabulary.translated(model.formula))),
            Paragraph(f"{words('article')}: {words.citation(model.article)}"),
            Paragraph(f"{words('standing')}: {visit.month.standing(model)}"),
            Paragraph(words("note_is", note=vocabulary.translated(model.note)) * bool(model.note)),
            Paragraph(words("standings"), is_aside=True),
        ]
    blocks += [Paragraph(linked(words("its_rows"), Target("table", name)))] * visit.has(name)
    return Page(
        vocabulary.title(name), [Section("rule", "", blocks), Section("lineage", words("lineage"), [_lineage(visit)])]
    )


def _index(visit: Visit) -> Page:
    words, by_subject = visit.words, defaultdict(list)
    for model in visit.month.rules.models.values():
        if model.article:
            title = linked(visit.vocabulary.title(model.name), Target("rule", model.name))
            by_subject[model.subject].append([title, words.citation(model.article), visit.month.standing(model)])
    header = [words("rule"), words("article"), words("standing")]
    parameters = Paragraph(linked(visit.vocabulary.title(PARAMETERS), Target("rule", PARAMETERS)))
    order = sorted(by_subject, key=lambda subject: (*CORE_SUBJECTS, subject).index(subject))
    sections = [Section(name, words.term(name, "subject"), [Grid("", header, by_subject[name])]) for name in order]
    return Page(
        words("menu_rule"), [Section("about", "", [Paragraph(words("standings"), True), parameters]), *sections]
    )


def _parameters(visit: Visit) -> Page:
    """The parameter named in the address comes first. Values are those that the run used, so a scenario's show."""
    words, vocabulary, wanted = visit.words, visit.vocabulary, visit.query.get("name")
    (used,) = visit.rows("month_parameters")
    in_force = [row for row in parameter_rows(visit.month.rules) if is_in_force(row, visit.revision.month)]
    in_force.sort(key=lambda row: row["name"] != wanted)
    rows = []
    for row in in_force:
        name = str(row["name"])
        value = row["value"] if used.get(name) is None else used[name]
        rows.append(
            [
                vocabulary.term(PARAMETERS, name).heading,
                Numeral(words.term(words.value(value, row["unit"] or ""))),
                f"{row['valid_from'] or ''} … {row['valid_to'] or ''}",
                words.citation(row["article"] or ""),
                words.term(row["standing"] or ""),
                name,
            ]
        )
    header = [words(name) for name in ("name", "value", "in_force", "article", "standing", "code")]
    grid = Grid("", header, rows, marked_row=0 if in_force[0]["name"] == wanted else None)
    return Page(vocabulary.title(PARAMETERS), [Section("parameters", "", [grid])])


def _lineage(visit: Visit) -> Grid:
    catalogue, table, vocabulary = visit.tracer.catalogue, visit.name, visit.vocabulary
    sources = ColumnSources(catalogue)

    def terms_of(owner: str, column: str) -> list[str]:
        found = sources.of(catalogue.table(owner), column) if owner in catalogue.rules.models else {}
        return [name for name, through in found.items() if through == VALUE]

    def link(name: str) -> Cell:
        owner, column = split_name(name)
        if owner not in catalogue.rules.models and owner != PARAMETERS and not owner.startswith(INPUT_PREFIX):
            return Cell(name)
        text = f"{vocabulary.title(owner)}: {vocabulary.term(owner, column).in_formula}"
        return linked(text, Target("rule", owner, {"name": column}))

    used_by = defaultdict(list)
    for reader in (model for model in catalogue.rules.models.values() if table in model.reads):
        for column in (column.name for column in reader.columns if column.name not in (*reader.key, "month")):
            for source in terms_of(reader.name, column):
                used_by[source].append(f"{reader.name}.{column}")
    columns = [name for name in catalogue.table(table).columns if name not in ORIGIN_COLUMNS]
    rows: list[list[str | list[Cell]]] = [
        [
            vocabulary.header(table, name),
            name,
            [*map(link, terms_of(table, name))],
            [*map(link, used_by[f"{table}.{name}"])],
        ]
        for name in columns
    ]
    header = [visit.words(name) for name in ("column", "code", "computed_from", "used_by")]
    wanted = visit.query.get("name")
    marked = columns.index(wanted) if wanted in columns else None
    return Grid("", header, rows, notes=[visit.words("lineage_note")], marked_row=marked)
