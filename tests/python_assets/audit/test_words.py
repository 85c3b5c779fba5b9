"""Every step of every stored figure has words in both languages. It reads the SQL, so branches never taken count."""

import re
from dataclasses import replace
from string import Formatter

from sqlglot import exp

from data_contracts import TABLES
from python_assets.audit.explain import phrasing
from python_assets.audit.explain.explainer import figure_conditions
from python_assets.audit.explain.formula import is_across_rows, without_noise
from python_assets.audit.model_sql import Catalogue, is_aggregate
from python_assets.rules.model import INPUT_PREFIX, PARAMETERS
from python_assets.rules.parameters import parameter_rows
from python_assets.wording.vocabulary import SHARED, Vocabulary, declared_words
from python_assets.wording.words import LANGUAGES, Words, text_files

ARITHMETIC = (*phrasing.SIGNS, *phrasing.BRACKETS, exp.Neg, exp.Cast, exp.Least, exp.Greatest, exp.Coalesce, exp.Null)
CALENDAR = re.compile(r"\b(add_months|month_of|first_day_of|last_day|charge_year_of|unnest)\(|interval", re.IGNORECASE)


class Reader:
    """Asks the vocabulary for all that an explanation could, starting from each stored column."""

    def __init__(self, catalogue, vocabulary):
        self.catalogue, self.vocabulary, self.seen = catalogue, vocabulary, set()

    def column(self, relation, name):
        if (relation, name) in self.seen or self.catalogue.is_parameter(relation, name):
            return
        self.seen.add((relation, name))
        for branch in self.catalogue.branches(relation):
            self.expression(branch, branch.expression(name), is_named=False)
            for test in figure_conditions(branch) if not branch.is_grouped or branch.clause("qualify") else []:
                self.test(branch, test, [True])

    def expression(self, branch, node, is_named=True):
        """A column that is only passed on is never shown."""
        node = without_noise(node)
        if isinstance(node, exp.Column):
            if is_named:
                phrasing.term_of(self.vocabulary, branch, node)
            if alias := branch.source_of(node):
                self.column(branch.sources[alias], node.name)
        elif phrasing.is_test(node):
            self.test(branch, node)
        elif isinstance(node, exp.If):
            self.test(branch, node.this)
            self.parts(branch, node.args["true"], node.args.get("false"))
        elif isinstance(node, exp.Case):
            for option in node.args["ifs"]:
                test = exp.EQ(this=node.this.copy(), expression=option.this.copy()) if node.this else option.this
                self.test(branch, test, [True] if node.this else [True, False])
                self.parts(branch, option.args["true"])
            self.parts(branch, node.args.get("default"))
        elif isinstance(node, exp.Window | exp.Filter | exp.ArgMin | exp.ArgMax):
            self.parts(branch, node.this)
        elif isinstance(node, ARITHMETIC) or is_aggregate(node) or node.name.lower() in ("ratio", "to_centavo"):
            self.parts(branch, *node.iter_expressions())
        elif node.find(exp.Column) and not (CALENDAR.search(node.sql("duckdb")) or is_across_rows(node)):
            self.vocabulary.lacking.add(f"{branch.model.name}: {node.sql()}")

    def parts(self, branch, *nodes):
        for node in filter(None, nodes):
            self.expression(branch, node)

    def test(self, branch, condition, outcomes=(True, False)):
        test, is_negated = phrasing.simple_test(condition)
        outcomes = [holds != is_negated for holds in outcomes]
        if isinstance(test, exp.Connector):
            for part in test.flatten():
                self.test(branch, part, outcomes)
            return
        for holds in outcomes:
            sentence = phrasing.declared_reason(self.vocabulary, branch, test, holds)
            if sentence is None and (sides := phrasing.compared_sides(test)):
                self.parts(branch, *sides)
            elif sentence is None:
                name = f"{'if' if holds else 'unless'} {phrasing.condition_name(test)}"
                self.vocabulary.lacking.add(f"{branch.model.name}: {name}")
            elif sentence:
                named = [exp.column(name) for name, _ in phrasing.PLACEHOLDER.findall(sentence)]
                unknown = [one.name for one in named if not branch.source_of(one) and one.name not in branch.outputs]
                self.vocabulary.lacking.update(f"{branch.model.name}: {{{name}}}" for name in unknown)
                is_about_text = isinstance(test, exp.Is) or any(part.is_string for part in test.walk())
                self.parts(branch, *([] if is_about_text or test.find(exp.Window) else _quantities(test)))
                if isinstance(test, exp.Column):
                    self.expression(branch, test, is_named=False)


def _quantities(test):
    return [] if isinstance(test, exp.Column) else list(test.find_all(exp.Column))


def lacking_words(rules):
    catalogue, vocabulary = Catalogue(rules), Vocabulary(Words.of("es"), rules, rules)
    reader = Reader(catalogue, vocabulary)
    for name in (*rules.models, *(INPUT_PREFIX + table for table in TABLES), PARAMETERS):
        vocabulary.title(name)
    for table in TABLES.values():
        for name in table.column_names:
            vocabulary.term(INPUT_PREFIX + table.name, name)
    for name in catalogue.parameter_names:
        vocabulary.term(PARAMETERS, name)
    for model in rules.models.values():
        for column in model.columns:
            vocabulary.term(model.name, column.name)
            is_figure = column.sql_type not in ("VARCHAR", "DATE") and column.name not in model.key
            if is_figure or (model.kept and not model.values and column.name not in (*model.key, "month")):
                reader.column(catalogue.table(model.name), column.name)
    return sorted(vocabulary.lacking)


def test_every_step_has_words(rules):
    assert lacking_words(rules) == []


def test_a_new_term_condition_or_function_is_found_to_lack_them(rules):
    terms = "select *, 1 as extra from pe, regimes"
    sql = f"select *, if(regime = 'x', ln(pe_cop_kwh), extra) as activation_cop_kwh from ({terms})"
    changed = replace(rules.models["scarcity_prices"], sql=sql)
    assert lacking_words(replace(rules, models={**rules.models, changed.name: changed})) == [
        "scarcity_prices: LN(pe_cop_kwh)",
        "scarcity_prices: extra",
        "scarcity_prices: if regime = 'x'",
        "scarcity_prices: unless regime = 'x'",
    ]


def test_each_description_formula_and_note_has_its_spanish(rules):
    for model in rules.models.values():
        written = {name for name in ("description", "formula", "note") if getattr(model, name)}
        assert {name for name, text in model.spanish.items() if text} == written, model.name


def test_each_declared_word_is_in_both_languages_with_the_same_blanks(rules):
    assert set(declared_words()) == {*rules.models, *(INPUT_PREFIX + name for name in TABLES), PARAMETERS, SHARED}
    for table, entries in declared_words().items():
        for name, entry in entries.items():
            assert (len(entry) in (2, 3) and all(entry)) or (not entry and " " in name), (table, name)
            assert len({frozenset(phrasing.PLACEHOLDER.findall(text)) for text in entry[:2]}) <= 1, (table, name)


def test_each_sentence_is_declared_once_in_both_languages_with_the_same_blanks():
    assert sum(map(len, text_files())) == len(Words.of("es").texts)
    for name, versions in (entry for texts in text_files() for entry in texts.items()):
        assert set(versions) == set(LANGUAGES), name
        blanks = {frozenset(field for _, field, *_ in Formatter().parse(text) if field) for text in versions.values()}
        assert len(blanks) == 1, name


def test_no_citation_keeps_an_english_word_in_spanish(rules):
    articles = [model.article for model in rules.models.values()] + [row["article"] for row in parameter_rows(rules)]
    spanish = " ".join(map(Words.of("es").citation, articles))
    assert set(re.findall(r"\b[a-z]{4,}\b", spanish)) & set(re.findall(r"\w+", " ".join(articles))) == {"arts"}
