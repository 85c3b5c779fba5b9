"""The optional rules that a month skips, because their own inputs are not loaded."""

from python_assets.rules import Rules
from python_assets.workspace.inputs import Load
from python_assets.workspace.revisions import Revision


def skipped_models(rules: Rules, load: Load, month: str) -> dict[str, list[str]]:
    """By model, the inputs that it requires and lacks."""
    lacking = {
        model.name: [table for table in model.requires if not load.supplies(table, month)]
        for model in rules.models.values()
    }
    return {
        name: tables
        for name, tables in lacking.items()
        if tables and (not rules.models[name].in_parts or tables == rules.models[name].requires)
    }


def skipped_results(rules: Rules, load: Load, month: str) -> dict[str, list[str]]:
    return {name: tables for name, tables in skipped_models(rules, load, month).items() if rules.models[name].result}


def rules_applying(rules: Rules, revision: Revision) -> Rules:
    """The rules, without those that this revision skipped."""
    return rules.without(skipped_models(rules, revision.as_load(), revision.month))
