"""The revision's figures against those that XM has published."""

from decimal import Decimal

from data_contracts import TABLES
from python_assets.explore.site import Page, Visit
from python_assets.reconciliation.figures import FIGURES, Figure
from python_assets.reconciliation.month import MonthFigures
from python_assets.reconciliation.reconcile import Comparison, Difference, compare
from python_assets.report.blocks import Block, Grid, Numeral, Paragraph, Section, Target, linked, numeral
from python_assets.rules.model import INPUT_PREFIX
from python_assets.workspace.inputs import latest_load

DIFFERENCES_LISTED = 10
COUNTS = ("compared", "within_tolerance", "taken_from_xm", "only_ours", "only_xm")


def reconciliation_page(visit: Visit) -> Page:
    words, revision, load = visit.words, visit.revision, latest_load(visit.workspace)
    month = MonthFigures.stored(visit.workspace, load, revision)
    pairs = list(zip(FIGURES, compare(visit.site.rules, [month], Decimal(0), DIFFERENCES_LISTED), strict=True))
    compared, within = (sum(getattr(comparison, name) for _, comparison in pairs) for name in COUNTS[:2])
    verdict = words("reconciled", within=words.number(within), compared=words.number(compared))
    blocks: list[Block] = [Paragraph(verdict if compared else words("nothing_compared"))]
    blocks += _disagreements(visit, pairs)
    counts = [
        [_name(visit, figure), *(numeral(words, getattr(comparison, name)) for name in COUNTS)]
        for figure, comparison in pairs
        if any(getattr(comparison, name) for name in COUNTS)
    ]
    blocks.append(Grid("", [words("figure"), *map(words, COUNTS)], counts, notes=[words("reconciliation_note")]))

    # XM's figures may have been loaded after the run, and then this revision has no input row to link to.
    is_input = load.piece(TABLES["published"], revision.month) == revision.inputs.get("published")
    rows = [_row(visit, figure, pair, is_input) for figure, own in pairs for pair in own.largest_differences]
    header = [words(name) for name in ("figure", "where", "ours", "xms", "difference", "tolerance", "outcome")]
    largest = [Section("differences", words("largest_differences"), [Grid("", header, rows)])] * bool(rows)
    return Page(words("menu_reconciliation"), [Section("counts", "", blocks), *largest])


def _name(visit: Visit, figure: Figure) -> str:
    name = visit.vocabulary.term(figure.table, figure.column).heading
    return linked(name, Target("rule", figure.table)) if figure.table in visit.month.rules.models else name


def _disagreements(visit: Visit, pairs: list[tuple[Figure, Comparison]]) -> list[Block]:
    names = {figure.variable: visit.vocabulary.term(figure.table, figure.column).heading for figure, _ in pairs}
    blocks: list[Block] = []
    for figure, comparison in pairs:
        if comparison.own_differences:
            text = visit.words("also_disagrees" if blocks else "first_disagrees", figure=names[figure.variable])
            blocks.append(Paragraph(linked(text, Target("rule", figure.table))))
        elif causes := "; ".join(names[variable] for variable in comparison.inherits_from):
            blocks.append(Paragraph(visit.words("may_inherit", figure=names[figure.variable], causes=causes)))
    return blocks


def _row(visit: Visit, figure: Figure, pair: Difference, is_input: bool) -> list[str]:
    words, key = visit.words, visit.site.rules.models[figure.table].key
    place = {"date": pair.date, "hour": pair.hour, figure.key_column: pair.key}
    place = {name: value for name, value in place.items() if name in key}
    ours = Numeral("" if pair.ours is None else words.precise(pair.ours))
    theirs = Numeral(words.precise(pair.xm))
    published = {"variable": figure.variable, "date": place.get("date"), "hour": pair.hour, "key": pair.key}
    return [
        visit.vocabulary.header(figure.table, figure.column),
        ", ".join(filter(None, [words.place(place), pair.xm_version])),
        linked(ours, Target("figure", f"{figure.table}.{figure.column}", place)),
        linked(theirs, Target("table", f"{INPUT_PREFIX}published", published)) if is_input else theirs,
        *(Numeral(words.precise(round(value, 10))) for value in (pair.difference, pair.tolerance)),
        words("within" if pair.within_tolerance else "beyond"),
    ]
