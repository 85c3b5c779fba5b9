"""The labels that results carry, in either language."""

from collections.abc import Iterable

from python_assets.results.law import Law
from python_assets.results.view import ResultView
from python_assets.wording.words import Words
from python_assets.workspace.revisions import ESTIMATED, Revision


def labels_of(words: Words, view: ResultView, month: str, tables: Iterable[str] | None = None) -> list[tuple[str, str]]:
    """Each with its reason. The month is stale if any of `tables` is, by default any at all."""
    revision = view.revisions[month]
    applies = {
        "preliminary": revision.preliminary,
        "scenario": bool(revision.scenario),
        "stale": bool(set(revision.tables if tables is None else tables) - view.current[month]),
        "provisional": revision.provisional,
        "xm_terms": revision.from_xm_terms,
        "estimated": bool(estimates := ", ".join(revision.tables_from(ESTIMATED))),
        "synthetic": revision.synthetic,
    }
    law, settings = Law.of(revision), "; ".join(revision.overrides.describe())
    details = {"name": revision.scenario, "settings": settings, "read_until": law.read_until}
    details |= {"through": revision.options.through, "tables": estimates}
    kinds = (*(kind for kind, holds in applies.items() if holds), *law.doubts)
    return [(words(f"mark_{kind}"), words(f"why_{kind}", **details)) for kind in kinds]


def revision_words(words: Words, revision: Revision) -> str:
    kind = "preliminary" if revision.preliminary else "scenario" if revision.scenario else "official"
    return words(f"revision_{kind}", number=revision.number, scenario=revision.scenario)
