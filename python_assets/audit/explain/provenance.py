"""Fills in a figure's table and key, its legal basis, and the file, parameter or scenario that supplies it."""

import json
from typing import Any

from sqlglot import exp

from data_contracts import TABLES, Table
from data_contracts.model import ORIGIN_COLUMNS
from python_assets.audit.explain.figure import Basis, Figure, Origin
from python_assets.audit.explain.formula import Formula
from python_assets.audit.explain.tracer import Row, Scope, Tracer
from python_assets.audit.model_sql import Relation
from python_assets.overrides.overlay import OFFICIAL_SQL
from python_assets.rules.model import INPUT_PREFIX, MONTH_PARAMETERS, PARAMETERS, Model
from python_assets.rules.parameters import is_in_force, parameter_rows


class Provenance:
    def __init__(self, tracer: Tracer) -> None:
        self.catalogue, self.rules, self.revision = tracer.catalogue, tracer.catalogue.rules, tracer.database.revision
        self.tracer = tracer
        self._homes: dict[Figure, Row] = {}  # by figure, the last stored row that it was followed to
        self._overlaid = set(json.loads(self.rules.document).get(OFFICIAL_SQL, ())) if self.revision.scenario else set()
        self.regime = tracer.database.fetch(f"select regime from {tracer.database.open(MONTH_PARAMETERS)}")[0][0]

    def record_row(self, figure: Figure, row: Row, column: str) -> bool:
        """Notes the row that the figure was followed to. Returns whether the trace ends there."""
        relation = row.relation
        if self.catalogue.is_parameter(relation, column):
            self._parameter(figure, column)
        elif table := _input_table(relation):
            self._input(figure, table, row, column)
        elif model := relation.table_model:
            _locate(figure, row, column)
            self._homes[figure] = row
            figure.labels = _labels(row, column)
            self.describe(figure, model, column)
            if not self.catalogue.is_opaque(relation, column):
                return False
            figure.kind = "function"
            figure.remarks.append(f"computed by {model.function} from {', '.join(model.reads)}")
            self.cite(figure, model)
        elif relation.steps:
            return False
        else:
            figure.kind, figure.table, figure.column, figure.key, figure.labels = "constant", "", "", {}, {}
            figure.remarks.append(f"from {relation.name}")
        return True

    def inherit(self, term: Figure, parent: Figure) -> None:
        """Gives a term its parent's table and key if it is stored in the same row, as most terms are."""
        if home := self._homes.get(parent):
            self._homes[term] = home
            if term.name in home.values and home.values[term.name] == term.value and term.name != parent.column:
                _locate(term, home, term.name)

    def is_override(self, scope: Scope, node: exp.Expr) -> bool:
        """A scenario sets a value by wrapping a table in `select * replace (if(matches, value, column) ...)`."""
        is_replacement = isinstance(node, exp.If) and node.find_ancestor(exp.Star) is not None
        return is_replacement and scope.branch.model.name in self._overlaid

    def is_set_by_scenario(self, figure: Figure, scope: Scope, node: exp.Expr) -> bool:
        is_added_row = not scope.sources and scope.branch.model.name in self._overlaid
        if not is_added_row and not (self.is_override(scope, node) and Formula(self.tracer, scope).value(node.this)):
            return False
        figure.kind = "scenario"
        figure.remarks.append(f"set by scenario {self.revision.scenario}")
        return True

    def describe(self, figure: Figure, model: Model, name: str) -> None:
        """Keeps the first description found, which is that of the formula that uses the figure."""
        for column in model.columns:
            if column.name == name:
                figure.description, figure.unit = figure.description or column.description, column.unit or figure.unit

    def basis_of(self, model: Model) -> Basis | None:
        standing = model.standing_under(self.regime)
        return Basis(model.article, standing, model.formula, model.note) if model.article else None

    def cite(self, figure: Figure, model: Model) -> None:
        """A figure that the model's legal formula defines gets that formula. Any other gets only the article."""
        figure.basis = basis = self.basis_of(model)
        if basis and not (figure.table == model.name and figure.column in (model.values or [figure.column])):
            figure.basis = Basis(basis.article, basis.standing)

    def kind_of(self, member: Scope) -> str:
        """Equal for the rows of a sum that have the same labels."""
        return repr(_labels(row, "")) if (row := member.first_source) else ""

    def identify(self, figure: Figure, member: Scope) -> None:
        """Gives a row of a sum the key of its first source. Tracing it further may replace that with a finer one."""
        if row := member.first_source:
            figure.key, figure.labels = _key(row), _labels(row, "")

    def _parameter(self, figure: Figure, name: str) -> None:
        month = self.revision.month
        figure.kind, figure.table, figure.column, figure.key, figure.labels = "parameter", PARAMETERS, name, {}, {}
        for row in parameter_rows(self.rules):
            if row["name"] == name and is_in_force(row, month):
                figure.unit, figure.description = row["unit"] or "", row["description"] or ""
                figure.basis = Basis(row["article"] or "", row["standing"] or "")
                figure.labels = {"valid_from": row["valid_from"], "valid_to": row["valid_to"]}
                return
        figure.remarks.append(f"not in force in {month}")

    def _input(self, figure: Figure, table: Table, row: Row, column: str) -> None:
        _locate(figure, row, column)
        declared = table.column(column) if column in table.column_names else None
        if declared:
            figure.description, figure.unit = figure.description or declared.description, declared.unit or figure.unit
        figure.kind, figure.labels = "input", {}
        file, sha256, line = (row.values[name] for name in ORIGIN_COLUMNS)
        figure.origin = Origin(table.name, file, line, sha256, row.values.get("version"))


def _input_table(relation: Relation) -> Table | None:
    return TABLES[relation.name.removeprefix(INPUT_PREFIX)] if relation.name.startswith(INPUT_PREFIX) else None


def _locate(figure: Figure, row: Row, column: str) -> None:
    figure.table, figure.column, figure.key = row.relation.name.removeprefix(INPUT_PREFIX), column, _key(row)


def _key(row: Row) -> dict[str, Any]:
    relation = row.relation
    if table := _input_table(relation):
        return {name: row.values[name] for name in table.key or table.merged_by}
    if model := relation.table_model:
        return {name: row.values[name] for name in model.key if name != "month"}
    return {
        name: value
        for name, value in row.values.items()
        if name != "month" and (name in ("date", "hour") or isinstance(value, str))
    }


def _labels(row: Row, column: str) -> dict[str, Any]:
    """The row's text columns and true flags, such as its agent or its outcome."""
    model = row.relation.table_model
    if model is None:
        return {}
    return {
        name: value
        for name, value in row.values.items()
        if name not in (*model.key, "month", column)
        and (isinstance(value, str) or (value is True and name in model.labels))
    }
