"""The labels that go wherever results go."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from python_assets.months import describe_months
from python_assets.results.law import Doubt, Law
from python_assets.workspace.revisions import ESTIMATED, Revision

DOUBTS = {
    Doubt.LAW_NOT_READ: "the rules follow the law as it stood on {read_until}, and a later resolution may apply",
    Doubt.REGIME_IN_DOUBT: "XM may have changed regime in the last days of the month, all of which we settle under one",
}


def revision_notices(revisions: Iterable[Revision], stale_months: Collection[str] = ()) -> list[str]:
    revisions = list(revisions)
    run = next((f"cxc run --scenario {revision.scenario}" for revision in revisions if revision.scenario), "cxc run")
    run += " --through latest" * any(revision.preliminary for revision in revisions)
    estimates = ", ".join(sorted({table for revision in revisions for table in revision.tables_from(ESTIMATED)}))
    marked = (
        (stale_months, "STALE", f"inputs or rules have changed since these results were built; `{run}` updates them"),
        (
            [revision.month for revision in revisions if revision.provisional],
            "PROVISIONAL",
            "the liquidation of regime 101 066 is reconstructed, as we lack its text (CREG 101 069 of 2025)",
        ),
        (
            [revision.month for revision in revisions if revision.from_xm_terms],
            "FROM XM'S TERMS",
            "obligations, their prices and backing are XM's published figures, and the rest is computed from them",
        ),
        (
            [revision.month for revision in revisions if revision.tables_from(ESTIMATED)],
            "ESTIMATED",
            f"some rows of {estimates} are estimates, and so is what rests on them",
        ),
        (
            [revision.month for revision in revisions if revision.synthetic],
            "SYNTHETIC",
            "built from the sample market, not from XM's data",
        ),
    )
    marks = [f"{label} ({describe_months(months)}): {reason}." for months, label, reason in marked if months]
    in_progress = [
        f"PRELIMINARY ({revision.month}): the month in progress, through {revision.options.through}. It is not a "
        "settlement, and collects at CEE."
        for revision in revisions
        if revision.preliminary
    ]
    return [*in_progress, *scenario_notices(revisions), *marks, *law_notices(map(Law.of, revisions))]


def law_notices(laws: Iterable[Law]) -> list[str]:
    months_by_doubt = defaultdict(list)
    for law in laws:
        for doubt in law.doubts:
            months_by_doubt[doubt, DOUBTS[doubt].format(read_until=law.read_until)].append(law.month)
    return [
        f"{doubt.replace('_', ' ').upper()} ({describe_months(months)}): {reason}."
        for (doubt, reason), months in months_by_doubt.items()
    ]


def scenario_notices(revisions: Iterable[Revision]) -> list[str]:
    months_by_text = defaultdict(list)
    for revision in revisions:
        if revision.scenario:
            settings = "; ".join(revision.overrides.describe())
            text = f"{revision.scenario} is a what-if, not the settlement, with {settings}"
            months_by_text[text].append(revision.month)
    return [f"SCENARIO ({describe_months(months)}): {text}." for text, months in months_by_text.items()]
