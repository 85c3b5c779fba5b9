"""A revision's name, and its labels (STALE, SYNTHETIC...), in either language."""

from collections.abc import Iterable

from python_assets.results.notices import Law
from python_assets.results.view import ResultView
from python_assets.wording.words import Words
from python_assets.workspace.revisions import ESTIMATED, Revision


def labels_of(words: Words, view: ResultView, month: str, tables: Iterable[str] | None = None) -> list[tuple[str, str]]:
    """Each label with its reason. Only `tables` count towards STALE; by default, all do."""
    revision = view.revisions[month]
    law, settings = Law.of(revision), "; ".join(revision.overrides.describe())
    applies = {
        "preliminary": revision.preliminary,
        "scenario": bool(revision.scenario),
        "stale": bool(set(revision.tables if tables is None else tables) - view.current[month]),
        "provisional": revision.provisional,
        "xm_terms": revision.from_xm_terms,
        "estimated": bool(estimates := ", ".join(revision.tables_from(ESTIMATED))),
        "synthetic": revision.synthetic,
        "law_not_read": bool(law.read_until),
        "regime_in_doubt": law.regime_may_change,
    }
    details = {"name": revision.scenario, "settings": settings, "read_until": law.read_until}
    details |= {"through": revision.options.through, "tables": estimates}
    return [(words(f"mark_{kind}"), words(f"why_{kind}", **details)) for kind, holds in applies.items() if holds]


def revision_words(words: Words, revision: Revision) -> str:
    kind = "preliminary" if revision.preliminary else "scenario" if revision.scenario else "official"
    return words(f"revision_{kind}", number=revision.number, scenario=revision.scenario)
