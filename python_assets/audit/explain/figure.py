"""An explanation: a tree of figures."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Basis:
    """What the regulation says of a model or a parameter."""

    article: str
    standing: str
    formula: str = ""
    note: str = ""


@dataclass(frozen=True)
class Reason:
    """A condition that decided the figure. `worked` is the condition with its numbers, and evaluates to `holds`."""

    condition: str
    worked: str
    holds: bool


@dataclass(frozen=True)
class Origin:
    table: str
    file: str
    line: int
    sha256: str
    version: str | None = None


@dataclass(eq=False)
class Figure:
    name: str
    value: Any
    unit: str = ""
    description: str = ""
    kind: str = "formula"  # or input, parameter, scenario, constant, absent, function, untraced
    table: str = ""  # with `column` and `key`, the address to give `cxc explain`
    column: str = ""
    key: dict[str, Any] = field(default_factory=dict)
    labels: dict[str, Any] = field(default_factory=dict)
    basis: Basis | None = None
    formula: str = ""
    worked: str = ""  # the formula with its numbers; as SQL, it evaluates to the value
    reasons: list[Reason] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    origin: Origin | None = None
    terms: "list[Figure]" = field(default_factory=list)
    rows: int | None = None  # how many rows it aggregates
    folded_rows: int = 0  # those of them that are not among the terms
    left_out: "list[Figure]" = field(default_factory=list)  # rows of its group that a condition excluded
    left_out_rows: int = 0  # how many there are, listed or not
    folded: bool = False  # there is more beneath it
    repeated: bool = False  # it is explained elsewhere in the tree

    @property
    def unlisted_left_out(self) -> int:
        return self.left_out_rows - len(self.left_out)

    def walk(self) -> "list[Figure]":
        return [self, *(figure for term in (*self.terms, *self.left_out) for figure in term.walk())]
