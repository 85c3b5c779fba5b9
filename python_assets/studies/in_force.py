"""The years in which a study's rule was in force."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass


@dataclass(frozen=True)
class InForce:
    first_year: int
    last_year: int | None = None  # none while it stands
    dated_by: str = ""  # the parameter or column that says when a study is set, if any does
    remark: str = ""

    @property
    def years(self) -> str:
        return f"from {self.first_year} to {self.last_year}" if self.last_year else f"since {self.first_year}"

    def __str__(self) -> str:
        return f"In force {self.years}. {self.remark}".strip()

    def doubts(self, years_used: Iterable[int]) -> Iterator[str]:
        if outside := [year for year in years_used if not self.first_year <= year <= (self.last_year or year)]:
            yield f"This study is set in {min(outside)} ({self.dated_by}), outside its rule's years: {self.years}."
