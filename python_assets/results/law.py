"""Months whose law may not be the one that we apply."""

from dataclasses import dataclass
from enum import StrEnum

from python_assets.months import last_day
from python_assets.rules import Rules, load_rules
from python_assets.rules.model import LAW_READ_UNTIL, MONTH_PARAMETERS, REGIME_MAY_CHANGE
from python_assets.rules.parameters import parameters_in_force
from python_assets.workspace.revisions import Revision


class Doubt(StrEnum):
    LAW_NOT_READ = "law_not_read"
    REGIME_IN_DOUBT = "regime_in_doubt"


@dataclass(frozen=True)
class Law:
    """What the rules say of their own reach, for one month."""

    month: str
    read_until: str | None  # the ISO date up to which we have read the law, if the month passes it
    regime_may_change: bool

    @classmethod
    def in_force(cls, rules: Rules, month: str) -> "Law":
        parameters = parameters_in_force(rules, month)
        read_until = parameters.get(LAW_READ_UNTIL)
        is_passed = read_until is not None and last_day(month).isoformat() > read_until
        return cls(month, read_until if is_passed else None, parameters.get(REGIME_MAY_CHANGE) == "true")

    @classmethod
    def of(cls, revision: Revision) -> "Law":
        """As the revision recorded it; the installed rules speak for one that did not."""
        recorded = revision.figures.get(MONTH_PARAMETERS)
        if recorded is None:
            return cls.in_force(load_rules(), revision.month)
        return cls(revision.month, recorded.get(LAW_READ_UNTIL), bool(recorded.get(REGIME_MAY_CHANGE)))

    @property
    def doubts(self) -> list[Doubt]:
        holds = {Doubt.LAW_NOT_READ: self.read_until, Doubt.REGIME_IN_DOUBT: self.regime_may_change}
        return [doubt for doubt in Doubt if holds[doubt]]
