"""The notices printed with any results: stale, provisional, synthetic, a scenario's, or of a law in doubt.

`wording/labels.py` gives the pages the same ones, in either language.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from python_assets.months import describe_months, last_day
from python_assets.rules import Rules, load_rules
from python_assets.rules.model import LAW_READ_UNTIL, MONTH_PARAMETERS, REGIME_MAY_CHANGE
from python_assets.rules.parameters import parameters_in_force
from python_assets.sequences import grouped
from python_assets.workspace.revisions import ESTIMATED, Revision


@dataclass(frozen=True)
class Law:
    """Why a month's law may not be the one that the rules apply."""

    month: str
    read_until: str | None  # the ISO date up to which we have read the law, if the month ends after it
    regime_may_change: bool

    @classmethod
    def in_force(cls, rules: Rules, month: str) -> "Law":
        parameters = parameters_in_force(rules, month)
        read_until = parameters.get(LAW_READ_UNTIL)
        is_passed = read_until is not None and last_day(month).isoformat() > read_until
        return cls(month, read_until if is_passed else None, parameters.get(REGIME_MAY_CHANGE) == "true")

    @classmethod
    def of(cls, revision: Revision) -> "Law":
        """As the revision recorded it, or else as the installed rules have it."""
        recorded = revision.figures.get(MONTH_PARAMETERS)
        if recorded is None:
            return cls.in_force(load_rules(), revision.month)
        return cls(revision.month, recorded.get(LAW_READ_UNTIL), bool(recorded.get(REGIME_MAY_CHANGE)))


def revision_notices(revisions: Iterable[Revision], stale_months: Collection[str] = ()) -> list[str]:
    revisions = list(revisions)
    run = next((f"cxc run --scenario {revision.scenario}" for revision in revisions if revision.scenario), "cxc run")
    run += " --through latest" * any(revision.preliminary for revision in revisions)
    estimates = ", ".join(sorted({table for revision in revisions for table in revision.tables_from(ESTIMATED)}))
    reasons = {
        "STALE": f"inputs or rules have changed since these results were built; `{run}` updates them",
        "PROVISIONAL": "the liquidation of regime 101 066 is reconstructed, as we lack its text (CREG 101 069 of 2025)",
        "FROM XM'S TERMS": "obligations, their prices and backing are XM's published figures, and the rest is "
        "computed from them",
        "ESTIMATED": f"some rows of {estimates} are estimates, and so is what rests on them",
        "SYNTHETIC": "built from the sample market, not from XM's data",
    }
    labelled = {
        "STALE": stale_months,
        "PROVISIONAL": [revision.month for revision in revisions if revision.provisional],
        "FROM XM'S TERMS": [revision.month for revision in revisions if revision.from_xm_terms],
        "ESTIMATED": [revision.month for revision in revisions if revision.tables_from(ESTIMATED)],
        "SYNTHETIC": [revision.month for revision in revisions if revision.synthetic],
    }
    marks = _merged((month, label, reasons[label]) for label, months in labelled.items() for month in months)
    in_progress = [
        f"PRELIMINARY ({revision.month}): the month in progress, through {revision.options.through}. It is not a "
        "settlement, and collects at CEE."
        for revision in revisions
        if revision.preliminary
    ]
    return [*in_progress, *scenario_notices(revisions), *marks, *law_notices(map(Law.of, revisions))]


def law_notices(laws: Iterable[Law]) -> list[str]:
    found = []
    for law in laws:
        if law.read_until:
            reason = f"the rules follow the law as it stood on {law.read_until}, and a later resolution may apply"
            found.append((law.month, "LAW NOT READ", reason))
        if law.regime_may_change:
            reason = "XM may have changed regime in the last days of the month, all of which we settle under one"
            found.append((law.month, "REGIME IN DOUBT", reason))
    return _merged(found)


def scenario_notices(revisions: Iterable[Revision]) -> list[str]:
    found = []
    for revision in (revision for revision in revisions if revision.scenario):
        settings = "; ".join(revision.overrides.describe())
        reason = f"{revision.scenario} is a what-if, not the settlement, with {settings}"
        found.append((revision.month, "SCENARIO", reason))
    return _merged(found)


def _merged(found: Iterable[tuple[str, str, str]]) -> list[str]:
    """From (month, label, reason), one notice for all the months that share a label and a reason."""
    return [
        f"{label} ({describe_months(month for month, *_ in same)}): {reason}."
        for (label, reason), same in grouped(found, lambda each: each[1:]).items()
    ]
