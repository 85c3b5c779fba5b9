"""What the calls return. Each prints as its command does, and has its figures as attributes."""

import html
import io
from collections.abc import Callable, Iterable, Mapping
from contextlib import redirect_stdout
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd

from python_assets.api import frame_of

if TYPE_CHECKING:
    from python_assets.audit import diff
    from python_assets.audit.explain.figure import Figure
    from python_assets.fetch.report import FetchReport


@dataclass(frozen=True, repr=False, eq=False)
class Answer:
    text: str
    notices: list[str]  # what the command sends to standard error

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return f'<pre style="white-space: pre; overflow-x: auto">{html.escape(self.text)}</pre>'


@dataclass(frozen=True, repr=False, eq=False)
class Loaded(Answer):
    number: int  # of the load now current
    changed: dict[str, list[str]]  # months, by table
    files: pd.DataFrame


@dataclass(frozen=True, repr=False, eq=False)
class Fetched(Answer):
    report: "FetchReport"


@dataclass(frozen=True, repr=False, eq=False)
class Explanation(Answer):
    figures: "list[Figure]"  # each with its value, formula, article and terms


@dataclass(frozen=True, repr=False, eq=False)
class Reconciliation(Answer):
    compared: int
    beyond_tolerance: int
    first_disagreement: str | None
    figures: pd.DataFrame
    differences: pd.DataFrame
    readings: pd.DataFrame


@dataclass(frozen=True, repr=False, eq=False)
class Difference(Answer):
    moves: pd.DataFrame  # of the results' figures
    restatements: pd.DataFrame | None  # None unless both sides have statements
    details: "diff.Difference"

    def __bool__(self) -> bool:
        return bool(self.details)


@dataclass(frozen=True, repr=False, eq=False)
class Study(Answer):
    status: str
    figures: Mapping[str, Any]
    tables: dict[str, pd.DataFrame]
    loadable: dict[str, pd.DataFrame]  # for `load(..., merge=True)`


def printed(printer: Callable[..., object], *arguments: Any) -> str:
    """The text that a command's printing function would write."""
    with redirect_stdout(io.StringIO()) as text:
        printer(*arguments)
    return text.getvalue().strip("\n")


def grouped_frame(label: str, kind: Any, groups: Mapping[str, Iterable[Any]]) -> pd.DataFrame:
    pairs = [(name, record) for name, records in groups.items() for record in records]
    frame = frame_of(kind, (record for _, record in pairs))
    frame.insert(0, label, [name for name, _ in pairs])
    return frame
