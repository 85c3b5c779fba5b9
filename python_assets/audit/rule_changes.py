"""How two sets of rules differ, for one month."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from python_assets.overrides.overlay import OFFICIAL_SQL
from python_assets.rules import Rules
from python_assets.rules.model import PARAMETERS
from python_assets.rules.parameters import parameters_in_force


@dataclass(frozen=True)
class SettingChange:
    name: str
    before: Any
    after: Any

    def __str__(self) -> str:
        before, after = ("none" if value is None else value for value in (self.before, self.after))
        return f"{self.name}: {before} -> {after}"


def setting_changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[SettingChange]:
    changes = (SettingChange(name, before.get(name), after.get(name)) for name in sorted({*before, *after}))
    return [change for change in changes if change.before != change.after]


def parameter_changes(before: Rules, after: Rules, month: str) -> list[SettingChange]:
    return setting_changes(parameters_in_force(before, month), parameters_in_force(after, month))


def logic_changes(before: Rules, after: Rules, month: str) -> list[str]:
    """Compares the rules' text, as a stored hash could be false. A scenario's overrides do not count."""
    sentences = []
    for change in setting_changes(_logic(before, month), _logic(after, month)):
        verb = "added" if change.before is None else "removed" if change.after is None else "changed"
        sentences.append(f"{change.name} {verb}")
    if not sentences and before.logic_sha256 != after.logic_sha256:
        return ["the code of a Python rule changed"]
    return sentences


def _logic(rules: Rules, month: str) -> dict[str, Any]:
    official = json.loads(rules.document).get(OFFICIAL_SQL, {})
    models = {
        f"model {name}": (official.get(name, model.sql), model.function, model.main_columns, model.kept, model.requires)
        for name, model in rules.models.items()
    }
    return {
        **models,
        **{f"check {check.name}": official.get(check.name, check.sql) for check in rules.checks},
        **{f"seed {name}": seed.rows for name, seed in rules.seeds.items() if name != PARAMETERS},
        "arithmetic": rules.functions_sql,
        "holiday calendar": [day for day in rules.holidays if day[:7] <= month],
    }
