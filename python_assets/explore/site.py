"""What a page is given and returns: the whole workspace (`Site`), one request (`Visit`), and the `Page`."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from python_assets.audit.explain.formula import plain
from python_assets.audit.explain.request import find_rows, open_tracer
from python_assets.audit.explain.tracer import Tracer
from python_assets.audit.model_sql import Relation
from python_assets.explore.addresses import MONTH_PAGE, NotFound, address, parse_slug
from python_assets.report.blocks import Card, Record, Section, Target
from python_assets.report.month import Month
from python_assets.results.view import ResultView
from python_assets.rules import load_rules
from python_assets.rules.model import INPUT_PREFIX
from python_assets.wording.vocabulary import Vocabulary
from python_assets.wording.words import Words
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision, read_revision, revision_numbers, settled_months

REVISIONS_KEPT_OPEN = 3


@dataclass(frozen=True)
class Page:
    title: str
    sections: Sequence[Section] = ()
    cards: Sequence[Card] = ()
    template: str = "page.html.j2"
    context: Mapping[str, Any] = field(default_factory=dict)  # further variables for the template


class Site:
    """A revision never changes, so the last few stay open with the tables that they have read."""

    def __init__(self, root: Path, name: str) -> None:
        self.root, self.name, self.rules = root, name, load_rules()
        self._open: dict[tuple[Any, ...], tuple[ExitStack, Tracer]] = {}
        self._views: dict[tuple[Any, ...], ResultView] = {}

    def close(self) -> None:
        while self._open:
            self._open.popitem()[1][0].close()

    def workspaces(self) -> list[Workspace]:
        official = Workspace.open(self.root)
        scenarios = [Workspace.open(self.root, name) for name in official.scenario_names()]
        return [official, Workspace.open(self.root, preliminary=True), *scenarios]

    def months(self) -> list[str]:
        return sorted({month for workspace in self.workspaces() for month in settled_months(workspace)})

    def revisions(self, month: str) -> list[Revision]:
        return [
            read_revision(workspace, month, number)
            for workspace in self.workspaces()
            for number in reversed(revision_numbers(workspace, month))
        ]

    def find(self, month: str, slug: str) -> tuple[Workspace, Revision]:
        workspace, number = parse_slug(self.root, slug)
        if month not in settled_months(workspace) or number not in revision_numbers(workspace, month):
            raise NotFound
        return workspace, read_revision(workspace, month, number)

    def view(self, workspace: Workspace, revision: Revision) -> ResultView:
        """Kept until the next load, as finding out whether a revision is stale takes time."""
        key = (workspace, revision.month, revision.number, *workspace.loads.numbers()[-1:])
        if key not in self._views:
            self._views[key] = ResultView.open(workspace, self.rules, [revision.month], revision.number)
        return self._views[key]

    def tracer(self, workspace: Workspace, revision: Revision) -> Tracer:
        key = (workspace, revision.month, revision.number, revision.published_at)
        if key not in self._open:
            held = ExitStack()
            self._open[key] = held, held.enter_context(open_tracer(workspace, revision))
        self._open[key] = self._open.pop(key)  # moves it to the end, so the least recently used is first
        if len(self._open) > REVISIONS_KEPT_OPEN:
            self._open.pop(next(iter(self._open)))[0].close()
        return self._open[key][1]


@dataclass(frozen=True)
class Visit:
    """One request for a page of a revision."""

    site: Site
    words: Words
    workspace: Workspace
    revision: Revision
    name: str  # the last part of the address
    query: Mapping[str, str]

    @cached_property
    def tracer(self) -> Tracer:
        return self.site.tracer(self.workspace, self.revision)

    @cached_property
    def month(self) -> Month:
        return Month(self.workspace, self.revision, self.tracer.catalogue.rules, self.words)

    @property
    def vocabulary(self) -> Vocabulary:
        return self.month.vocabulary

    @property
    def selection(self) -> dict[str, str]:
        """The query's COLUMN=VALUE pairs, without the page's own options, which begin with an underscore."""
        return {name: value for name, value in self.query.items() if not name.startswith("_")}

    def address(self, target: Target = MONTH_PAGE) -> str:
        return address(self.words.language, self.revision, target)

    def number(self, name: str, default: int) -> int:
        text = self.query.get(name, str(default))
        if not (text.isascii() and text.isdecimal() and len(text) < 10 and int(text) > 0):
            raise NotFound
        return int(text)

    def has(self, table: str) -> bool:
        """Whether the table can be shown. A model that is never stored can, as it is computed on demand."""
        if table.startswith(INPUT_PREFIX):
            return table.removeprefix(INPUT_PREFIX) in self.revision.inputs and bool(self._columns(table))
        model = self.month.rules.models.get(table)
        return model is not None and (table in self.revision.tables or not model.kept)

    def _columns(self, table: str) -> list[str]:
        return self.tracer.catalogue.table(table).columns

    def relation(self, table: str) -> Relation:
        if not self.has(table) or not set(self.selection) <= set(self._columns(table)):
            raise NotFound
        return self.tracer.catalogue.table(table)

    def rows(self, table: str, **wanted: Any) -> list[Record]:
        if not self.has(table):
            return []
        typed = {name: plain(value) for name, value in wanted.items()}
        return [row.values for row in find_rows(self.tracer, self.tracer.catalogue.table(table), typed)]
