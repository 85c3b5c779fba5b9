"""Every formula that explain shows, evaluated on the numbers that it shows, gives the value beside it.

Nothing here names a table: a new model is covered as soon as the sample market gives it rows.
"""

import re
from decimal import Decimal

import pytest

from python_assets.audit.explain.explainer import Explainer, Extent
from python_assets.audit.explain.narrator import Narrator
from python_assets.audit.explain.request import figures_of, find_rows, open_tracer
from python_assets.duck import connect
from python_assets.wording.vocabulary import Vocabulary
from python_assets.wording.words import Words
from tests.support.settling import store_and_run
from tests.support.storing import sample_tables

pytestmark = pytest.mark.slow

REGIMES = {"2015-10": "creg_071", "2024-10": "creg_140", "2025-04": "creg_101_066", "2026-07": "creg_101_097"}
TEXT_OR_AMOUNT = re.compile(r"'(?:[^']|'')*'|\b(\d+\.\d+|\d{4,})\b")
CODE = re.compile(r"[a-z]_[a-z]|\b(null|coalesce|ratio|true|false)\b|\b[a-z]{2,}\.[a-z]{2,}|\{")
IN_WORDS = " /* in words */"
AS_SQL = {",": "", ";": ",", "−": "-", "×": "*", "min(": "least(", "max(": "greatest(", "√": "sqrt", "no value": "null"}


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    settled = store_and_run(tmp_path_factory.mktemp("market"), sample_tables(list(REGIMES), plants=12), list(REGIMES))
    assert not settled.problems
    return settled


def varied(rows, model):
    """The row of each kind with the largest figure, and the one with the smallest of all."""
    figure = figures_of(rows[0])[0]
    ranked = sorted(rows, key=lambda row: (row.values[figure] is not None, row.values[figure]))
    words = [name for name in rows[0].values if name in ("role", "concept", "outcome", "limited_by", "dispatched")]
    kinds = {tuple(row.values[name] for name in words): row for row in ranked}
    return list(dict.fromkeys([*kinds.values(), *ranked[: model.result]]))


def evaluate(calculator, formulas):
    """In floating point, as a pocket calculator would."""
    doubles = [TEXT_OR_AMOUNT.sub(lambda found: found[0] + "e0" * bool(found[1]), formula) for formula in formulas]
    return calculator.execute(f"select {', '.join(doubles)}").fetchone() if formulas else ()


def as_sql(worked):
    """Its ten digits are fewer than a stored figure has, so it is marked for a looser comparison."""
    for written, sql in AS_SQL.items():
        worked = worked.replace(written, sql)
    return re.sub(r"\|(.*?)\|", r"abs(\1)", worked) + IN_WORDS


def agrees(computed, formula, shown):
    if formula.endswith(IN_WORDS) and None not in (computed, shown):
        largest = max(map(float, re.findall(r"[\d.]+", formula)))
        return float(computed) == pytest.approx(float(shown), rel=1e-6, abs=0.01 + largest * 1e-8)
    if isinstance(shown, float | Decimal) and computed is not None:
        return float(computed) == pytest.approx(float(shown), rel=1e-11, abs=1e-4)  # a double of 1e11 has 3e-5 of noise
    return computed == shown


@pytest.mark.parametrize("month", REGIMES)
def test_each_shown_formula_gives_the_stored_value(settled, rules, month):
    revision, wrong, checked = settled.outcomes[month].revision, [], 0
    with open_tracer(settled.workspace, revision) as tracer, connect() as calculator:
        calculator.execute(rules.functions_sql)
        explainer = Explainer(tracer, Extent(depth=3, rows=1))
        narrator = Narrator(tracer, explainer.traces, Vocabulary(Words.of("en"), rules, rules))
        assert explainer.provenance.regime == REGIMES[month]
        for model in (rules.models[name] for name, table in revision.tables.items() if table.rows):
            for row in varied(find_rows(tracer, tracer.catalogue.table(model.name), {}), model):
                roots = explainer.explain(row, figures_of(row))
                assert [root.value for root in roots] == [row.values[name] for name in figures_of(row)]
                figures = [figure for root in roots for figure in root.walk()]
                claims = [(figure.worked, figure.value) for figure in figures if figure.worked]
                claims += [(f"({why.worked}) is true", why.holds) for figure in figures for why in figure.reasons]
                steps = [step for root in roots for step in narrator.tell(root).walk()]
                claims += [(as_sql(step.worked), step.figure.value) for step in steps if _is_arithmetic(step)]
                wrong += [(model.name, text) for step in steps for text in _sentences(step) if CODE.search(text)]
                results = evaluate(calculator, [formula for formula, _ in claims])
                wrong += [
                    (model.name, *claim, got)
                    for claim, got in zip(claims, results, strict=True)
                    if not agrees(got, *claim)
                ]
                wrong += [(model.name, figure.name, figure.remarks) for figure in figures if figure.kind == "untraced"]
                if model.result:
                    wrong += [(model.name, root.name, "says nothing") for root in roots if not _is_explained(root)]
                checked += len(claims)
    assert not wrong, "\n".join(dict.fromkeys(map(str, wrong)))
    assert narrator.vocabulary.lacking == set()
    assert checked > 500


def test_the_sample_gives_every_result_some_rows(settled, rules):
    revisions = [outcome.revision for outcome in settled.outcomes.values()]
    filled = {name for revision in revisions for name, table in revision.tables.items() if table.rows}
    assert [model.name for model in rules.results if model.name not in filled] == []


def test_the_sample_settles_without_a_warning(settled):
    assert [warning for outcome in settled.outcomes.values() for warning in outcome.warnings] == []


def _is_arithmetic(step):
    return len(step.pieces) > 1 and isinstance(step.figure.value, float | Decimal)


def _sentences(step):
    return [step.term.heading, step.formula, step.rule, *step.because, *step.remarks, *step.labels, *step.exclusion]


def _is_explained(figure):
    return figure.worked or figure.origin or figure.kind in ("parameter", "constant", "absent")
