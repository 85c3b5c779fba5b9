"""The compiled rule set, and the questions asked of its graph."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import Any

from data_contracts import TABLES
from python_assets.errors import unknown_name

INPUT_PREFIX = "inputs."  # how `reads` names an input table
SELECTIONS = "selections"  # the folder of models that pick a month's rows from long-lived inputs
PARAMETERS = "parameters"  # the seed of dated constants
MONTH_PARAMETERS = "month_parameters"  # the one model that every revision has
LAW_READ_UNTIL = "law_read_until"  # these two parameters say how far the rules can be trusted
REGIME_MAY_CHANGE = "regime_may_change"


class CheckKind(StrEnum):
    """The folder of dbt_project/tests that a test is in."""

    GAP = "gaps"  # an input that the month needs is missing: the month is refused
    IDENTITY = "identities"  # our own results contradict each other: nothing is published
    WARNING = "warnings"  # an input looks wrong: the run goes on


@dataclass(frozen=True)
class ModelColumn:
    name: str
    sql_type: str
    description: str
    unit: str


@dataclass(frozen=True)
class Model:
    name: str
    subject: str  # its folder under dbt_project/models
    path: str
    description: str
    reads: list[str]
    key: list[str]
    sql: str = ""
    function: str = ""  # "module:name" of a Python rule, which has no SQL
    equations: dict[str, str] = field(default_factory=dict)  # by column, SQL that a Python rule's rows satisfy
    is_view: bool = False
    kept: bool = True  # stored in the month's revision
    result: bool = False  # part of the public interface, and a Dagster asset
    requires: list[str] = field(default_factory=list)  # input tables without which it is skipped, not refused
    in_parts: bool = False  # any one of `requires` is enough, and the figures that rest on the others are empty
    values: dict[str, str] = field(default_factory=dict)  # the figures it exists for, with their units
    labels: list[str] = field(default_factory=list)  # further columns that a reader needs beside them
    formula: str = ""
    article: str = ""
    standing: str | dict[str, str] = ""  # one for all regimes, or one for each
    note: str = ""
    spanish: dict[str, str] = field(default_factory=dict)  # its description, formula and note
    columns: list[ModelColumn] = field(default_factory=list)

    @property
    def main_columns(self) -> list[str]:
        return list(dict.fromkeys([*self.key, *self.values, *self.labels]))

    def emptied(self, reads: Iterable[str] = ()) -> "Model":
        nulls = ", ".join(f'cast(null as {column.sql_type}) as "{column.name}"' for column in self.columns)
        return replace(
            self, sql=f"select {nulls} where false", function="", reads=list(reads), is_view=True, kept=False
        )

    @property
    def documentation(self) -> str:
        """In Markdown, for Dagster's UI and dbt's docs."""
        facts = {"Formula": self.formula, "Article": self.article, "Standing": self.standing_text}
        paragraphs = (self.description, *(f"**{name}:** {text}" for name, text in facts.items() if text), self.note)
        return "\n\n".join(filter(None, paragraphs))

    def standing_under(self, regime: str) -> str:
        return self.standing if isinstance(self.standing, str) else self.standing.get(regime, self.standing_text)

    @property
    def standing_text(self) -> str:
        if isinstance(self.standing, str):
            return self.standing
        return "; ".join(f"{standing} under {regime}" for regime, standing in self.standing.items())


@dataclass(frozen=True)
class Check:
    name: str
    kind: CheckKind
    guards: str  # it runs whenever this model is built
    description: str
    reads: list[str]
    sql: str  # its rows are failures, each with its month


@dataclass(frozen=True)
class Seed:
    columns: dict[str, str]  # SQL types, by name
    rows: list[list[str | None]]

    def records(self) -> list[dict[str, str | None]]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]


@dataclass(frozen=True)
class Rules:
    document: bytes  # the JSON that all the rest was read from; a revision keeps it
    logic_sha256: str  # covers what computes a figure; dated parameters are tracked month by month instead
    functions_sql: str
    models: Mapping[str, Model]  # each after all that it reads
    checks: list[Check]
    seeds: Mapping[str, Seed]
    holidays: list[str]

    @classmethod
    def from_document(cls, document: bytes) -> "Rules":
        data: dict[str, Any] = json.loads(document)
        return cls(
            document=document,
            logic_sha256=data["logic_sha256"],
            functions_sql=data["functions_sql"],
            models={
                model["name"]: Model(**model | {"columns": [ModelColumn(**column) for column in model["columns"]]})
                for model in data["models"]
            },
            checks=[Check(**check | {"kind": CheckKind(check["kind"])}) for check in data["checks"]],
            seeds={name: Seed(**seed) for name, seed in data["seeds"].items()},
            holidays=data["holidays"],
        )

    @cached_property
    def document_sha256(self) -> str:
        return hashlib.sha256(self.document).hexdigest()

    @property
    def results(self) -> list[Model]:
        return [model for model in self.models.values() if model.result]

    @property
    def selections(self) -> list[str]:
        return [model.name for model in self.models.values() if model.subject == SELECTIONS]

    def kept_model(self, name: str) -> Model:
        if name not in self.models or not self.models[name].kept:
            raise unknown_name("result table", name, (model.name for model in self.results))
        return self.models[name]

    def without(self, skipped: Iterable[str]) -> "Rules":
        """The same rules, in which these models are empty, unchecked and not kept."""
        empty = {name: self.models[name].emptied(self._watched_when_skipped(name)) for name in skipped}
        checks = [check for check in self.checks if check.guards not in empty]
        return replace(self, models={**self.models, **empty}, checks=checks) if empty else self

    def _watched_when_skipped(self, name: str) -> list[str]:
        """What a skipped model still counts as reading, so that its results go stale once its inputs are loaded."""
        watched = []
        for table in self.models[name].requires:
            own = self._bases[name].intersection(self.selections)
            selections = sorted(each for each in own if INPUT_PREFIX + table in self.models[each].reads)
            # In a table of periods, only the rows in force in the month matter, and its selection holds those.
            is_selected = selections and table in TABLES and TABLES[table].holds_periods
            watched += selections if is_selected else [INPUT_PREFIX + table, *selections]
        return watched

    def checks_of(self, names: Iterable[str]) -> list[Check]:
        guarded = set(names)
        return [check for check in self.checks if check.guards in guarded]

    def needed_for(self, names: Iterable[str]) -> list[str]:
        """These models and all that they and their checks read, in building order."""
        reached = self._reach(names, through_selections=True)
        return [name for name in self.models if name in reached]

    def upstream_of(self, name: str) -> set[str]:
        """All that its figures are computed from. What only its checks read is left out."""
        reached, waiting = set[str](), list(self.models[name].reads)
        while waiting:
            if (read := waiting.pop()) not in reached:
                reached.add(read)
                waiting += self.models[read].reads if read in self.models else []
        return reached

    def inputs_of(self, names: Iterable[str]) -> list[str]:
        reached = self._reach(names, through_selections=True)
        return sorted(name.removeprefix(INPUT_PREFIX) for name in reached if name.startswith(INPUT_PREFIX))

    def public_reads(self, model: Model) -> list[str]:
        """The nearest results and inputs that a model rests on, looking through intermediate models."""
        public, seen, waiting = set[str](), set[str](), list(model.reads)
        while waiting:
            name = waiting.pop()
            if name.startswith(INPUT_PREFIX) or (name in self.models and self.models[name].result):
                public.add(name)
            elif name in self.models and name not in seen:
                seen.add(name)
                waiting += self.models[name].reads
        return sorted(public)

    def basis_of(self, names: Iterable[str]) -> frozenset[str]:
        """The selections and inputs whose content decides these models."""
        return frozenset().union(*(self._bases[name] for name in names))

    @cached_property
    def _bases(self) -> dict[str, frozenset[str]]:
        selections = set(self.selections)
        return {
            model: frozenset(
                name
                for name in self._reach([model], through_selections=False)
                if name in selections or name.startswith(INPUT_PREFIX)
            )
            for model in self.models
        }

    @cached_property
    def _reads(self) -> dict[str, list[str]]:
        reads = {name: list(model.reads) for name, model in self.models.items()}
        for check in self.checks:
            reads[check.guards] += check.reads
        return reads

    def _reach(self, names: Iterable[str], *, through_selections: bool) -> set[str]:
        reached, waiting = set[str](), list(names)
        while waiting:
            name = waiting.pop()
            if name in reached:
                continue
            reached.add(name)
            if name in self.models and (through_selections or self.models[name].subject != SELECTIONS):
                waiting += self._reads[name]
        return reached
