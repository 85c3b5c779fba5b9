"""The table of articles names what exists, and everything that exists."""

import re

from python_assets.studies.catalogue import study_kinds
from tests.support.reference import ROOT


def named_in(page):
    rows = [line for line in (ROOT / "docs" / page).read_text(encoding="utf-8").splitlines() if line.startswith("|")]
    return {name for name in re.findall(r"`([^`]+)`", "\n".join(rows)) if not name.startswith("--")}


def test_every_result_and_every_study_of_an_article_is_listed(rules):
    named = named_in("reference/articles.md")
    studies = {f"solve {kind.name}" for kind in study_kinds()} - {"solve renewable-enficc"}  # XM's practice: no article
    assert {model.name for model in rules.results} | studies <= named <= set(rules.models) | studies
