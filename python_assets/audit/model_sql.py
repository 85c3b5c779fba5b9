"""Each model's SQL as a graph of relations: which SELECT defines each column, and from which sources."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import sqlglot
from sqlglot import exp

from data_contracts import TABLES
from data_contracts.model import ORIGIN_COLUMNS
from python_assets.duck import identifier
from python_assets.rules.model import INPUT_PREFIX, PARAMETERS, SELECTIONS, Model, Rules
from python_assets.rules.parameters import parameter_rows
from python_assets.rules.queries import RUN_COLUMNS

DIALECT = "duckdb"


@dataclass(eq=False)
class Relation:
    """A table, or a step (a CTE or a subquery) inside a model."""

    name: str
    columns: list[str]
    model: Model | None = None  # the model that it is, or is a step of
    steps: "list[Branch] | None" = None  # None for a table, whose SQL `Catalogue.branches` parses on demand

    @property
    def table_model(self) -> Model | None:
        """The model, if this is its own table and not one of its steps."""
        return self.model if self.steps is None else None


@dataclass(eq=False)
class Branch:
    """One SELECT. A union has several."""

    select: exp.Select
    model: Model
    sources: dict[str, Relation]  # by alias
    outputs: dict[str, exp.Expr]  # by the name that the SELECT gives them, with stars expanded
    ctes: list[exp.CTE]  # the CTEs that it can read
    visible: Mapping[str, Relation]  # those CTEs as relations, by name
    names: dict[str, str] = field(default_factory=dict)  # by column of its relation, the output that gives it

    def expression(self, column: str) -> exp.Expr:
        return self.outputs[self.names[column]] if column in self.names else exp.null()

    def source_of(self, column: exp.Column) -> str | None:
        """The alias of the source that holds the column; None if it names an earlier output instead."""
        aliases = [column.table] if column.table in self.sources else self.sources
        return next((alias for alias in aliases if column.name in self.sources[alias].columns), None)

    def clause(self, name: str) -> exp.Expr | None:
        """The condition of WHERE, HAVING or QUALIFY."""
        found = self.select.args.get(name)
        return found.this if found else None

    @cached_property
    def is_grouped(self) -> bool:
        return bool(self.select.args.get("group")) or any(map(has_aggregate, self.outputs.values()))

    @cached_property
    def group_keys(self) -> list[exp.Expr]:
        group, outputs = self.select.args.get("group"), list(self.outputs.values())
        if group and group.args.get("all"):
            return [output for output in outputs if not has_aggregate(output) and output.find(exp.Column)]
        keys = []
        for key in group.expressions if group else []:
            if isinstance(key, exp.Literal) and key.is_int:
                keys.append(outputs[int(key.name) - 1])
            else:
                keys.append(self.outputs[key.name] if isinstance(key, exp.Column) and not self.source_of(key) else key)
        return keys


class Catalogue:
    """The relations of one set of rules, each parsed when it is first needed."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.parameter_names = {str(row["name"]) for row in parameter_rows(rules)}
        self._functions = set(re.findall(r"macro (\w+)\(", rules.functions_sql))
        self._tables: dict[str, Relation] = {}
        self._branches: dict[str, list[Branch]] = {}

    def table(self, name: str) -> Relation:
        """By the name that `Model.reads` gives it."""
        if name not in self._tables:
            model = self.rules.models.get(name)
            if model:
                columns = [column.name for column in model.columns]
            elif name in self.rules.seeds:
                columns = list(self.rules.seeds[name].columns)
            elif name.removeprefix(INPUT_PREFIX) in TABLES:
                columns = [*TABLES[name.removeprefix(INPUT_PREFIX)].column_names, *ORIGIN_COLUMNS]
            else:
                columns = list(RUN_COLUMNS.get(name, ()))
            self._tables[name] = Relation(name, columns, model)
        return self._tables[name]

    def branches(self, relation: Relation) -> list[Branch]:
        """Empty for an input, a seed or a generated series."""
        if relation.steps is not None or relation.model is None:
            return relation.steps or []
        model = relation.model
        if model.name not in self._branches:
            sql = self._restated(model) if model.function else model.sql
            query = self._parse(sql) if sql else None
            self._branches[model.name] = (self._step(model.name, query, model, {}, []).steps or []) if query else []
        return self._branches[model.name]

    def is_parameter(self, relation: Relation, column: str) -> bool:
        """Whether this is a selection's copy of a dated parameter."""
        model = relation.model
        is_selection = model is not None and model.subject == SELECTIONS and PARAMETERS in model.reads
        return is_selection and column in self.parameter_names

    def is_opaque(self, relation: Relation, column: str) -> bool:
        """Whether Python computes this column, and declares no equation for it."""
        model = relation.table_model
        if model is None or not model.function:
            return False
        return not any(column in branch.names for branch in self.branches(relation))

    def _parse(self, sql: str) -> exp.Expr:
        """The project's own functions keep their names, even one that sqlglot knows and would translate."""
        query = sqlglot.parse_one(sql, read=DIALECT)
        for call in reversed(list(query.find_all(exp.Func))):
            if not isinstance(call, exp.Anonymous) and (name := call.sql_name().lower()) in self._functions:
                call.replace(exp.Anonymous(this=name, expressions=list(call.iter_expressions())))
        return query

    def _restated(self, model: Model) -> str:
        """A Python rule written as SQL, so that it can be traced like any other.

        The rule returns the rows of the argument that has its key, with further columns. The SQL passes on that
        argument's columns, and computes the others by the equations that the rule declares.
        """
        arguments = (self.rules.models[name] for name in model.reads if name in self.rules.models)
        given = next((argument for argument in arguments if argument.key == model.key), None)
        if given is None:
            return ""
        own = [column.name for column in model.columns]
        passed = [name for name in self.table(given.name).columns if name in own and name not in model.equations]
        outputs = [f"given.{identifier(name)}" for name in passed]
        outputs += [f"{sql} as {identifier(name)}" for name, sql in model.equations.items()]
        same_row = " and ".join(f"given.{name} = solved.{name}" for name in map(identifier, model.key))
        query = self._parse(
            f"select {', '.join(outputs)} from main.{identifier(given.name)} as given "
            f"inner join main.{identifier(model.name)} as solved on {same_row}"
        )
        for column in query.find_all(exp.Column):
            if not column.table:
                column.set("table", exp.to_identifier("given" if column.name in passed else "solved"))
        return query.sql(DIALECT)

    def _step(
        self, name: str, query: exp.Expr, model: Model, visible: Mapping[str, Relation], ctes: list[exp.CTE]
    ) -> Relation:
        visible, ctes = dict(visible), list(ctes)
        for cte in query.ctes if isinstance(query, exp.Query) else []:
            step = self._step(cte.alias, cte.this, model, visible, ctes)
            visible[cte.alias] = _renamed(step, cte.alias_column_names)
            ctes.append(cte)

        if isinstance(query, exp.Subquery):
            return self._step(name, query.this, model, visible, ctes)
        if isinstance(query, exp.Select):
            for number, table in enumerate(_sources(query)):
                if not table.alias_or_name:
                    table.set("alias", exp.TableAlias(this=exp.to_identifier(f"{name}_{number}")))
            sources = {table.alias_or_name: self.source(table, model, visible, ctes) for table in _sources(query)}
            outputs = dict(_outputs(query, sources))
            branch = Branch(query, model, sources, outputs, ctes, visible, {name: name for name in outputs})
            return Relation(name, list(outputs), model, [branch])
        if not isinstance(query, exp.SetOperation):
            return Relation(name, [], model, [])
        left, right = (self._step(name, side, model, visible, ctes) for side in (query.left, query.right))
        if not isinstance(query, exp.Union):  # the rows of EXCEPT and INTERSECT are the left side's
            return left
        if not query.args.get("by_name") and set(left.columns) != set(right.columns):
            right = _renamed(right, left.columns)
        columns = list(dict.fromkeys([*left.columns, *right.columns]))
        return Relation(name, columns, model, [*(left.steps or []), *(right.steps or [])])

    def source(self, table: exp.Expr, model: Model, visible: Mapping[str, Relation], ctes: list[exp.CTE]) -> Relation:
        if isinstance(table, exp.Subquery):
            return _renamed(self._step(table.alias, table.this, model, visible, ctes), table.alias_column_names)
        if not (isinstance(table, exp.Table) and isinstance(table.this, exp.Identifier)):
            return Relation(table.alias, table.alias_column_names, model, [])  # unnest, generate_series or VALUES
        if not table.db and table.name in visible:
            return visible[table.name]
        return self.table(table.name if table.db in ("", "main") else f"{table.db}.{table.name}")


def is_aggregate(node: exp.Expr) -> bool:
    """The project's own aggregates are the functions named `..._sum`."""
    return isinstance(node, exp.AggFunc) or (isinstance(node, exp.Anonymous) and node.name.lower().endswith("_sum"))


def has_aggregate(expression: exp.Expr) -> bool:
    return any(map(is_aggregate, expression.walk(prune=lambda node: isinstance(node, exp.Window | exp.Subquery))))


def conjuncts(condition: exp.Expr | None) -> list[exp.Expr]:
    if condition is None:
        return []
    condition = condition.unnest() if isinstance(condition, exp.Paren) else condition
    return [*conjuncts(condition.left), *conjuncts(condition.right)] if isinstance(condition, exp.And) else [condition]


def _sources(select: exp.Select) -> Iterator[exp.Expr]:
    if first := select.args.get("from_"):
        yield first.this
    yield from (join.this for join in select.args.get("joins") or [] if join.kind not in ("SEMI", "ANTI"))


def _outputs(select: exp.Select, sources: Mapping[str, Relation]) -> Iterator[tuple[str, exp.Expr]]:
    for position, output in enumerate(select.expressions):
        if not isinstance(output, exp.Star) and not (isinstance(output, exp.Column) and output.is_star):
            yield output.alias_or_name or f"column{position}", output.unalias()
            continue
        star, aliases = (output.this, [output.table]) if isinstance(output, exp.Column) else (output, list(sources))
        taken = {column.name for column in star.args.get("except_") or []}
        replaced = {column.alias: column.this for column in star.args.get("replace") or []}
        renamed = {column.this.name: column.alias for column in star.args.get("rename") or []}
        for alias in aliases:
            for name in sources[alias].columns:
                if name not in taken:
                    taken.add(name)
                    yield renamed.get(name, name), replaced.get(name) or exp.column(name, alias, quoted=True)


def _renamed(step: Relation, names: list[str]) -> Relation:
    if not names:
        return step
    new_names = dict(zip(step.columns, names, strict=False))
    for branch in step.steps or []:
        branch.names = {new_names.get(column, column): own for column, own in branch.names.items()}
    return Relation(step.name, [new_names.get(column, column) for column in step.columns], step.model, step.steps)
