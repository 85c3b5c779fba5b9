"""The columns of other tables that a model's column rests on."""

from collections.abc import Iterable, Iterator

from sqlglot import exp

from data_contracts.model import ORIGIN_COLUMNS
from python_assets.audit.model_sql import Branch, Catalogue, Relation
from python_assets.rules.model import PARAMETERS

VALUE = "value"  # it is in the column's formula
ROWS = "rows"  # it only filters, joins or groups the rows

Sources = dict[str, str]  # VALUE or ROWS, by table.column


class ColumnSources:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._of_column: dict[tuple[Relation, str], Sources] = {}
        self._of_rows: dict[Branch, Sources] = {}

    def of(self, relation: Relation, column: str) -> Sources:
        if (relation, column) not in self._of_column:
            self._of_column[relation, column] = self._find(relation, column)
        return self._of_column[relation, column]

    def _find(self, relation: Relation, column: str) -> Sources:
        if self.catalogue.is_parameter(relation, column):
            return {f"{PARAMETERS}.{column}": VALUE}
        if relation.model and self.catalogue.is_opaque(relation, column):  # Python may use all that it is given
            tables = [self.catalogue.table(name) for name in relation.model.reads]
            return {f"{table.name}.{name}": VALUE for table in tables for name in table.columns}
        parts = []
        for branch in self.catalogue.branches(relation):
            parts += [self._read_by(branch, branch.expression(column)), self._choosing_rows(branch)]
        return _merged(parts)

    def _read_by(self, branch: Branch, expression: exp.Expr) -> Sources:
        parts = []
        windows = [window for window in branch.select.args.get("windows") or [] if expression.find(exp.Window)]
        for column in (column for part in (expression, *windows) for column in part.find_all(exp.Column)):
            if (inner := self._subquery_source(branch, column)) is not None:
                parts.append(self._of_source(inner, column.name))
            elif alias := branch.source_of(column):
                parts.append(self._of_source(branch.sources[alias], column.name))
            elif (earlier := branch.outputs.get(column.name)) is not None and earlier is not expression:
                parts.append(self._read_by(branch, earlier))
        return _merged(parts)

    def _subquery_source(self, branch: Branch, column: exp.Column) -> Relation | None:
        select = column.parent_select
        if select is None or select is branch.select:
            return None
        for table in select.find_all(exp.Table):
            relation = self.catalogue.source(table, branch.model, branch.visible, branch.ctes)
            if column.table in ("", table.alias_or_name) and column.name in relation.columns:
                return relation
        return None

    def _of_source(self, source: Relation, column: str) -> Sources:
        if source.steps is not None:
            return self.of(source, column)
        return {} if column in ORIGIN_COLUMNS else {f"{source.name}.{column}": VALUE}

    def _choosing_rows(self, branch: Branch) -> Sources:
        """The columns that decide which rows the SELECT has."""
        if branch not in self._of_rows:
            parts = [self._read_by(branch, condition) for condition in _conditions(branch)]
            parts += [self._choosing_rows(step) for source in branch.sources.values() for step in source.steps or []]
            self._of_rows[branch] = dict.fromkeys(_merged(parts), ROWS)
        return self._of_rows[branch]


def _conditions(branch: Branch) -> Iterator[exp.Expr]:
    yield from filter(None, map(branch.clause, ("where", "having", "qualify")))
    yield from branch.group_keys
    for join in branch.select.args.get("joins") or []:
        yield from filter(None, [join.args.get("on")])
        for shared in join.args.get("using") or []:
            yield from (exp.column(shared.name, alias) for alias in branch.sources)


def _merged(parts: Iterable[Sources]) -> Sources:
    merged: Sources = {}
    for part in parts:
        merged |= {name: kind for name, kind in part.items() if merged.get(name) != VALUE}
    return merged
