"""The labels that go wherever results go."""

from collections.abc import Collection, Iterable

from python_assets.months import describe_months
from python_assets.workspace.revisions import Revision


def revision_notices(revisions: Iterable[Revision], stale_months: Collection[str] = ()) -> list[str]:
    revisions = list(revisions)
    marked = (
        (stale_months, "STALE", "inputs or rules have changed since these results were built; `cxc run` updates them"),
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
    return [f"{label} ({describe_months(months)}): {reason}." for months, label, reason in marked if months]
