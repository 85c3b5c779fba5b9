"""What a run did with a month."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from python_assets.workspace.revisions import Revision

Headlines = Mapping[str, Mapping[str, float]]  # by table, then by what each number is


class State(StrEnum):
    PUBLISHED = "published"
    UNCHANGED = "unchanged"  # computed again, with the same outcome
    UP_TO_DATE = "up to date"
    REFUSED = "refused"  # bad or missing input
    FAILED = "failed"  # a check of our own results failed


@dataclass(frozen=True)
class Draft:
    """A month whose tables are stored, and whose revision is not yet published."""

    revision: Revision
    headlines: Headlines


@dataclass(frozen=True)
class Outcome:
    month: str
    state: State
    revision: Revision | None = None
    problems: Sequence[str] = ()
    failing_rows: Mapping[str, int] = field(default_factory=dict)  # by check
    headlines: Headlines = field(default_factory=dict)  # of the tables just computed
    notices: Sequence[str] = ()  # unexpected differences between a new revision and the one before

    @property
    def warnings(self) -> list[str]:
        return [*(self.revision.warnings if self.revision else ()), *self.notices]

    @classmethod
    def settled(cls, state: State, revision: Revision) -> "Outcome":
        return cls(revision.month, state, revision, failing_rows=revision.checks)
