"""This revision against another of its month, official or of a scenario."""

from python_assets.audit.diff import Difference, Side, compare_revisions
from python_assets.audit.row_changes import Move, RowDifference
from python_assets.explore.addresses import address, revision_slug
from python_assets.explore.site import Page, Visit
from python_assets.report.blocks import Block, Grid, Paragraph, Section, Target, linked, numeral, unrounded
from python_assets.results.statement import STATEMENTS
from python_assets.rules.model import INPUT_PREFIX, PARAMETERS
from python_assets.wording.labels import labels_of, revision_words
from python_assets.wording.words import capitalised

MOVES_LISTED = 20


def comparison_page(visit: Visit) -> Page:
    if not visit.name:
        return _choice_page(visit)
    before = Side(*visit.site.find(visit.revision.month, visit.name))
    return _Comparison(visit, before, compare_revisions(before, Side(visit.workspace, visit.revision))).page()


def _choice_page(visit: Visit) -> Page:
    words = visit.words
    rows = [
        [linked(capitalised(revision_words(words, other)), Target("compare", revision_slug(other))), other.published_at]
        for other in visit.site.revisions(visit.revision.month)
        if other != visit.revision
    ]
    block = (
        Grid("", [words("compare_with"), words("published_at")], rows) if rows else Paragraph(words("only_revision"))
    )
    return Page(words("menu_compare"), [Section("choice", "", [block])])


class _Comparison:
    def __init__(self, visit: Visit, before: Side, difference: Difference) -> None:
        self.visit, self.before, self.difference = visit, before, difference
        self.words, self.vocabulary = visit.words, visit.vocabulary
        self.sides = [capitalised(revision_words(self.words, side)) for side in (before.revision, visit.revision)]

    def page(self) -> Page:
        words, difference, before = self.words, self.difference, self.before
        marks = labels_of(words, self.visit.site.view(before.workspace, before.revision), before.revision.month)
        opening = [Paragraph(f"{self.sides[0]}: {label}. {reason}", is_aside=True) for label, reason in marks]
        figures = [self._moves(name, rows, is_folded=True) for name, rows in difference.figures.items()]
        sections = [
            Section("about", "", [*opening, Paragraph(words("no_difference") * (not difference))]),
            Section("causes", words("what_changed"), self._causes()),
            Section("restatements", words("restatements"), self._restatements()),
            Section("figures", words("what_moved"), figures),
        ]
        return Page(" → ".join(self.sides), [section for section in sections if section.blocks])

    def _causes(self) -> list[Block]:
        words, difference = self.words, self.difference
        blocks: list[Block] = []
        for change in difference.inputs:
            facts = [", ".join(change.files), words("not_used") * (not change.used)]
            if change.versions_before != change.versions_after:
                facts.append(" → ".join(", ".join(side) for side in (change.versions_before, change.versions_after)))
            blocks.append(self._moves(INPUT_PREFIX + change.table, change.rows, notes=facts))
        settings = [(self.vocabulary.term(PARAMETERS, change.name).heading, change) for change in difference.parameters]
        settings += [(change.name, change) for change in difference.options]
        if rows := [[name, words.value(change.before), words.value(change.after)] for name, change in settings]:
            blocks.append(Grid(words("settings"), [words("name"), *self.sides], rows))
        if difference.rules:
            changed = [[sentence] for sentence in difference.rules]
            blocks.append(Grid(words("rules_changed"), [words("rule")], changed, is_folded=True))
        for side, tables in zip(self.sides, (difference.only_before, difference.only_after), strict=True):
            titles = "; ".join(map(self.vocabulary.title, tables))
            blocks += [Paragraph(words("only_in", side=side, tables=titles), is_aside=True)] * bool(tables)
        return blocks

    def _both(self, target: Target, before: str, after: str) -> list[str]:
        """Two cells, each linked to the target in its own revision."""
        return [linked(before, address(self.words.language, self.before.revision, target)), linked(after, target)]

    def _restatements(self) -> list[Block]:
        words, rows = self.words, []
        for own in self.difference.restatements or []:
            target = Target("table", STATEMENTS, {"agent": own.agent})
            nets = self._both(target, numeral(words, own.before_cop, 2), numeral(words, own.after_cop, 2))
            rows.append(
                [linked(own.agent, Target("agent", "", target.query)), *nets, numeral(words, own.restatement_cop, 2)]
            )
        header = [words("agent"), *self.sides, words("difference")]
        return [Grid("", header, rows, notes=[words("restatements_note")])] if rows else []

    def _moves(self, table: str, rows: RowDifference, is_folded: bool = False, notes: list[str] | None = None) -> Grid:
        words = self.words
        counts = {name: words.number(getattr(rows, name)) for name in ("changed", "added", "removed")}
        header = [words("where"), words("column"), *self.sides, words("difference")]
        listed = [self._move(table, move) for move in rows.moves[:MOVES_LISTED]]
        notes = [*(notes or []), words("largest_moves", count=MOVES_LISTED) * (len(rows.moves) > MOVES_LISTED)]
        return Grid(
            f"{self.vocabulary.title(table)} · {words('row_counts', **counts)}", header, listed, is_folded, notes
        )

    def _move(self, table: str, move: Move) -> list[str]:
        values = (move.before, move.after, move.change)
        before, after, change = (unrounded(self.words, move.column, value) if move.column else "" for value in values)
        is_input = table.startswith(INPUT_PREFIX)
        key = {name: value for name, value in move.key.items() if is_input or name != "month"}
        target = Target("table", table, key) if is_input else Target("figure", f"{table}.{move.column}", key)
        column = self.vocabulary.header(table, move.column) if move.column else ""
        return [self.words.place(key), column, *self._both(target, before, after), change]
