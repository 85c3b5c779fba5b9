"""The labels that go wherever results go."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from python_assets.months import describe_months
from python_assets.workspace.revisions import Revision


def revision_notices(revisions: Iterable[Revision], stale_months: Collection[str] = ()) -> list[str]:
    revisions = list(revisions)
    run = next((f"cxc run --scenario {revision.scenario}" for revision in revisions if revision.scenario), "cxc run")
    marked = (
        (stale_months, "STALE", f"inputs or rules have changed since these results were built; `{run}` updates them"),
        (
            [revision.month for revision in revisions if revision.provisional],
            "PROVISIONAL",
            "the liquidation of regime 101 066 is reconstructed, as we lack its text (CREG 101 069 of 2025)",
        ),
        (
            [revision.month for revision in revisions if revision.synthetic],
            "SYNTHETIC",
            "built from the sample market, not from XM's data",
        ),
    )
    return scenario_notices(revisions) + [
        f"{label} ({describe_months(months)}): {reason}." for months, label, reason in marked if months
    ]


def scenario_notices(revisions: Iterable[Revision]) -> list[str]:
    months_by_text = defaultdict(list)
    for revision in revisions:
        if revision.scenario:
            settings = "; ".join(revision.overrides.describe())
            text = f"{revision.scenario} is a what-if, not the settlement, with {settings}"
            months_by_text[text].append(revision.month)
    return [f"SCENARIO ({describe_months(months)}): {text}." for text, months in months_by_text.items()]
