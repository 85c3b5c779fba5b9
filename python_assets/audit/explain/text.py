"""An explanation as lines for a terminal."""

from collections.abc import Iterator
from decimal import Decimal

from python_assets.audit.explain.figure import Basis, Figure, Reason
from python_assets.audit.explain.formula import plain, shown
from python_assets.audit.explain.request import Explanation, selection_text
from python_assets.results.sources import describe_sources
from python_assets.workspace.revisions import revision_name

FOLDED = "[+]"


def explanation_lines(explanation: Explanation, options: str = "") -> list[str]:
    """`options` are those that a further command must repeat."""
    revision = revision_name(explanation.scenario, explanation.revision, explanation.preliminary)
    title = " ".join(filter(None, [explanation.table, explanation.month, selection_text(explanation.key)]))
    lines = [f"{title} ({revision}, regime {explanation.regime})"]
    behind = describe_sources(explanation.rests_on)
    lines.append(f"Source: {explanation.source}{f', resting on {behind}' if behind else ''}.")
    writer = _Writer(explanation.table, explanation.month)
    if basis := explanation.basis:
        lines += [*writer.citation(basis), *([f"Note: {basis.note}"] if basis.note else [])]
    for figure in explanation.figures:
        lines += ["", *writer.lines(figure, None)]

    figures = [figure for root in explanation.figures for figure in root.walk()]
    advice = []
    if folded := [figure for figure in figures if figure.folded]:
        advice.append(f"{FOLDED} has more beneath it: raise --depth, or start from a figure's address in brackets.")
        if example := next((figure for figure in folded if figure.table), None):
            advice.append(f"  cxc explain {writer.address(example)}{options}")
    if any(figure.folded_rows or figure.left_out_rows > len(figure.left_out) for figure in figures):
        advice.append("Long sums are folded: --depth opens them, and --rows N lists N rows of each.")
    return lines + ([""] if advice else []) + advice


class _Writer:
    """Says each legal basis once, and a row's labels only where the row changes."""

    def __init__(self, table: str, month: str) -> None:
        self.table, self.month = table, month
        self.cited: set[Basis] = set()

    def address(self, figure: Figure) -> str:
        return f"{figure.table}.{figure.column} {self.month} {selection_text(figure.key)}".rstrip()

    def citation(self, basis: Basis) -> list[str]:
        self.cited |= {basis, Basis(basis.article, basis.standing)}
        return [*([f"Rule: {basis.formula}"] if basis.formula else []), f"{basis.article} ({basis.standing})"]

    def lines(self, figure: Figure, parent: Figure | None, prefix: str = "") -> Iterator[str]:
        yield prefix + self._heading(figure, parent)
        children = [("", term) for term in figure.terms]
        children += [("left out: ", row) for row in figure.left_out]
        more = [f"... {figure.folded_rows:,} {'more ' * bool(figure.terms)}rows"] if figure.folded_rows else []
        if unlisted := figure.left_out_rows - len(figure.left_out):
            more.append(f"... {unlisted:,} more rows left out")
        yield from (("│  " if children else "   ") + line for line in self._details(figure, parent))

        blocks = [list(self.lines(child, figure, lead)) for lead, child in children] + [[line] for line in more]
        for number, (first, *rest) in enumerate(blocks, 1):
            is_last = number == len(blocks)
            yield ("└─ " if is_last else "├─ ") + first
            yield from (("   " if is_last else "│  ") + line for line in rest)

    def _heading(self, figure: Figure, parent: Figure | None) -> str:
        heading = f"{figure.name} = {_value(figure.value)} {figure.unit if figure.value is not None else ''}".rstrip()
        if figure.origin:
            origin = figure.origin
            version = f", {origin.version}" if origin.version else ""
            heading += f"  from {origin.file}, line {origin.line}{version}"
            heading += f" ({' '.join(filter(None, [f'{figure.table}.{figure.column}', selection_text(figure.key)]))})"
        elif figure.kind == "parameter":
            heading += f"  parameter {figure.column}" if figure.column != figure.name else "  parameter"
        elif figure.table:
            is_same_row = (figure.table, figure.key) == (
                (parent.table, parent.key) if parent else (self.table, figure.key)
            )
            heading += f"  [{self.address(figure)}]" if figure.folded or not is_same_row else ""
        elif figure.key and parent:
            heading += f"  for {selection_text(figure.key)}"
        return heading + f" {FOLDED}" * figure.folded + " (explained elsewhere here)" * figure.repeated

    def _details(self, figure: Figure, parent: Figure | None) -> Iterator[str]:
        is_open = bool(figure.formula) or parent is None or figure.kind == "parameter"
        if figure.description and is_open:
            yield figure.description
        is_new_row = parent is None or (figure.table, figure.key) != (parent.table, parent.key)
        is_left_out = parent is not None and any(figure is row for row in parent.left_out)
        if figure.labels and figure.kind != "parameter" and is_new_row and (is_open or is_left_out):
            yield "; ".join(f"{name}: {plain(value)}" for name, value in figure.labels.items())
        if (basis := figure.basis) and (basis not in self.cited or figure.kind == "parameter"):
            yield from self.citation(basis)
        if figure.formula and figure.formula != figure.name:
            yield f"= {figure.formula}" + (
                f" over {figure.rows:,} row{'s' * (figure.rows != 1)}" if figure.rows is not None else ""
            )
        if figure.worked and figure.worked not in (figure.formula, shown(figure.value), f"({shown(figure.value)})"):
            yield f"= {figure.worked}"
        yield from map(_because, figure.reasons)
        yield from figure.remarks


def _because(reason: Reason) -> str:
    if reason.worked in ("true", "false", "null"):
        return f"because {reason.condition} is {reason.worked}"
    return f"because {'' if reason.holds else 'it is false that '}{reason.condition}: {reason.worked}"


def _value(value: object) -> str:
    if value is None:
        return "empty"
    is_number = isinstance(value, int | float | Decimal) and not isinstance(value, bool)
    return f"{Decimal(shown(value)):,f}" if is_number else plain(value)
