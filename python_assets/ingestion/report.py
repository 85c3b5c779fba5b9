"""What a load did."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class TakenFile:
    path: str
    table: str
    rows: int
    months: list[str]  # empty for a table that is not dated
    layout: str = ""  # the publisher's; empty for one of our own tables
    notes: list[str] = field(default_factory=list)  # how it was read, and what of it was ignored


@dataclass(frozen=True)
class IgnoredFile:
    path: str
    reason: str
    recognised: bool = False  # a known kind of file, with nothing to add


@dataclass(frozen=True)
class LoadReport:
    number: int  # of the load now current: the previous one, if nothing changed
    changed: dict[str, list[str]]  # by table: its months, or ["all"] if it is not stored by month
    unchanged: dict[str, list[str]]
    files: list[TakenFile] = field(default_factory=list)
    ignored: list[IgnoredFile] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    unfinished: dict[str, list[str]] = field(default_factory=dict)  # by table: the days left out as unfinished
