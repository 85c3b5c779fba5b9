"""Plants, heat rates and firm-energy obligations."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import pyarrow as pa

from python_assets.months import add_months, charge_year, first_day, last_day, month_of
from python_assets.sample.fleet import COAL, FOUNDING_DAY, HYDRO, Fleet, Plant
from python_assets.sample.history import FIRST_PEI_MONTH, FIRST_PME_MONTH, monthly_demand_kwh
from python_assets.sample.to_arrow import from_rows

# Small plants serve most of the rest, so demand is covered on most days and not on the hardest.
OBLIGED_SHARE_OF_DEMAND = 0.98
AMPLE_SHARE_OF_DEMAND = 1.06  # some rules apply only when obligations exceed demand
FIRST_AMPLE_YEAR = "2024-12"
AUCTION_TERM_YEARS = 20


@dataclass(frozen=True)
class Auction:
    held_on: date
    price_usd_mwh: float
    first_month: str


AUCTIONS = (
    Auction(date(2006, 11, 30), 13.045, "2006-12"),
    Auction(date(2008, 5, 6), 14.0, "2012-12"),
    Auction(date(2011, 12, 27), 15.7, "2015-12"),
    Auction(date(2019, 2, 28), 15.1, "2022-12"),
    Auction(date(2024, 2, 15), 18.2, "2027-12"),
)


def plants_table(fleet: Fleet) -> pa.Table:
    return from_rows(
        "plants",
        (
            {
                "plant": plant.code,
                "valid_from": start,
                "valid_to": end,
                "name": f"Synthetic {plant.kind.label} {plant.code}",
                "agent": agent,
                "technology": plant.kind.technology,
                "dispatch": "central" if plant.kind.central else "non_central",
                "capacity_kw": plant.capacity_kw,
            }
            for plant in fleet.plants
            for start, end, agent in plant.tenures()
        ),
    )


def heat_rates_table(fleet: Fleet) -> pa.Table:
    return from_rows(
        "heat_rates",
        (
            {"plant": plant.code, "fuel": fuel, "valid_from": plant.enters_on, "mbtu_mwh": mbtu_mwh}
            for plant in fleet.plants
            for fuel, mbtu_mwh in plant.mbtu_mwh.items()
        ),
    )


def yearly_obligations(fleet: Fleet, month: str) -> list[tuple[Plant, float]]:
    """Each plant with OEF in the month's charge year, and its kWh. A new plant waits for the next December."""
    year = charge_year(month)
    firm = [plant for plant in fleet.in_service(year[0]) if plant.kind.firm_factor]
    share = AMPLE_SHARE_OF_DEMAND if year[0] >= FIRST_AMPLE_YEAR else OBLIGED_SHARE_OF_DEMAND
    obliged_kwh = share * sum(map(monthly_demand_kwh, year))
    firm_kwh_day = sum(plant.firm_kwh_day for plant in firm)
    return [(plant, obliged_kwh * plant.firm_kwh_day / firm_kwh_day) for plant in firm]


def thermal_obligations(fleet: Fleet, month: str) -> list[tuple[Plant, float]]:
    return [(plant, kwh_year) for plant, kwh_year in yearly_obligations(fleet, month) if plant.mbtu_mwh]


def assignments_table(fleet: Fleet, month: str) -> pa.Table:
    """The assignments of the month's whole charge year."""
    year = charge_year(month)
    rows = []
    for plant, kwh_year in yearly_obligations(fleet, month):
        auction = auction_of(plant, year[0])
        for tranche, (share, opening_kind) in enumerate(tranches(plant, year[0]), start=1):
            rows += [
                {
                    "assignment": f"{plant.code}-{year[0][:4]}-{tranche}",
                    "valid_from": first_day(first),
                    "valid_to": last_day(last),
                    "plant": plant.code,
                    "energy_kwh_year": round(share * kwh_year),
                    "price_usd_mwh": auction.price_usd_mwh,
                    "assigned_on": auction.held_on,
                    "price_kind": price_kind,
                }
                for first, last, price_kind in price_periods(plant, opening_kind, year[0], year[-1])
            ]
    return from_rows("oef_assignments", rows)


def auction_of(plant: Plant, december: str) -> Auction:
    """A new plant keeps the price at which it entered for a long term; the others take the latest."""
    entry_month = month_of(plant.enters_on)
    is_new = plant.enters_on > FOUNDING_DAY and december < add_months(entry_month, 12 * AUCTION_TERM_YEARS)
    return [auction for auction in AUCTIONS if auction.first_month <= (entry_month if is_new else december)][-1]


def tranches(plant: Plant, december: str) -> list[tuple[float, str]]:
    """Shares of the plant's obligation by price kind: most plants moved to PME, some in part, and a few not at all."""
    number = int(plant.code[1:])
    if december < FIRST_PME_MONTH or number % 7 == 3:
        return [(1.0, "PE")]
    return [(0.8, "PME"), (0.2, "PE")] if number % 4 == 1 else [(1.0, "PME")]


def price_periods(plant: Plant, price_kind: str, first: str, last: str) -> Iterator[tuple[str, str, str]]:
    """Half of the plants that are cheap to run move from PME to PEI as soon as it exists."""
    moves = price_kind == "PME" and plant.kind in (HYDRO, COAL) and int(plant.code[1:]) % 2 == 1
    if not moves or last < FIRST_PEI_MONTH:
        yield first, last, price_kind
        return
    if first < FIRST_PEI_MONTH:
        yield first, add_months(FIRST_PEI_MONTH, -1), price_kind
    yield max(first, FIRST_PEI_MONTH), last, "PEI"
