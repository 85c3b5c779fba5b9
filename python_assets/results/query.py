"""A user's own SQL over the latest results and the inputs. It can read them, and nothing else."""

import glob
import json
import re
from dataclasses import dataclass
from itertools import count
from typing import Any

import duckdb
import pyarrow as pa

from data_contracts import TABLES
from python_assets.duck import Connection, connect, identifier, literal
from python_assets.errors import InputError
from python_assets.results.relations import create_views, input_relations, result_relations
from python_assets.results.stored_inputs import input_notices
from python_assets.results.view import ResultView
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import settled_months

ONLY_READS = "cxc sql only reads: give it one SELECT. To write files, use `cxc export`."
READING_NODES = {"SELECT_NODE", "SET_OPERATION_NODE", "CTE_NODE", "RECURSIVE_CTE_NODE"}
# The table functions allowed. Among the others are some that change settings, write logs, or run SQL given as text.
TABLE_FUNCTIONS = {"range", "generate_series", "unnest", "repeat", "json_each", "json_tree", "pragma_table_info"} | {
    f"duckdb_{listed}" for listed in ("tables", "views", "columns", "functions", "types", "keywords")
}


@dataclass(frozen=True)
class Answer:
    rows: pa.Table
    notices: list[str]


def run_query(workspace: Workspace, rules: Rules, query: str) -> Answer:
    view = ResultView.open(workspace, rules, settled_months(workspace))
    built = [name for name in rules.models if view.months_with(name)]
    # Opening a table checks its hashes, so only those that the query names are opened; `show tables` gets them all.
    words = set(re.findall(r"\w+", query.lower()))
    wanted = words & {*built, *TABLES} or {*built, *TABLES}
    results = [name for name in built if name in wanted]
    with connect() as connection:
        relations = [*result_relations(view, results), *input_relations(workspace, wanted)]
        if glob.escape(str(workspace.root)) == str(workspace.root):
            create_views(connection, relations)
        else:  # DuckDB finds a path with *, ? or [ by listing folders, which is forbidden below
            for relation in relations:
                connection.execute(f"create table {identifier(relation.name)} as {relation.query}")
        files = [path for relation in relations for path in relation.files]
        connection.execute(
            f"set allowed_paths = [{', '.join(literal(str(path)) for path in files)}];"
            "set enable_external_access = false; set lock_configuration = true"
        )
        try:
            _require_one_select(connection, query)
            rows = _with_distinct_names(connection.sql(query).to_arrow_table())
        except duckdb.Error as error:
            raise InputError(f"The query failed: {error}", 'List the tables with `cxc sql "show tables"`.') from error

    named = [name for name in results if name in words]
    notices = [*view.notices(named), *view.gap_notices(named)] if named else []
    return Answer(rows, notices + input_notices(workspace, sorted(words)))


def _with_distinct_names(rows: pa.Table) -> pa.Table:
    """Renames a second `agent` to `agent_1`, as JSON would keep only one column of each name."""
    names: list[str] = []
    for name in rows.column_names:
        others = (f"{name}_{number}" for number in count(1) if f"{name}_{number}" not in rows.column_names)
        names.append(name if name not in names else next(other for other in others if other not in names))
    return rows.rename_columns(names)


def _require_one_select(connection: Connection, query: str) -> None:
    """Checks each node, as a SELECT can hold a COPY, and DuckDB lets a query overwrite the files it may read."""
    if [statement.type for statement in connection.extract_statements(query)] != [duckdb.StatementType.SELECT]:
        raise InputError(ONLY_READS)
    ((tree,),) = connection.execute("select json_serialize_sql(?)", [query]).fetchall()
    try:
        json.loads(tree, object_hook=_require_reading)
    except RecursionError as error:
        raise InputError("The query is nested too deeply. Split it into steps, with WITH.") from error


def _require_reading(node: dict[str, Any]) -> dict[str, Any]:
    kind = str(node.get("type"))
    if node.get("error") is True or (kind.endswith("_NODE") and kind not in READING_NODES):
        raise InputError(ONLY_READS)
    if kind == "TABLE_FUNCTION" and (name := str(node["function"].get("function_name")).lower()) not in TABLE_FUNCTIONS:
        raise InputError(
            f"cxc sql only reads the workspace's tables, and does not run {name}(). "
            "For all of DuckDB, open the file that `cxc attach --out results.duckdb` writes."
        )
    return node
