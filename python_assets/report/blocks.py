"""What a page is made of, and the stored month that fills it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import pyarrow as pa

from data_contracts import TABLES
from python_assets.results.stored_inputs import rows_in_force
from python_assets.results.stored_rules import stored_rules
from python_assets.results.summary import headline
from python_assets.results.view import read_table
from python_assets.rules import Model, Rules, load_rules
from python_assets.wording.vocabulary import Vocabulary
from python_assets.wording.words import Words
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import piece_path
from python_assets.workspace.objects import read_rows
from python_assets.workspace.revisions import Revision

Record = dict[str, Any]


@dataclass(frozen=True)
class Target:
    """What a cell stands for. `cxc explore` makes a link of it."""

    page: str  # figure, table, agent, rule or line
    name: str = ""
    query: Mapping[str, Any] = field(default_factory=dict)


class Cell(str):
    target: Target | str | None = None  # text is an address already made


class Numeral(Cell):
    """A number already written out, which a table aligns right."""


def linked(text: str, target: Target | str) -> Cell:
    cell = Numeral(text) if isinstance(text, Numeral) else Cell(text)
    cell.target = target
    return cell


@dataclass(frozen=True)
class Card:
    label: str
    value: str
    unit: str = ""
    note: str = ""


@dataclass(frozen=True)
class Paragraph:
    text: str
    is_aside: bool = False


@dataclass(frozen=True)
class Chart:
    name: str
    title: str
    figure: dict[str, Any]  # as plotly.js takes it


@dataclass(frozen=True)
class Grid:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str | list[Cell]]]
    is_folded: bool = False
    notes: Sequence[str] = ()
    marked_row: int | None = None


Block = Paragraph | Chart | Grid


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    blocks: Sequence[Block] = field(default_factory=list)


@dataclass(frozen=True)
class Month:
    workspace: Workspace
    revision: Revision
    rules: Rules  # those that it was built with

    @classmethod
    def all_of(cls, workspace: Workspace, revisions: Sequence[Revision]) -> "list[Month]":
        samples = {revision.rules_sha256: revision for revision in revisions}
        rules = {sha256: stored_rules(workspace, revision) for sha256, revision in samples.items()}
        return [cls(workspace, revision, rules[revision.rules_sha256]) for revision in revisions]

    @cached_property
    def figures(self) -> Record:
        return headline(self.revision)

    @cached_property
    def regime(self) -> str:
        return str(self.figures.get("regime") or self.rows("month_parameters")[0]["regime"])

    def standing(self, model: Model) -> str:
        return model.standing_under(self.regime)

    def figure(self, table: str, column: str, row: Mapping[str, Any] | None = None) -> Target:
        key = {name: (row or {})[name] for name in self.rules.models[table].key if name != "month"}
        return Target("figure", f"{table}.{column}", key)

    def vocabulary(self, words: Words) -> Vocabulary:
        return Vocabulary(words, self.rules, load_rules())

    def rows(self, table: str, most: int | None = None) -> list[Record]:
        if table not in self.revision.tables:
            return []
        return list(read_table(self.workspace, self.revision, table).slice(0, most).to_pylist())

    def totals(self, table: str, column: str, by: list[str]) -> list[Record]:
        """Each group's sum, as COLUMN_sum."""
        if table not in self.revision.tables:
            return []
        rows = read_table(self.workspace, self.revision, table)
        return list(rows.group_by(by).aggregate([(column, "sum")]).to_pylist())

    def input_files(self, table: str) -> list[str]:
        """Only where versions compete does it take a query to tell which rows were in force."""
        piece = self.revision.inputs[table]
        rows = (
            self.input_rows(table)
            if piece.versions
            else read_rows(piece_path(self.workspace, table, piece), ["source_file"])
        )
        return sorted(rows["source_file"].unique().to_pylist())

    def input_rows(self, table: str) -> pa.Table:
        """The rows and versions that the revision was built from."""
        piece = self.revision.inputs.get(table)
        return rows_in_force(self.workspace, TABLES[table], piece, self.revision.options.up_to_version)
