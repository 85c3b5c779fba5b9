"""A study's typed parameters: each is a flag, a key of parameters.toml, and a field of the stored record."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from python_assets.errors import InputError, unknown_name

TRUTH = {"true": True, "yes": True, "false": False, "no": False}
EXPECTED = {
    float: "a number, with a point for decimals",
    int: "a whole number",
    bool: "true or false",
    date: "a date such as 2024-12-01",
    tuple: "a list of numbers, with commas between them",
}


@dataclass(frozen=True)
class Parameter:
    name: str
    type: type  # float, int, bool, str, date, or tuple for a list of numbers
    description: str
    default: Any = None  # without one, the parameter is required unless it is optional
    unit: str = ""
    citation: str = ""  # where the default comes from
    optional: bool = False  # the solver then gets None
    choices: tuple[str, ...] = ()
    minimum: float | None = None
    maximum: float | None = None
    positive: bool = False
    flag: str = ""  # if it is not the name with dashes

    @property
    def option(self) -> str:
        return "--" + (self.flag or self.name.replace("_", "-"))

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional

    @property
    def help(self) -> str:
        facts = [
            self.unit,
            "required" if self.required else "",
            "" if self.default is None else f"default {as_text(self.default)}",
            self.citation,
        ]
        details = "; ".join(filter(None, facts))
        return f"{self.description} ({details})." if details else f"{self.description}."

    def parse(self, value: Any) -> Any:
        """Reads a flag's text, or a value of TOML or JSON."""
        text = as_text(value).strip()
        try:
            parsed = self._convert(text)
        except (ValueError, KeyError):
            expected = f"one of {', '.join(self.choices)}" if self.choices else EXPECTED[self.type]
            raise InputError(f'{self.option}: "{text}" is not {expected}.') from None
        if self.type in (float, int, tuple):
            for number in parsed if self.type is tuple else (parsed,):
                self._check_limits(number)
        return parsed

    def _convert(self, text: str) -> Any:
        if self.choices:
            return {choice.lower(): choice for choice in self.choices}[text.lower()]
        if self.type is bool:
            return TRUTH[text.lower()]
        if self.type is date:
            return date.fromisoformat(text)
        if self.type is tuple:
            return tuple(_finite(part) for part in text.split(","))
        return _finite(text) if self.type is float else self.type(text)

    def _check_limits(self, number: float) -> None:
        if self.positive and number <= 0:
            limit = "above 0"
        elif self.minimum is not None and number < self.minimum:
            limit = f"at least {self.minimum:g}"
        elif self.maximum is not None and number > self.maximum:
            limit = f"at most {self.maximum:g}"
        else:
            return
        raise InputError(f"{self.option} is {number}, and must be {limit}. It is: {self.help}")


def share_parameter(name: str, description: str, default: float | tuple[float, ...], citation: str) -> Parameter:
    """A number from 0 to 1, or a list of them if the default is one."""
    return Parameter(name, type(default), description, default, citation=citation, minimum=0, maximum=1)


SEED = Parameter("seed", int, "Breaks ties; the same seed gives the same result", default=1, minimum=0)
TIME_LIMIT = Parameter(
    "time_limit_s", float, "The optimiser stops after this long", 300.0, "seconds", positive=True, flag="time-limit"
)


def as_text(value: Any) -> str:
    if isinstance(value, list | tuple):
        return ",".join(map(as_text, value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def parse_given(declared: Sequence[Parameter], given: Mapping[str, Any]) -> dict[str, Any]:
    """Parses the given values, and returns them by parameter name. Reports all the bad ones together."""
    known = {name: parameter for parameter in declared for name in (parameter.name, parameter.option[2:])}
    values = {}
    problems: list[str] = []
    for name, value in given.items():
        try:
            if name not in known:
                raise unknown_name("parameter", name, (parameter.name for parameter in declared))
            if value is not None:
                values[known[name].name] = known[name].parse(value)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return values


def with_defaults(declared: Sequence[Parameter], values: Mapping[str, Any]) -> dict[str, Any]:
    if missing := [parameter for parameter in declared if parameter.required and parameter.name not in values]:
        raise InputError(*(f"{parameter.option} is missing: {parameter.help}" for parameter in missing))
    return {parameter.name: values.get(parameter.name, parameter.default) for parameter in declared}


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(text)
    return number


def codes_in(text: str | None) -> set[str]:
    """The codes in a comma-separated list of plants or fuels, in capitals."""
    return {code.strip().upper() for code in (text or "").split(",") if code.strip()}
