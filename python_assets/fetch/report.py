"""What a fetch did. Days are written as `describe_days` writes them."""

from dataclasses import dataclass

from python_assets.fetch.needs import Need


@dataclass(frozen=True)
class Obtained:
    series: str
    source: str
    days: str
    files: list[str]
    state: str  # loaded, partly loaded, refused or kept
    note: str


@dataclass(frozen=True)
class Failure:
    series: str
    source: str
    days: str
    cause: str
    made_good: bool  # the next source gave all of these days
    matters: bool  # it may change the months' results, or stop their run


@dataclass(frozen=True)
class Absence:
    series: str
    days: str


@dataclass(frozen=True)
class FetchReport:
    folder: str
    answers_downloaded: int
    answers_reused: int
    obtained: list[Obtained]
    not_published: list[Absence]  # every source answered, and left these days out
    often_absent: list[str]  # the series that many months have none of, or settle the same without
    failures: list[Failure]
    refusals: list[str]  # why the loader refused answers, which are kept all the same
    changed_tables: list[str]
    warnings: list[str]
    still_needed: list[Need]
    in_progress: dict[str, str]  # by month: the last day so far, up to which `still_needed` is judged

    @property
    def is_complete(self) -> bool:
        return not (self.refusals or any(failure.matters for failure in self.failures))
