"""An explanation as lines for a terminal."""

from collections.abc import Iterator
from dataclasses import replace

from python_assets.audit.explain.narrator import Narrator, Step
from python_assets.audit.explain.request import Explanation, relation_of, selection_text
from python_assets.wording.labels import revision_words
from python_assets.wording.words import Words

FOLDED = "[+]"


def explanation_lines(explanation: Explanation, narrator: Narrator, options: str = "") -> list[str]:
    """`options` are added to the command that is suggested at the end, so that it reads the same revision."""
    words, vocabulary = narrator.words, narrator.vocabulary
    title = vocabulary.title(relation_of(narrator.tracer, explanation.table).name)
    place = ", ".join(filter(None, [words.month(explanation.month), words.place(explanation.key)]))
    revision = revision_words(words, narrator.tracer.database.revision)
    lines = [f"{title}: {place} ({revision}; {words.term(explanation.regime)})", narrator.sources(explanation)]
    writer = _Writer(words)
    if basis := explanation.basis:
        lines += writer.legal_lines(vocabulary.translated(basis.formula), narrator.citation(basis))
        lines += [words("note_is", note=vocabulary.translated(basis.note))] if basis.note else []
    roots = [narrator.tell(figure) for figure in explanation.figures]
    for root in roots:
        lines += ["", *writer.lines(root, root.place * (root.figure.key == explanation.key))]

    figures = [step.figure for root in roots for step in root.walk()]
    advice = []
    if folded := [figure for figure in figures if figure.folded]:
        advice.append(words("folded_advice", mark=FOLDED))
        if example := next((figure for figure in folded if figure.table), None):
            address = f"{example.table}.{example.column} {explanation.month} {selection_text(example.key)}"
            advice.append(f"  cxc explain {address.rstrip()}{options}")
    if any(figure.folded_rows or figure.unlisted_left_out for figure in figures):
        advice.append(words("sums_advice"))
    return lines + ([""] if advice else []) + advice


class _Writer:
    """Says each legal basis once, and a row's place only where it changes."""

    def __init__(self, words: Words) -> None:
        self.words = words
        self.said: set[str] = set()

    def legal_lines(self, rule: str, citation: str) -> list[str]:
        if {rule, citation} <= self.said | {""}:
            return []
        self.said |= {rule, citation}
        return [*([self.words("rule_is", rule=rule)] if rule else []), citation]

    def lines(self, step: Step, place: str, lead: str = "") -> Iterator[str]:
        """`place` is the row last named, which is not repeated."""
        while (same := step.passed_on) and same.term == step.term and step.terms == [same]:
            step = replace(same, because=list(dict.fromkeys(step.because + same.because)), exclusion=step.exclusion)
        figure = step.figure
        yield lead + self._heading(step, place)
        children = [("", term) for term in step.terms] + [(f"{self.words('left_out')}: ", row) for row in step.left_out]
        unlisted = {"more_rows": figure.folded_rows, "more_left_out": figure.unlisted_left_out}
        more = [f"... {self.words(name, count=self.words.number(count))}" for name, count in unlisted.items() if count]
        yield from (("│  " if children else "   ") + line for line in self._details(step, place))

        named = "" if step.over_rows else step.place or place  # each row of a sum says which it is
        blocks = [list(self.lines(child, named, lead)) for lead, child in children] + [[line] for line in more]
        for number, (first, *rest) in enumerate(blocks, 1):
            is_last = number == len(blocks)
            yield ("└─ " if is_last else "├─ ") + first
            yield from (("   " if is_last else "│  ") + line for line in rest)

    def _heading(self, step: Step, place: str) -> str:
        figure, words = step.figure, self.words
        facts = [step.place * (step.place != place), step.source]
        if origin := figure.origin:
            facts += [words("from_line", file=origin.file, line=origin.line), origin.version or ""]
        facts += [words("parameter") * (figure.kind == "parameter"), words("explained_elsewhere") * figure.repeated]
        equals = ":" if isinstance(figure.value, bool) else " ="
        heading = "  ·  ".join(filter(None, [f"{step.term.heading}{equals} {step.value}", *facts]))
        return heading + f" {FOLDED}" * figure.folded

    def _details(self, step: Step, place: str) -> Iterator[str]:
        yield from (self.words("because", reason=reason) for reason in step.exclusion)
        if step.figure.kind == "parameter" and step.citation:
            yield step.citation
        else:
            yield from self.legal_lines(step.rule, step.citation)
        if step.says_formula:
            yield f"{step.term.symbol} = {step.formula}".lstrip()
        if len(step.pieces) > 1:
            yield f"{' ' * len(step.term.symbol)}{' ' * bool(step.term.symbol)}= {step.worked}"
        yield from (self.words("because", reason=reason) for reason in step.because)
        yield from step.labels
        yield from step.remarks
