"""What a scenario is called, and what it sets."""

import re
from dataclasses import dataclass
from typing import Any

from python_assets.errors import InputError
from python_assets.workspace.files import WINDOWS_DEVICES

OFFICIAL = "official"  # how commands name the revisions that belong to no scenario

Settings = tuple[tuple[str, str], ...]  # names and values, sorted by name


def scenario_name(text: str) -> str:
    """In lower case, as it names a folder on systems that ignore case."""
    name = text.lower()
    if not re.fullmatch(r"[a-z0-9]([a-z0-9._-]{0,58}[a-z0-9])?", name) or name.isdecimal():
        raise InputError(
            f'"{text}" cannot name a scenario. Use up to 60 letters, digits, dots, hyphens and underscores, '
            "and not digits alone: pei-540."
        )
    if name == OFFICIAL or WINDOWS_DEVICES.fullmatch(name):
        raise InputError(f'"{text}" is a reserved name. Give the scenario another.')
    return name


@dataclass(frozen=True)
class AssignmentChange:
    """Sets columns of the rows of oef_assignments that match, removes those rows, or adds one."""

    action: str  # change, remove or add
    match: Settings = ()
    values: Settings = ()

    def __str__(self) -> str:
        match, values = (", ".join(f"{name}={value}" for name, value in pairs) for pairs in (self.match, self.values))
        if self.action == "add":
            return f"a new assignment ({values})"
        return f"assignments with {match} {'removed' if self.action == 'remove' else f'take {values}'}"


@dataclass(frozen=True)
class Overrides:
    parameters: Settings = ()
    prices: Settings = ()  # pe, pme, pei, and fuel_reference_cost.FUEL
    assignments: tuple[AssignmentChange, ...] = ()

    @classmethod
    def from_document(cls, document: dict[str, Any]) -> "Overrides":
        def settings(pairs: list[list[str]]) -> Settings:
            return tuple((str(name), str(value)) for name, value in pairs)

        assignments = tuple(
            AssignmentChange(str(change["action"]), settings(change["match"]), settings(change["values"]))
            for change in document["assignments"]
        )
        return cls(settings(document["parameters"]), settings(document["prices"]), assignments)

    def __bool__(self) -> bool:
        return bool(self.parameters or self.prices or self.assignments)

    def describe(self) -> list[str]:
        return [*(f"{name}={value}" for name, value in (*self.parameters, *self.prices)), *map(str, self.assignments)]
