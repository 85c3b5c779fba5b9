"""The table of articles names what exists, and everything that exists; and standings cover the law in force."""

import re

from python_assets.rules.parameters import parameter_rows
from python_assets.studies.catalogue import study_kinds
from tests.support.reference import ROOT


def named_in(page):
    rows = [line for line in (ROOT / "docs" / page).read_text(encoding="utf-8").splitlines() if line.startswith("|")]
    return {name for name in re.findall(r"`([^`]+)`", "\n".join(rows)) if not name.startswith("--")}


def test_every_result_and_every_study_of_an_article_is_listed(rules):
    named = named_in("reference/articles.md")
    studies = {f"solve {kind.name}" for kind in study_kinds()} - {"solve renewable-enficc"}  # XM's practice: no article
    assert {model.name for model in rules.results} | studies <= named <= set(rules.models) | studies


def test_a_standing_given_by_regime_names_the_regime_in_force(rules):
    (in_force,) = (row["value"] for row in parameter_rows(rules) if row["name"] == "regime" and not row["valid_to"])
    by_regime = [model for model in rules.models.values() if isinstance(model.standing, dict)]
    assert by_regime
    assert [model.name for model in by_regime if in_force not in model.standing and "by_party/" not in model.path] == []
