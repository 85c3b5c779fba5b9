"""Whether a table's figures are computed, XM's or estimated."""

from python_assets.rules import Rules
from python_assets.workspace.revisions import Revision

COMPUTED = "computed"


def own_sources(revision: Revision, table: str) -> list[str]:
    return revision.sources.get(table) or [COMPUTED]


def sources_behind(rules: Rules, revision: Revision, table: str) -> dict[str, list[str]]:
    """The tables upstream of this one whose rows are not all computed, by their source, such as `published`."""
    behind: dict[str, list[str]] = {}
    for name in sorted(rules.upstream_of(table).intersection(revision.sources)):
        for source in revision.sources[name]:
            behind.setdefault(source, []).append(name)
    return behind


def describe_sources(behind: dict[str, list[str]]) -> str:
    return "; ".join(f"{source} {', '.join(tables)}" for source, tables in sorted(behind.items()))
