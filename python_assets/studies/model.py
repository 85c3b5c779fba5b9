"""The vocabulary in which a kind of study is declared."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from data_contracts import Table
from python_assets.studies.parameters import Parameter
from python_assets.studies.rows import Rows
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    import pyarrow as pa

PARAMETERS_FILE = "parameters.toml"

Plot = dict[str, Any]  # a plotly figure


class Status(StrEnum):
    EXACT = "exact"  # a formula or a finite procedure: nothing was searched for
    OPTIMAL = "optimal"  # an optimiser proved that no answer is better, within its gap
    TIME_LIMIT = "time_limit"  # the optimiser was stopped: a better answer may exist


@dataclass(frozen=True)
class SourceFile:
    table: str  # empty for the file of parameters
    name: str
    sha256: str


@dataclass(frozen=True)
class Inputs:
    """All that a solver is given. A table that was not supplied is absent."""

    tables: Mapping[str, "pa.Table"] = field(default_factory=dict)
    parameters: Mapping[str, Any] = field(default_factory=dict)
    files: Sequence[SourceFile] = ()
    origin: str = ""  # where the rows came from, if not from files
    synthetic: bool = False

    def __getitem__(self, parameter: Parameter | str) -> Any:
        return self.parameters[parameter if isinstance(parameter, str) else parameter.name]

    def rows(self, table: Table) -> list[dict[str, Any]]:
        return self.tables[table.name].to_pylist() if table.name in self.tables else []


@dataclass(frozen=True)
class Result:
    figures: Mapping[str, Any]  # the headline: numbers, text and truth values
    tables: Mapping[str, Rows] = field(default_factory=dict)  # the first is the one printed
    status: Status = Status.EXACT
    plots: Mapping[str, Plot] = field(default_factory=dict)
    loadable: Mapping[str, Rows] = field(default_factory=dict)  # rows for `cxc load`, by input table
    notes: Sequence[str] = ()  # what a reader must be told


@dataclass(frozen=True)
class Example:
    """Invented inputs that solve."""

    tables: Mapping[str, Rows] = field(default_factory=dict)
    parameters: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class StudyKind:
    name: str  # its module's name, with dashes
    summary: str
    article: str
    standing: str  # stated, reading or reconstructed, perhaps with a qualifier
    solve: Callable[[Inputs], Result]  # raises InputError, naming the row or constraint at fault
    example: Callable[[], Example]
    tables: tuple[Table, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    # Without files, takes its tables and some parameters from the workspace; it is given the user's parameters.
    from_workspace: Callable[[Workspace, Mapping[str, Any]], Inputs] | None = None
