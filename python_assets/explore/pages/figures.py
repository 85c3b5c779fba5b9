"""One figure's explanation, a level deep. Each term links to its own explanation."""

from dataclasses import dataclass, replace

from python_assets.audit.explain.explainer import Explainer, Extent
from python_assets.audit.explain.figure import Figure
from python_assets.audit.explain.narrator import Narrator, Step
from python_assets.audit.explain.request import explain, find_rows, key_of
from python_assets.audit.explain.tracer import Scope
from python_assets.explore.addresses import NotFound
from python_assets.explore.pages.tables import line_target, rows_page
from python_assets.explore.site import Page, Visit
from python_assets.report.blocks import Cell, Grid, Numeral, Section, Target, linked
from python_assets.rules.model import INPUT_PREFIX, PARAMETERS

SUM_ROWS = 31  # a month's days


@dataclass(frozen=True)
class Working:
    """A step of the explanation, with its symbols and numbers made into links."""

    step: Step
    citation: Cell
    symbols: list[str]
    numbers: list[str]
    terms: list[tuple[Step, Target]]


def figure_page(visit: Visit) -> Page:
    """A term that no table stores is reached from a figure that is stored: `_via=0.2` is its first term's third."""
    words, tracer, (table, _, column) = visit.words, visit.tracer, visit.name.partition(".")
    relation = visit.relation(table)
    if column not in relation.columns:
        raise NotFound
    if len(find_rows(tracer, relation, visit.selection, most=2)) != 1:
        return rows_page(visit, table, column)
    explainer = Explainer(tracer, Extent(depth=1, rows=visit.number("_rows", SUM_ROWS), stops_at_tables=False))
    explanation = explain(explainer, visit.name, [f"{name}={value}" for name, value in visit.selection.items()])
    narrator, figure = Narrator(tracer, explainer.traces, visit.vocabulary), explanation.figures[0]
    root, way = narrator.tell(figure), list(filter(None, visit.query.get("_via", "").split(".")))
    for turn in way:
        below = {str(number): term for number, term in enumerate(_below(figure)) if term in explainer.traces}
        if turn not in below:
            raise NotFound
        figure = explainer.unfold(below[turn])

    workings = _workings(visit, explainer, narrator, figure, way)
    step, last = workings[0].step, workings[-1].step.figure
    place = root.place if root.figure.key == explanation.key else words.place(explanation.key)
    whole = Target("figure", visit.name, visit.selection)
    unlisted = last.folded_rows + last.unlisted_left_out
    more = replace(whole, query={**visit.query, "_rows": explainer.extent.rows * 4})
    context = {
        "step": step,
        "place": step.place if way else place,
        "part_of": linked(", ".join(filter(None, [root.term.heading, place])), whole) if way else "",
        "table": linked(visit.vocabulary.title(table), Target("table", table)),
        "sources": narrator.sources(replace(explanation, figures=[figure])),
        "workings": workings,
        "origin": linked(_origin(visit, last), _target(visit, last, way)),  # empty if it is computed
        "note": visit.vocabulary.translated(last.basis.note) if last.basis else "",
        "more": linked(words("more_rows_link", count=words.number(unlisted)), more) if unlisted else "",
    }
    return Page(step.term.heading, _terms(visit, workings), template="figure.html.j2", context=context)


def _below(figure: Figure) -> list[Figure]:
    return [*figure.terms, *figure.left_out]


def _workings(visit: Visit, explainer: Explainer, narrator: Narrator, figure: Figure, way: list[str]) -> list[Working]:
    """If the step only picks another figure of the same table, that one is shown too, which saves a click."""
    step = narrator.tell(figure)
    turns = {term: [*way, str(number)] for number, term in enumerate(_below(figure))}
    targets = {term: _target(visit, term.figure, turns[term.figure]) for term in (*step.terms, *step.left_out)}
    if (aggregate := explainer.traces[figure].aggregate) and aggregate.argument is None:
        targets |= {
            term: _counted_row(visit, member.scope) for term, member in zip(step.terms, aggregate.members, strict=False)
        }
    symbols = [linked(piece.symbol, targets[term]) if term else piece.symbol for piece, term in step.pieces]
    numbers = [linked(piece.number, targets[term]) if term else piece.number for piece, term in step.pieces]
    citation = linked(step.citation, Target("rule", step.model or figure.table))
    further = []
    if (chosen := step.passed_on) and chosen.figure.folded and chosen.figure.table in ("", figure.table):
        del targets[chosen]
        further = _workings(visit, explainer, narrator, explainer.unfold(chosen.figure), turns[chosen.figure])
    return [
        Working(step, citation, [step.over_rows] if step.over_rows else symbols, numbers, list(targets.items())),
        *further,
    ]


def _target(visit: Visit, figure: Figure, way: list[str]) -> Target:
    if origin := figure.origin:
        return line_target(INPUT_PREFIX + origin.table, origin.sha256, origin.file, origin.line)
    if figure.kind == "parameter":
        return Target("rule", PARAMETERS, {"name": figure.column})
    if figure.table in visit.revision.tables and figure.folded:
        return Target("figure", f"{figure.table}.{figure.column}", figure.key)
    return Target("figure", visit.name, {**visit.query, "_via": ".".join(way)})


def _counted_row(visit: Visit, scope: Scope) -> Target:
    """A row that is only counted has no figure, so it leads to its place in its table."""
    row = next((row for row in scope.sources.values() if row and visit.has(row.relation.name)), None)
    if row is None:
        return Target("rule", scope.branch.model.name)
    return Target("table", row.relation.name, {name: row.values[name] for name in key_of(row.relation)})


def _origin(visit: Visit, figure: Figure) -> str:
    if origin := figure.origin:
        return ", ".join(filter(None, [visit.words("from_line", file=origin.file, line=origin.line), origin.version]))
    return visit.words("parameter") * (figure.kind == "parameter")


def _terms(visit: Visit, workings: list[Working]) -> list[Section]:
    words, rows = visit.words, {"terms": list[list[str]](), "left_out_rows": list[list[str]]()}
    for working in workings:
        for term, target in working.terms:
            facts = [term.source, _origin(visit, term.figure), *term.labels]
            facts += [words("because", reason=reason) for reason in term.exclusion]
            facts += term.remarks if term.figure.kind in ("constant", "absent", "scenario") else []
            rows["left_out_rows" if term in working.step.left_out else "terms"].append(
                [
                    linked(", ".join(filter(None, [term.term.heading, term.place])), target),
                    linked(Numeral(term.value), target),
                    " · ".join(filter(None, facts)) or words.term("computed"),
                ]
            )
    header = [words("term"), words("value"), words("source")]
    return [Section(name, words(name), [Grid("", header, own)]) for name, own in rows.items() if own]
