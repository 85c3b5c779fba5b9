"""A page's address: /LANGUAGE/MONTH/REVISION/PAGE/NAME?KEY. It names its revision, so its figures never change."""

import re
from pathlib import Path
from urllib.parse import quote, urlencode

from python_assets.audit.explain.formula import plain
from python_assets.report.blocks import Target
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision

REVISION = re.compile(r"(?:(?P<preliminary>preliminary)-|scenario-(?P<scenario>.+)-)?r(?P<number>[0-9]{1,6})")
MONTH_PAGE = Target("")


class NotFound(Exception):
    """No page has this address."""


def revision_slug(revision: Revision) -> str:
    owner = f"scenario-{revision.scenario}-" if revision.scenario else "preliminary-" * revision.preliminary
    return f"{owner}r{revision.number}"


def parse_slug(root: Path, slug: str) -> tuple[Workspace, int]:
    match, official = REVISION.fullmatch(slug), Workspace.open(root)
    if not match or match["scenario"] not in (None, *official.scenario_names()):
        raise NotFound
    return Workspace.open(root, match["scenario"], bool(match["preliminary"])), int(match["number"])


def address(language: str, revision: Revision, target: Target = MONTH_PAGE) -> str:
    parts = [language, revision.month, revision_slug(revision), target.page, target.name]
    query = urlencode({name: plain(value) for name, value in target.query.items()})
    return "".join(f"/{quote(part, safe='')}" for part in parts if part) + (f"?{query}" if query else "")
