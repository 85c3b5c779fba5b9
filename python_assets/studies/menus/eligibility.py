"""Which menu an assignment is offered (CREG 140/2017 arts. 5, 6; CREG 101 066/2024 arts. 2, 5, 6)."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, timedelta

from python_assets.studies.menus.parameters import Resolution
from python_assets.studies.row_helpers import Row, Rows

RENEWABLE = ("hydro", "wind", "solar")
FUELS_UNKNOWN = "its plant's fuels are not known"


@dataclass(frozen=True)
class MenuOffer:
    menu: str  # short or long
    applies_from: date


def offer_under_140(periods: Rows, resolution: Resolution, earliest: date) -> MenuOffer | str:
    """An assignment's menu, or why it has none. It depends on when the obligation ends."""
    last_day = max(row["valid_to"] for row in periods)
    if last_day < resolution.short_from:
        return f"it ends before {resolution.short_from}"
    if last_day < resolution.long_from:
        return MenuOffer("short", max(earliest, resolution.short_from))
    return MenuOffer("long", earliest)


def offer_under_101066(periods: Rows, resolution: Resolution, earliest: date, begun_too: bool) -> MenuOffer | str:
    """An assignment's menu, or why it has none. It depends on when the obligation begins."""
    first_day = min(row["valid_from"] for row in periods)
    if first_day < resolution.short_from and not begun_too:
        return f"it began before {resolution.short_from}"
    return MenuOffer("short" if first_day < resolution.long_from else "long", earliest)


def outside_lower_price_group(technology: str, fuels: Rows, cheap_fuels: Collection[str], share: float) -> str | None:
    """Why a plant is not a PCVI, or None if it is. A PCVI backs over half its obligations with renewables or coal."""
    if technology in RENEWABLE:
        return None
    total_kwh = sum(row["oef_kwh"] for row in fuels if row["fuel"])
    if not total_kwh:
        return FUELS_UNKNOWN
    cheap_kwh = sum(row["oef_kwh"] for row in fuels if row["fuel"] in cheap_fuels)
    return None if round(cheap_kwh / total_kwh, 10) > share else "its plant is not in the lower-price group"


def accepted_periods(period: Row, applies_from: date, charge_usd_mwh: float, price_kind: str) -> list[Row]:
    """The period's rows once the menu is accepted. Any part before `applies_from` keeps its old terms."""
    start = max(period["valid_from"], applies_from)
    changed = {**period, "valid_from": start, "price_usd_mwh": charge_usd_mwh, "price_kind": price_kind}
    before = {**period, "valid_to": start - timedelta(days=1)}
    return [before, changed] if period["valid_from"] < start else [changed]
