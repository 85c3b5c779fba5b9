"""What every model must declare."""

from dataclasses import replace
from itertools import pairwise
from pathlib import PurePosixPath

import pytest

from data_contracts import TABLES
from python_assets.months import FIRST_MONTH
from python_assets.rules.columns import describe_columns
from python_assets.rules.conventions import require_check_meta, require_model_meta
from python_assets.rules.model import INPUT_PREFIX, PARAMETERS, SELECTIONS

STANDINGS = {"stated", "reading", "reconstructed"}


def test_every_result_and_formula_has_units_an_article_and_a_standing(rules):
    for model in (model for model in rules.models.values() if model.result or model.values):
        standings = set(model.standing.values()) if isinstance(model.standing, dict) else {model.standing}
        assert model.formula and model.article and model.values, model.name
        assert standings <= STANDINGS, model.name


def test_every_column_is_described(rules):
    blank = [f"{model.name}.{c.name}" for model in rules.models.values() for c in model.columns if not c.description]
    assert blank == []


@pytest.fixture
def written(rules):
    return {model.name: {c.name: c.description for c in model.columns} for model in rules.models.values()}


def test_a_gap_check_that_could_not_be_reported_does_not_compile(rules, written):
    gap = next(check for check in rules.checks if check.name == "cere_inputs")
    with pytest.raises(SystemExit, match=r"tests/gaps/cere_inputs\.sql must also return input, problem"):
        describe_columns(replace(rules, checks=[replace(gap, sql="select month from cere")]), written)


@pytest.mark.parametrize(
    ("path", "guards", "cause"),
    [
        ("tests/gaps/a.sql", None, "must name the model that it guards"),
        ("tests/gaps/a.sql", "cerre", "must name the model that it guards"),
        ("tests/a.sql", "cere", "must be a SQL file in tests/gaps, tests/identities, tests/warnings"),
    ],
)
def test_a_check_that_would_never_run_does_not_compile(path, guards, cause):
    with pytest.raises(SystemExit, match=f"{path} .*{cause}"):
        require_check_meta(PurePosixPath(path), guards, ["cere"])


@pytest.mark.parametrize(("meta", "cause"), [([], "with its key"), (["key", "formulas"], "under meta: formulas")])
def test_a_model_with_missing_or_misspelt_meta_does_not_compile(meta, cause):
    with pytest.raises(SystemExit, match=cause):
        require_model_meta(PurePosixPath("models/a.sql"), meta)


def test_a_column_whose_sources_are_described_differently_needs_its_own_description(rules, written):
    del written["agent_statements"]["amount_cop"]  # It reads amounts paid to a party and to an agent.
    with pytest.raises(SystemExit, match=r"agent_statements\.sql reads describe amount_cop in different ways"):
        describe_columns(rules, written)


def test_money_that_moves_is_decimal(rules):
    for model in rules.results:
        for column in (column for column in model.columns if model.values.get(column.name) == "COP"):
            assert column.sql_type == "DECIMAL(18,2)", f"{model.name}.{column.name}"


def test_only_selections_read_long_lived_inputs(rules):
    """Any other reader would make every month stale at each load of that input."""
    long_lived = {INPUT_PREFIX + table.name for table in TABLES.values() if not table.stored_by_month}
    readers = [*(model for model in rules.models.values() if model.subject != SELECTIONS), *rules.checks]
    assert [reader.name for reader in readers if (long_lived | {PARAMETERS}) & set(reader.reads)] == []


def test_parameters_are_cited_and_never_overlap(rules):
    records = sorted(rules.seeds[PARAMETERS].records(), key=lambda row: (row["name"], row["valid_from"]))
    assert all(row["article"] and row["standing"] in STANDINGS for row in records)
    assert min(row["valid_from"] for row in records if row["name"] == "regime") == FIRST_MONTH
    for earlier, later in pairwise(records):
        assert earlier["name"] != later["name"] or earlier["valid_to"] < later["valid_from"]
