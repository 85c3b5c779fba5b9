"""An explanation in words: each figure with its name, its formula, its numbers and its reasons."""

from dataclasses import dataclass, field
from decimal import Decimal

from sqlglot import exp

from python_assets.audit.explain.aggregates import Aggregate
from python_assets.audit.explain.explainer import Trace
from python_assets.audit.explain.figure import Basis, Figure
from python_assets.audit.explain.formula import is_across_rows, without_noise
from python_assets.audit.explain.phrasing import AGGREGATES, Phrasing, Piece, Unwritten, is_test
from python_assets.audit.explain.request import Explanation
from python_assets.audit.explain.tracer import Row, Scope, Tracer
from python_assets.results.sources import COMPUTED
from python_assets.rules.model import MONTH_PARAMETERS, SELECTIONS
from python_assets.wording.vocabulary import Term, Vocabulary
from python_assets.workspace.revisions import ESTIMATED, PUBLISHED

SAID_LABELS = ("outcome", "limited_by", "seller", "buyer")


@dataclass(eq=False)
class Step:
    """One figure in words."""

    figure: Figure
    term: Term
    value: str
    place: str  # its row's key, in words
    source: str = ""  # said only if it is not computed here
    rule: str = ""
    citation: str = ""
    model: str = ""  # the one that computes it
    pieces: list[tuple[Piece, "Step | None"]] = field(default_factory=list)
    over_rows: str = ""  # an aggregate's formula; its pieces then have only numbers
    because: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)  # what became of its row
    terms: "list[Step]" = field(default_factory=list)
    left_out: "list[Step]" = field(default_factory=list)
    exclusion: list[str] = field(default_factory=list)  # why it is left out of its parent

    @property
    def formula(self) -> str:
        return self.over_rows or "".join(piece.symbol for piece, _ in self.pieces)

    @property
    def worked(self) -> str:
        return "".join(piece.number for piece, _ in self.pieces)

    @property
    def says_formula(self) -> bool:
        """A bare number, or the figure's own name, is no formula."""
        return self.formula != self.term.in_formula and any(map(str.isalpha, self.formula))

    @property
    def passed_on(self) -> "Step | None":
        """The term that this figure merely copies, if its formula is that term alone."""
        return self.pieces[0][1] if len(self.pieces) == 1 and not self.over_rows else None

    def walk(self) -> "list[Step]":
        return [self, *(step for below in (*self.terms, *self.left_out) for step in below.walk())]


class Narrator:
    def __init__(self, tracer: Tracer, traces: dict[Figure, Trace], vocabulary: Vocabulary) -> None:
        self.tracer, self.traces, self.vocabulary, self.words = tracer, traces, vocabulary, vocabulary.words
        rules = tracer.catalogue.rules
        self._keys = {name for model in rules.models.values() if model.subject != SELECTIONS for name in model.key}
        # The flags that say what the regime does. A reason mentions them, but they are not listed as terms.
        self._switches = {
            column.name
            for column in rules.models[MONTH_PARAMETERS].columns
            if column.sql_type == "BOOLEAN" and column.name not in tracer.catalogue.parameter_names
        }

    def tell(self, figure: Figure) -> Step:
        trace = self.traces.get(figure)
        step = Step(figure, self._term(trace), self.words.value(figure.value, figure.unit), self._place(figure))
        if figure.column == "amount_cop" and "concept" in figure.key:  # "Shortfall" says more than "Amount"
            step.term = Term(self.words.term(figure.key["concept"]))
            step.place = self.words.place({**figure.key, "concept": None})
        if figure.basis:
            step.rule, step.citation = self.vocabulary.translated(figure.basis.formula), self.citation(figure.basis)
        model = self.tracer.catalogue.rules.models.get(figure.table)
        is_main = model is not None and figure.column in model.values
        step.labels = [
            f"{self.words(name)}: {self.words.label(name, value)}."
            for name, value in figure.labels.items()
            if name in SAID_LABELS and is_main
        ]
        if trace:
            step.source = self.words.term(trace.source) if trace.source else ""
            self._add_working(step, trace)
        if step.source == self.words.term(PUBLISHED):
            step.rule = ""  # our formula did not give it
        if figure.kind == "constant" and step.remarks:
            step.remarks.append(self.words("counts_as", value=step.value))
        elif figure.kind in ("constant", "function", "scenario", "untraced") and trace:
            step.remarks.append(self.words(f"kind_{figure.kind}", scenario=self.tracer.database.revision.scenario))
        return step

    def citation(self, basis: Basis) -> str:
        return f"{self.words.citation(basis.article)} ({self.words.term(basis.standing)})"

    def sources(self, explanation: Explanation) -> str:
        """Whether the row's figures are computed, XM's or estimated, and which of those behind them are not."""
        own = {self.traces[figure].source or COMPUTED for figure in explanation.figures}
        own = {"input"} if explanation.source == "input" else own
        text = self.words("source_is", source=", ".join(map(self.words.term, sorted(own))))
        for source in (source for source in (PUBLISHED, ESTIMATED) if source in explanation.rests_on):
            titles = "; ".join(map(self.vocabulary.title, explanation.rests_on[source]))
            text += " " + self.words(f"may_rest_on_{source}", tables=titles)
        return text

    def _phrasing(self, scope: Scope) -> Phrasing:
        return Phrasing(self.tracer, self.vocabulary, scope)

    def _term(self, trace: Trace | None) -> Term:
        if trace is None:
            return Term(self.words("counted_row"))
        start, node = trace.task.start, without_noise(trace.task.expression)
        if isinstance(start, Row):
            return self.vocabulary.term(start.relation.name, node.name)
        return self._phrasing(start).term(node)

    def _place(self, figure: Figure) -> str:
        key = {name: value for name, value in figure.key.items() if name in self._keys or figure.origin}
        return self.words.place(key) if figure.origin or figure.table != "month_indices" else ""

    def _add_working(self, step: Step, trace: Trace) -> None:
        figure, spoken_of, pieces = step.figure, [], []
        if trace.scope and trace.node:
            phrasing, step.model = self._phrasing(trace.scope), trace.scope.branch.model.name
            taken = phrasing.taken(trace.node)
            if figure.kind == "absent":
                step.remarks.append(phrasing.why_empty(taken))
            elif is_test(taken):
                phrasing.decide(taken)
            elif is_across_rows(taken):
                step.over_rows = phrasing.aggregate_name(taken)
            elif figure.kind != "constant":
                pieces = self._pieces(phrasing, taken, figure)
            step.because, spoken_of = phrasing.because, phrasing.spoken_of
            step.remarks += dict.fromkeys(phrasing.remarks)
        for scope, condition in trace.conditions:
            phrasing = self._phrasing(scope)
            phrasing.decide(condition)
            step.because += [sentence for sentence in phrasing.because if sentence not in step.because]
            spoken_of += phrasing.spoken_of

        members = [self.tell(member) for member in trace.members]
        written = {piece.term for piece in pieces}
        named = {
            term.name: self.tell(term)
            for term in figure.terms
            if term not in trace.members and (term.name in written or (term.name in spoken_of and self._matters(term)))
        }
        step.terms = [*members, *named.values()]
        step.pieces = [(piece, named.get(piece.term)) for piece in pieces]
        if trace.aggregate:
            self._add_rows(step, trace.aggregate, members)
        for row, (scope, failed) in zip(figure.left_out, trace.exclusions, strict=True):
            phrasing = self._phrasing(scope)
            phrasing.decide(failed)
            step.left_out.append(left_out := self.tell(row))
            left_out.exclusion = phrasing.because

    def _pieces(self, phrasing: Phrasing, node: exp.Expr, figure: Figure) -> list[Piece]:
        try:
            return phrasing.pieces(node)
        except Unwritten:
            if not isinstance(figure.value, int | float | Decimal):
                return []  # how a date or a name is put together is no formula
            self.vocabulary.lacking.add(f"{phrasing.branch.model.name}: {figure.formula}")
            phrasing.spoken_of += [term.name for term in figure.terms]
            return [Piece(figure.formula, figure.worked)]

    def _matters(self, term: Figure) -> bool:
        """Whether to list a term that a reason mentions. For a name, a code or a flag the sentence is enough."""
        return not (term.value is None or isinstance(term.value, str) or term.name in self._switches)

    def _add_rows(self, step: Step, aggregate: Aggregate, members: list[Step]) -> None:
        count, unlisted = len(aggregate.members), step.figure.folded_rows
        step.over_rows = self.words("over_row" if count == 1 else "over_rows", formula=step.over_rows, count=count)
        numbers: list[tuple[Step | None, object]] = [(member, member.figure.value) for member in members]
        if aggregate.is_sum and unlisted:
            numbers.append((None, aggregate.rest(len(members))))
            step.remarks.append(self.words("other_rows", count=self.words.number(unlisted)))
        if type(aggregate.function) in AGGREGATES:
            return
        for member, value in numbers:
            number = self.words.value(value)
            if step.pieces:
                step.pieces.append((Piece("", " − " if number[:1] == "−" else " + "), None))
            step.pieces.append((Piece("", number.lstrip("−") if step.pieces else number), member))
