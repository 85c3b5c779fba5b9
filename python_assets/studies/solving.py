"""Solves a study from start to end. The command line, `import cxc` and Dagster all call `solve_study`."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from python_assets.errors import InputError
from python_assets.ingestion.options import LoadOptions
from python_assets.studies.date_warnings import date_warnings
from python_assets.studies.model import Inputs, Result, Status, StudyKind
from python_assets.studies.parameters import parse_given, with_defaults
from python_assets.studies.revisions import Record, checked_name, name_after, read_record
from python_assets.studies.row_helpers import NOTHING_SOLVED, shortened
from python_assets.workspace import Workspace

TIME_LIMIT_NOTICE = (
    "NOT OPTIMAL: the optimiser stopped at its time limit, and a better answer may exist. Raise --time-limit."
)
SYNTHETIC_NOTICE = "The inputs are synthetic: no figure here describes a real plant or auction."


@dataclass(frozen=True)
class StudyRequest:
    paths: Sequence[Path] = ()
    table_paths: Mapping[str, Sequence[Path]] = field(default_factory=dict)
    parameters: Mapping[str, Any] = field(default_factory=dict)  # as the user typed them, not yet parsed
    name: str | None = None
    again: bool = False  # start from the stored study of this name
    reading: LoadOptions = field(default_factory=LoadOptions)

    @property
    def all_paths(self) -> list[Path]:
        return [*self.paths, *(path for paths in self.table_paths.values() for path in paths)]


@dataclass(frozen=True)
class Solved:
    kind: StudyKind
    parameters: Mapping[str, Any]
    synthetic: bool
    result: Result
    record: Record | None = None  # none for a calculation that was not stored
    new: bool = False
    warnings: Sequence[str] = ()  # from reading the files

    @property
    def notices(self) -> list[str]:
        cited = self.record or self.kind
        return [
            *([TIME_LIMIT_NOTICE] if self.result.status is Status.TIME_LIMIT else []),
            *([SYNTHETIC_NOTICE] if self.synthetic else []),
            *self.result.notes,
            f"{cited.article} ({cited.standing}). {self.kind.in_force}",
        ]


def solve_study(workspace: Workspace, kind: StudyKind, request: StudyRequest) -> Solved:
    """Reads, solves and stores a study. A kind without tables is a calculator, stored only if it is given a name."""
    name = name_after(request.all_paths) if request.name is None else checked_name(request.name)
    given = parse_given(kind.parameters, request.parameters)
    inputs = Inputs()
    originals: Mapping[str, Path] = {}
    warnings: Sequence[str] = ()
    if request.again:
        from python_assets.studies.storing import stored_inputs

        inputs = stored_inputs(workspace, read_record(workspace, kind.name, name))
    if request.all_paths:
        from python_assets.studies.reading import read_inputs

        inputs, originals, warnings = read_inputs(kind, request.paths, request.table_paths, inputs, request.reading)
    elif kind.from_workspace and not request.again:
        inputs = kind.from_workspace(workspace, given)

    inputs = complete_inputs(kind, inputs, given)
    solved = Solved(kind, inputs.parameters, inputs.synthetic, _solve_and_check(kind, inputs), warnings=warnings)
    if not kind.tables and request.name is None:
        return solved

    from python_assets.studies.storing import store_study, stored_result

    record, new = store_study(workspace, kind, name, inputs, solved.result, originals)
    return replace(solved, result=stored_result(workspace, record), record=record, new=new)


def _solve_and_check(kind: StudyKind, inputs: Inputs) -> Result:
    """Runs the kind's solver, refuses infinite or NaN results, and puts the warnings first among the notes."""
    too_large = InputError("A figure is too large or too small to compute. Check the inputs' units.", NOTHING_SOLVED)
    try:
        result = kind.solve(inputs)
    except ArithmeticError as error:
        raise too_large from error
    rows = [result.figures, *(row for rows in (*result.tables.values(), *result.loadable.values()) for row in rows)]
    if any(isinstance(value, float) and not math.isfinite(value) for row in rows for value in row.values()):
        raise too_large
    warnings = shortened([*date_warnings(kind, inputs), *result.warnings], "warnings")
    return replace(result, notes=[*(f"Warning: {warning}" for warning in warnings), *result.notes], warnings=())


def stored_study(workspace: Workspace, kind: StudyKind, name: str, revision: int | None = None) -> Solved:
    from python_assets.studies.storing import stored_result

    record = read_record(workspace, kind.name, name, revision)
    return Solved(kind, record.parameters, record.synthetic, stored_result(workspace, record), record)


def complete_inputs(kind: StudyKind, inputs: Inputs, given: Mapping[str, Any]) -> Inputs:
    """Checks that no required table is missing, and fills in the parameters: `given`, the inputs', or defaults."""
    needed = [table.name for table in kind.tables if not table.optional]
    if missing := [name for name in needed if name not in inputs.tables or not inputs.tables[name].num_rows]:
        raise InputError(
            *(
                f"{kind.name} needs rows of {name}. Give a file or folder of that name, or --{name.replace('_', '-')} "
                "PATH."
                for name in missing
            ),
            f"`cxc sample --study {kind.name} --out DIR` writes an example to start from.",
        )
    values = parse_given(kind.parameters, inputs.parameters) | dict(given)
    return replace(inputs, parameters=with_defaults(kind.parameters, values))
