"""Whether stored tables still follow from today's inputs and rules."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from data_contracts import TABLES
from python_assets.engine.selection_memo import SelectionMemo, memo_key
from python_assets.rules.model import INPUT_PREFIX, Rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load
from python_assets.workspace.revisions import DEMAND_TABLES, Revision, RunOptions, ScenarioOptions, inputs_read

if TYPE_CHECKING:
    from python_assets.rules.database import RuleDatabase

NO_ROWS = ""


def current_tables(
    workspace: Workspace, rules: Rules, load: Load, revisions: Iterable[Revision], *, remember: bool = False
) -> dict[str, set[str]]:
    """For each revision's month, its tables that a run with the same options would leave as they are.

    `remember` saves the digests to the cache. Only a run may ask for that, as readers never write.
    """
    by_month = {revision.month: revision for revision in revisions}
    comparable = [revision for revision in by_month.values() if revision.logic_sha256 == rules.logic_sha256]
    current: dict[str, set[str]] = {month: set() for month in by_month}
    for month, digests in _selection_digests_now(workspace, rules, load, comparable, remember).items():
        revision = by_month[month]
        now = basis(load, month, revision.basis, digests)
        changed = {name for name, digest in revision.basis.items() if now[name] != digest}
        if revision.preliminary:  # it also reads the previous month's demand, which is not in its basis
            before = revision.as_load()
            changed |= {
                INPUT_PREFIX + table
                for table in DEMAND_TABLES
                if inputs_read(load, [table], month, revision.options)
                != inputs_read(before, [table], month, revision.options)
            }
        current[month] = {
            name for name in revision.tables if name in rules.models and not changed & rules.basis_of([name])
        }
    return current


def basis(load: Load, month: str, names: Iterable[str], selection_digests: Mapping[str, str]) -> dict[str, str]:
    def digest(name: str) -> str:
        if not name.startswith(INPUT_PREFIX):
            return selection_digests.get(name, NO_ROWS)
        table = TABLES.get(name.removeprefix(INPUT_PREFIX))
        piece = load.piece(table, month) if table else None
        return piece.sha256 if piece else NO_ROWS

    return {name: digest(name) for name in sorted(names)}


def selection_digests(database: "RuleDatabase", selections: Sequence[str]) -> dict[str, dict[str, str]]:
    """By month, then by selection: a hash of its rows, whatever their order."""
    rows = " union all ".join(
        f"""select month, '{name}' as name, cast(selected as varchar) as text from "{name}" as selected"""
        for name in selections
    )
    digests: dict[str, dict[str, str]] = defaultdict(dict)
    for row in database.records(
        f"select month, name, sha256(string_agg(text, chr(10) order by text)) as digest from ({rows}) group by all"
    ):
        digests[row["month"]][row["name"]] = row["digest"]
    return digests


def _selection_digests_now(
    workspace: Workspace, rules: Rules, load: Load, revisions: Sequence[Revision], remember: bool
) -> dict[str, Mapping[str, str]]:
    """Selects again only for the months whose long-lived inputs or parameters may have changed."""
    selected_inputs, memo = rules.inputs_of(rules.selections), SelectionMemo(workspace)
    digests: dict[str, Mapping[str, str]] = {}
    doubtful: dict[RunOptions, dict[str, str]] = defaultdict(dict)  # the months to select again, with their memo keys
    for revision in revisions:
        month, rules_sha256 = revision.month, _rules_under(rules, revision.options).document_sha256
        pieces = {name: load.piece(TABLES[name], month) for name in selected_inputs}
        read = [name for name in selected_inputs if name in revision.inputs or name in revision.not_supplied]
        if revision.rules_sha256 == rules_sha256 and all(pieces[name] == revision.inputs.get(name) for name in read):
            digests[month] = revision.basis
        elif known := memo.get(month, key := memo_key(rules_sha256, revision.options, pieces.values())):
            digests[month] = known
        else:
            doubtful[revision.options][month] = key

    for options, keys in doubtful.items():
        for month, selected in _select(workspace, _rules_under(rules, options), load, list(keys), options).items():
            digests[month] = selected
            memo.put(month, keys[month], selected)
    if doubtful and remember:
        memo.save()
    return digests


def _select(
    workspace: Workspace, rules: Rules, load: Load, months: Sequence[str], options: RunOptions
) -> dict[str, dict[str, str]]:
    from python_assets.engine.input_queries import open_database, pieces_of  # late: most calls need no DuckDB

    pieces = pieces_of(load, rules.inputs_of(rules.selections), months, options)
    with open_database(workspace, rules, months, pieces, options) as database:
        for name in rules.needed_for(rules.selections):
            database.build(rules.models[name])
        return selection_digests(database, rules.selections)


def _rules_under(rules: Rules, options: RunOptions) -> Rules:
    if not isinstance(options, ScenarioOptions):
        return rules
    from python_assets.overrides.overlay import rules_for  # late: it imports DuckDB

    return rules_for(rules, options)
