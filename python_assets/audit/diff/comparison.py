"""Everything that differs between two revisions."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from python_assets.audit.diff.inputs import InputChange, input_changes
from python_assets.audit.diff.revision_pair import Side
from python_assets.audit.row_changes import RowDifference, compare_rows
from python_assets.audit.rule_changes import SettingChange, logic_changes, parameter_changes, setting_changes
from python_assets.results.statement import STATEMENTS
from python_assets.results.stored_rules import stored_rules
from python_assets.results.summary import agent_totals
from python_assets.rules import Rules
from python_assets.workspace.revisions import Revision, read_table

ZERO = Decimal("0.00")


@dataclass(frozen=True)
class Restatement:
    agent: str
    before_cop: Decimal
    after_cop: Decimal
    restatement_cop: Decimal  # positive is owed to the agent
    by_concept: dict[str, Decimal]


@dataclass(frozen=True)
class Difference:
    inputs: list[InputChange]
    parameters: list[SettingChange]
    options: list[SettingChange]  # the run's, and the prices and assignments that a scenario sets
    rules: list[str]
    figures: dict[str, RowDifference]  # by result table
    only_before: list[str]  # result tables that the other side did not build
    only_after: list[str]
    restatements: list[Restatement] | None  # None unless both sides have statements

    def __bool__(self) -> bool:
        causes = (self.inputs, self.parameters, self.options, self.rules)
        return any((*causes, self.figures, self.only_before, self.only_after))


def compare_revisions(before: Side, after: Side) -> Difference:
    old, new = before.revision, after.revision
    old_rules, new_rules = stored_rules(before.workspace, old), stored_rules(after.workspace, new)
    old_results, new_results = _results(old, old_rules), _results(new, new_rules)
    figures = {}
    for name in (name for name in new_results if name in old_results and old.tables[name] != new.tables[name]):
        model = new_rules.models[name]
        was, now = read_table(before.workspace, old, name), read_table(after.workspace, new, name)
        if rows := compare_rows(was, now, model.key, model.main_columns):
            figures[name] = rows
    has_statements = STATEMENTS in old_results and STATEMENTS in new_results
    return Difference(
        inputs=input_changes(before, after, new_rules),
        parameters=parameter_changes(old_rules, new_rules, new.month),
        options=setting_changes(_options(old), _options(new)),
        rules=logic_changes(old_rules, new_rules, new.month),
        figures=figures,
        only_before=[name for name in old_results if name not in new_results],
        only_after=[name for name in new_results if name not in old_results],
        restatements=_restatements(before, after, figures.get(STATEMENTS)) if has_statements else None,
    )


def _results(revision: Revision, rules: Rules) -> list[str]:
    return [model.name for model in rules.results if model.name in revision.tables]


def _options(revision: Revision) -> dict[str, Any]:
    return {
        "--prefer": revision.options.preference,
        "--through": revision.options.through,
        "--up-to-version": revision.options.up_to_version,
        **{f"price {name}": value for name, value in revision.overrides.prices},
        "changes to assignments": "; ".join(map(str, revision.overrides.assignments)) or None,
    }


def _restatements(before: Side, after: Side, lines: RowDifference | None) -> list[Restatement]:
    """One for each agent whose statement moved, starting with the agent that is owed the most."""
    by_agent: dict[str, dict[str, Decimal]] = defaultdict(dict)
    for move in lines.moves if lines else ():
        if move.column == "amount_cop" and move.change:
            by_agent[move.key["agent"]][move.key["concept"]] = Decimal(move.change)
    old, new = (agent_totals(side.workspace, side.revision) for side in (before, after))
    restatements = [
        Restatement(agent, old.get(agent, ZERO), new.get(agent, ZERO), sum(concepts.values(), ZERO), concepts)
        for agent, concepts in by_agent.items()
    ]
    return sorted(restatements, key=lambda own: (-own.restatement_cop, own.agent))
