"""Nothing missing becomes a silent zero: every gap and warning check, made to fail."""

import re

import pytest

from python_assets.engine.skipping import skipped_models
from python_assets.rules import CheckKind
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import settled_months
from tests.dbt_project import faulty_linked_inputs, faulty_published_inputs  # noqa: F401  (they add to the lists)
from tests.dbt_project.faulty_inputs import GAPS, WARNINGS
from tests.support.market import Market, settle_markets
from tests.support.settling import run

SOUND = "2017-06"


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    markets = [fault.market() for fault in (*GAPS, *WARNINGS) if not fault.options]
    return settle_markets(tmp_path_factory.mktemp("gaps"), *markets, Market(SOUND))


def expected_sentences(fault):
    return sorted(sentence for sentences in fault.sentences.values() for sentence in sentences)


def failed_checks(outcome):
    return {check for check, rows in outcome.failing_rows.items() if rows}


@pytest.mark.parametrize("fault", GAPS, ids=lambda fault: fault.name)
def test_a_month_is_refused_with_all_its_gaps_named_at_once(settled, tmp_path, fault):
    if fault.options:
        settled = settle_markets(tmp_path, fault.market(), **fault.options)
    outcome = settled.outcomes[fault.month]
    assert outcome.state == "refused"
    assert sorted(outcome.problems) == expected_sentences(fault)
    assert failed_checks(outcome) == set(fault.sentences)
    assert fault.month not in settled_months(settled.workspace)


@pytest.mark.parametrize("fault", WARNINGS, ids=lambda fault: fault.name)
def test_a_warning_is_kept_with_the_published_month(settled, tmp_path, fault):
    if fault.options:
        settled = settle_markets(tmp_path, fault.market(), **fault.options)
    outcome = settled.outcomes[fault.month]
    assert outcome.state == "published"
    assert sorted(outcome.revision.warnings) == expected_sentences(fault)
    assert failed_checks(outcome) == set(fault.sentences)


def test_a_sound_month_passes_every_check_beside_refused_ones(settled, rules):
    outcome = settled.outcomes[SOUND]
    assert outcome.state == "published"
    skipped = skipped_models(rules, latest_load(settled.workspace), SOUND)
    assert outcome.failing_rows == {check.name: 0 for check in rules.checks if check.guards not in skipped}


@pytest.mark.parametrize(("kind", "faults"), [(CheckKind.GAP, GAPS), (CheckKind.WARNING, WARNINGS)])
def test_every_problem_that_a_check_can_report_has_a_case(rules, kind, faults):
    checks = [check for check in rules.checks if check.kind is kind]
    assert {check.name for check in checks} == {name for fault in faults for name in fault.sentences}
    for check in checks:
        tested = " ".join(sentence for fault in faults for sentence in fault.sentences.get(check.name, ()))
        literals = re.findall(r"'([^']*)'", re.sub(r"--.*", "", check.sql))
        assert [text for text in literals if " " in text.strip() and text not in tested] == [], check.name


def test_a_selection_needs_only_the_inputs_of_what_it_builds(tmp_path):
    market = Market("2019-06")
    for table in ("spot_prices", "demand", "availability", "real_generation", "exchange_rates"):
        market.drop(table)

    prices = settle_markets(tmp_path, market, select=["pep"])
    assert prices.one("pep")["pep_cop_kwh"] == 300

    daily = run(prices.workspace, market.month, ["oef_daily"])
    assert daily.problems == ["demand: hours are missing: 2019-06-01 to 2019-06-30."]


def test_a_quiet_month_settles_without_the_inputs_it_can_spare_and_lists_them(tmp_path):
    settled = settle_markets(tmp_path, Market("2019-06").drop("ideal_generation").drop("spot_purchases"))
    assert settled.one("cere")["cere_cop_kwh"] == 40
    optional = {"backing_contracts", "oef_sales", "ddv", "exports", "rationing", "demand_response", "ndc_spot_sales"}
    assert optional <= set(settled.outcomes["2019-06"].revision.not_supplied)
