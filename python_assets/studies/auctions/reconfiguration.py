"""What the two reconfiguration auctions share."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from python_assets.errors import InputError
from python_assets.solvers.auctions.bid_totals import Bid
from python_assets.solvers.auctions.reconfiguration import Award, check_bids
from python_assets.studies.auctions.common import YEAR, as_float
from python_assets.studies.model import InForce
from python_assets.studies.row_helpers import Row, place, rows_of

IN_FORCE = InForce(2006, 2012, YEAR.name, "CREG 051 of 2012, whose text we lack, now governs.")


def checked_bids(rows: Sequence[Row], ceiling_column: str) -> list[Bid]:
    ceilings: dict[str, int] = {}
    for row in rows:
        ceiling = row[ceiling_column]
        if ceiling is not None and ceilings.setdefault(row["plant"], ceiling) != ceiling:
            raise InputError(
                f"{place(row)}: plant {row['plant']} has a {ceiling_column} of {ceiling:,} here and of "
                f"{ceilings[row['plant']]:,} in another row. Give the plant's whole figure in each."
            )
    bids = [
        Bid(
            row["offer"],
            row["plant"],
            row["price_usd_mwh"],
            row["kwh_day"],
            row["kwh_day"] if row["min_kwh_day"] is None else row["min_kwh_day"],
        )
        for row in rows
    ]
    check_bids(bids, ceilings, ceiling_column)
    return bids


def award_rows(merit_order: Sequence[Bid], award: Award, refusal: Callable[[Fraction], str | None]) -> list[Row]:
    rows: list[Row] = []
    for bid in merit_order:
        kwh_day = award.kwh_day.get(bid.name, 0)
        taken = "assigned" if kwh_day == bid.kwh_day else "assigned in part"
        rows.append(
            {
                "offer": bid.name,
                "plant": bid.plant,
                "price_usd_mwh": float(bid.price_usd_mwh),
                "kwh_day": bid.kwh_day,
                "min_kwh_day": bid.min_kwh_day,
                "outcome": taken if kwh_day else refusal(bid.price_usd_mwh) or "not assigned",
                "assigned_kwh_day": kwh_day,
                "paid_usd_mwh": as_float(award.price_usd_mwh) if kwh_day else None,
            }
        )
    return rows


def example_offers(*offers: tuple[str, float, int, int | None]) -> list[dict[str, Any]]:
    return [{"offer": row["plant"], **row} for row in rows_of("plant price_usd_mwh kwh_day min_kwh_day", *offers)]
