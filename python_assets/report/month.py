"""One revision of a month, as a page in one language reads it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from python_assets.report.blocks import Record, Target, linked, rounded
from python_assets.results.summary import headline
from python_assets.rules import Model, Rules, load_rules
from python_assets.wording.vocabulary import Vocabulary
from python_assets.wording.words import Number, Words
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision, read_table

COP_PER_MILLION = 1_000_000


@dataclass(frozen=True)
class Month:
    workspace: Workspace
    revision: Revision
    rules: Rules  # those that the revision was built with
    words: Words

    @cached_property
    def figures(self) -> Record:
        return headline(self.revision)

    @cached_property
    def regime(self) -> str:
        return str(self.figures.get("regime") or self.rows("month_parameters")[0]["regime"])

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.words, self.rules, load_rules())

    def standing(self, model: Model) -> str:
        """In words, whether the model's rule is stated, a reading or reconstructed under this month's regime."""
        return self.words.term(model.standing_under(self.regime))

    def rows(self, table: str, most: int | None = None) -> list[Record]:
        if table not in self.revision.tables:
            return []
        return list(read_table(self.workspace, self.revision, table).slice(0, most).to_pylist())

    def figure(self, table: str, column: str, row: Mapping[str, Any] | None = None) -> Target:
        """The page that explains this figure. A table with one row a month needs no `row`."""
        key = {name: (row or {})[name] for name in self.rules.models[table].key if name != "month"}
        return Target("figure", f"{table}.{column}", key)

    def cell(self, table: str, row: Record, column: str, decimals: int | None = None) -> str:
        """A stored value as text. A figure links to its explanation."""
        words, value = self.words, row.get(column)
        if not isinstance(value, Number):
            return "" if value is None else words.label(column, value)
        text = words.label(column, value) if isinstance(value, bool) else rounded(words, column, value, decimals)
        return text if column in self.rules.models[table].key else linked(text, self.figure(table, column, row))


def rrt_millions(figures: Record) -> Number | None:
    return figures["rrt_cop"] / COP_PER_MILLION if "rrt_cop" in figures else None
