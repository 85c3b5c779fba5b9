"""The types with which a kind of study is declared: what it is given, and what it returns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Any

from data_contracts import Table
from python_assets.studies.parameters import Parameter
from python_assets.studies.row_helpers import Rows
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    import pyarrow as pa

    from python_assets.ingestion.options import LoadOptions

PARAMETERS_FILE = "parameters.toml"

Plot = dict[str, Any]  # a plotly figure


class Status(StrEnum):
    EXACT = "exact"  # a formula or a finite procedure: nothing was searched for
    OPTIMAL = "optimal"  # an optimiser proved that no answer is better, within its gap
    TIME_LIMIT = "time_limit"  # the optimiser was stopped: a better answer may exist

    @classmethod
    def of_search(cls, proven: bool) -> "Status":
        return cls.OPTIMAL if proven else cls.TIME_LIMIT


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

    def __getitem__(self, parameter: Parameter) -> Any:
        return self.parameters[parameter.name]

    def rows(self, table: Table) -> list[dict[str, Any]]:
        """The table's rows, if any. Columns added since an earlier release stored the study are filled with None."""
        if table.name not in self.tables:
            return []
        absent = dict.fromkeys(c.name for c in table.fields if c.name not in self.tables[table.name].column_names)
        return [row | absent for row in self.tables[table.name].to_pylist()]


@dataclass(frozen=True)
class Result:
    figures: Mapping[str, Any]  # the headline: numbers, text and truth values
    tables: Mapping[str, Rows] = field(default_factory=dict)  # the first is the one printed
    status: Status = Status.EXACT
    plots: Mapping[str, Plot] = field(default_factory=dict)
    loadable: Mapping[str, Rows] = field(default_factory=dict)  # rows for `cxc load`, by input table
    notes: Sequence[str] = ()  # what a reader must be told
    warnings: Sequence[str] = ()  # likely mistakes in the inputs; they are stored as the first notes


@dataclass(frozen=True)
class Example:
    """Invented inputs with which the study can be solved."""

    tables: Mapping[str, Rows] = field(default_factory=dict)
    parameters: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class InForce:
    """The years in which a study's rule was in force."""

    first_year: int
    last_year: int | None = None  # None if it is still in force
    dated_by: str = ""  # the parameter or column whose date is checked against these years
    remark: str = ""

    @property
    def years(self) -> str:
        return f"from {self.first_year} to {self.last_year}" if self.last_year else f"since {self.first_year}"

    def __str__(self) -> str:
        return f"In force {self.years}. {self.remark}".strip()


@dataclass(frozen=True)
class StudyKind:
    name: str  # its module's name, with dashes
    summary: str
    article: str
    standing: str  # stated, reading or reconstructed, perhaps with a qualifier
    in_force: InForce
    solve: Callable[[Inputs], Result]  # raises InputError, naming the row or constraint at fault
    example: Callable[[], Example]
    tables: tuple[Table, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    # Called with the user's parameters when no files are given, to take the inputs from the workspace instead.
    from_workspace: Callable[[Workspace, Mapping[str, Any]], Inputs] | None = None
    # By table name: a function to use instead of read_table_file, for a table that comes in several layouts.
    readers: Mapping[str, Callable[[Path, Table, "LoadOptions", list[str]], "pa.Table"]] = field(default_factory=dict)
