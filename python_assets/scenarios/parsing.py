"""Overrides as a user writes them: NAME=VALUE, or a TOML file."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from python_assets.errors import InputError, unknown_name
from python_assets.months import first_day, last_day, month_of
from python_assets.overrides.catalogue import parameter_settings, price_models, price_setting
from python_assets.overrides.overlay import ASSIGNMENTS
from python_assets.rules import Rules
from python_assets.scenarios.values import column_value, setting_value
from python_assets.toml_files import read_toml
from python_assets.workspace.scenarios import AssignmentChange, Overrides, Settings

SECTIONS = ("parameters", "prices", "assignments")


def read_overrides(rules: Rules, settings: Sequence[str] = (), file: Path | None = None) -> Overrides:
    """`settings` are the values of --set. Each replaces the file's value of the same name."""
    draft = _Draft(rules)
    if file:
        document = read_toml(file, "Text and months go in double quotes.")
        try:
            draft.read_document(document)
        except InputError as error:
            raise InputError(f"{file}: {error}") from error
    names = set()
    for setting in settings:
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not equals:
            raise InputError(f'--set takes NAME=VALUE, not "{setting}". `cxc parameters` lists the names.')
        if name.lower() in names:
            raise InputError(f"{name} is set twice. Keep one of its values.")
        names.add(name.lower())
        draft.set(name, value)
    return Overrides(tuple(sorted(draft.parameters.items())), tuple(sorted(draft.prices.items())), (*draft.changes,))


@dataclass
class _Draft:
    rules: Rules
    parameters: dict[str, str] = field(default_factory=dict)
    prices: dict[str, str] = field(default_factory=dict)
    changes: list[AssignmentChange] = field(default_factory=list)

    def set(self, name: str, value: str) -> None:
        parameters, prices = parameter_settings(self.rules), price_models(self.rules)
        head, _, rest = name.partition(".")
        head = head.lower()
        if head in parameters and not rest:
            self.parameters[head] = setting_value(parameters[head], value)
        elif head in prices and bool(rest) == (len(prices[head].key) > 1):
            self.prices[f"{head}.{rest.upper()}" if rest else head] = setting_value(price_setting(prices[head]), value)
        elif head in ("plant", "assignment") and "." in rest:
            code, _, column = rest.rpartition(".")
            self.changes.append(_change({"where": {head: code}, "set": {column.lower(): value}}))
        else:
            others = [*(price_setting(model).name for model in prices.values()), "plant.CODE.COLUMN"]
            raise unknown_name("parameter or price", name, [*parameters, *others, "assignment.CODE.COLUMN"])

    def read_document(self, document: Mapping[str, Any]) -> None:
        for section, content in document.items():
            if section not in SECTIONS:
                raise unknown_name("section", section, SECTIONS)
            if not isinstance(content, list if section == "assignments" else dict):
                raise InputError("write its sections as [parameters], [prices] and [[assignments]].")
        for name, value in (*_flattened(document.get("parameters", {})), *_flattened(document.get("prices", {}))):
            self.set(name, value)
        for number, entry in enumerate(document.get("assignments", []), start=1):
            try:
                self.changes.append(_change(entry))
            except InputError as error:
                raise InputError(f"[[assignments]] number {number}: {error}") from error


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", str(value)


def _change(entry: Any) -> AssignmentChange:
    keys = set(entry) if isinstance(entry, dict) else set()
    if keys == {"where", "set"}:
        return AssignmentChange("change", _columns(entry["where"]), _columns(entry["set"], allow_key=False))
    if keys == {"where", "remove"} and entry["remove"] is True:
        return AssignmentChange("remove", _columns(entry["where"]))
    if keys == {"add"}:
        values = _columns(entry["add"])
        if missing := [c.name for c in ASSIGNMENTS.columns if not c.optional and c.name not in dict(values)]:
            raise InputError(f"a new assignment also needs {', '.join(missing)}.")
        return AssignmentChange("add", values=values)
    raise InputError("give `where` and `set`; or `where` and `remove = true`; or `add`.")


def _columns(table: Any, allow_key: bool = True) -> Settings:
    if not isinstance(table, dict) or not table:
        raise InputError('give columns and their values, as in { plant = "GVIO" }.')
    allowed = [name for name in ASSIGNMENTS.column_names if allow_key or name not in ASSIGNMENTS.key]
    if unknown := [name for name in table if name not in allowed]:
        raise unknown_name("assignment column" if allow_key else "changeable assignment column", unknown[0], allowed)
    values = {name: column_value(ASSIGNMENTS.column(name), str(value)) for name, value in table.items()}
    for name, edge, which in (("valid_from", first_day, "first"), ("valid_to", last_day, "last")):
        if name in values and (day := date.fromisoformat(values[name])) != edge(month_of(day)):
            raise InputError(f"{name} must be the {which} day of a month, not {day}.")
    if "valid_to" in values and values["valid_to"] < values.get("valid_from", ""):
        raise InputError("valid_to is before valid_from.")
    return tuple(sorted(values.items()))
