"""The sealed-bid auction for plants with long construction periods (GPPS)."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from fractions import Fraction

from data_contracts.studies.auctions import GPPS_OFFERS, GPPS_QUANTITIES, GPPS_YEARS
from python_assets.sequences import grouped
from python_assets.solvers.auctions.common import Deadline
from python_assets.solvers.auctions.gpps import GppsOffer, GroupResult, assignable_kwh_day, assigned_in, run_gpps
from python_assets.studies.auctions import common
from python_assets.studies.auctions.plots import crossing_plot, staircase
from python_assets.studies.model import Example, InForce, Inputs, Plot, Result, Status, StudyKind
from python_assets.studies.parameters import SEED, TIME_LIMIT, Parameter, share_parameter
from python_assets.studies.row_helpers import Row, place, refuse

PMGPPS = common.price_parameter("pmgpps_usd_mwh", "The highest price, set by the clock auction", positive=True)
GROWTH_SHARE = share_parameter("growth_share", "Of demand growth", 0.5, "CREG 071/2006 annex 12 §12.5 b")
UNSERVED_FACTOR = Parameter(
    "unserved_factor",
    float,
    "Cost of demand left unassigned",
    5.0,
    "times PMGPPS",
    "CREG 071/2006 annex 12 §12.15.3 c; the 2016 overview paper has 1.5",
    minimum=1,
    maximum=100,
)


def solve(inputs: Inputs) -> Result:
    plants = {row["plant"]: row for row in common.exact_rows(inputs, GPPS_OFFERS)}
    quantities, years = common.exact_rows(inputs, GPPS_QUANTITIES), common.exact_rows(inputs, GPPS_YEARS)
    refuse(_problems(plants, quantities, years))
    room = {row["year"]: _room_kwh_day(row, common.exact(inputs[GROWTH_SHARE])) for row in years}
    offers = [_offer(plants[plant], own) for plant, own in grouped(quantities, lambda row: row["plant"]).items()]
    pmgpps, factor = common.exact(inputs[PMGPPS]), common.exact(inputs[UNSERVED_FACTOR])
    groups = run_gpps(offers, room, pmgpps, factor, inputs[SEED], Deadline(inputs[TIME_LIMIT]))

    by_seniority = {group.seniority_years: group for group in groups}
    awards: list[Row] = []
    assignments: list[Row] = []
    for offer in offers:
        group, row = by_seniority[offer.seniority_years], plants[offer.plant]
        awards += [_award(offer, year, group) for year in offer.kwh_day]
        won = [year for year in offer.kwh_day if (offer.plant, year) in group.kwh_day]
        for year in won:
            # Annex 11 §3 g: every part ends when the plant's first assignment does.
            period = range(year, (row["first_year"] or won[0]) + row["years"])
            kwh_day, price = group.kwh_day[offer.plant, year], group.price_usd_mwh[year]
            assignments += common.assignment_rows(inputs, f"GPPS{year}", row, kwh_day, price, period)
    assigned = sum(award["assigned_kwh_day"] for award in awards)
    refused = {plant: reason for group in groups for plant, reason in sorted(group.refused.items())}
    notes = [f"The offer of {plant} was set aside: {reason}." for plant, reason in refused.items()]
    if all(group.method == "void" for group in groups):
        notes.append("No offer was admissible, so the auction is void.")
    if any(row["max_kwh_day"] is None for row in years):
        notes.append("A maximum computed from growth is reconstructed: a share of it, less earlier assignments.")
    return Result(
        {
            "max_kwh_day": sum(room.values()),
            "assigned_kwh_day": assigned,
            "unassigned_kwh_day": sum(room.values()) - assigned,
            "offers_set_aside": len(refused),
        },
        {"awards": awards, "years": [_year(group, year) for group in groups for year in room]},
        Status.of_search(all(group.proven for group in groups)),
        dict(_plots(offers, groups, pmgpps)),
        {"oef_assignments": assignments},
        notes,
    )


def _problems(plants: Mapping[str, Row], quantities: Sequence[Row], years: Sequence[Row]) -> Iterator[str]:
    for row in years:
        if row["max_kwh_day"] is None and row["growth_kwh_day"] is None:
            yield f"{place(row)}: year {row['year']} has no maximum. Give max_kwh_day or growth_kwh_day."
    for row in quantities:
        if row["plant"] not in plants:
            yield f"{place(row)}: plant {row['plant']} has no row in offers. Add one, or remove this quantity."
        if row["year"] not in {each["year"] for each in years}:
            yield f"{place(row)}: plant {row['plant']} offers for {row['year']}, which is not in years. Add that year."
    holders: dict[str, str] = {}
    for plant, row in plants.items():
        offered = [quantity["year"] for quantity in quantities if quantity["plant"] == plant]
        start = row["first_year"] or min(offered, default=0)
        opening = f"{place(row)}: plant {plant}"
        if not offered:
            yield f"{opening} has no row in quantities. Add what it offers, or remove it."
        elif not start <= min(offered) <= max(offered) < start + row["years"]:
            yield (
                f"{opening} offers outside its obligation, which starts in {start} and lasts {row['years']} years "
                "(annex 11 §3 g). Correct its years, or its quantities."
            )
        if len({bool(row[name]) for name in ("earlier_kwh_day", "seniority_years", "first_year")}) > 1:
            yield f"{opening} needs all of earlier_kwh_day, seniority_years and first_year, or none of them."
        if row["project"] and row["earlier_kwh_day"] and holders.setdefault(row["project"], plant) != plant:
            yield f"{opening} and {holders[row['project']]} both hold project {row['project']}. Only one can (§12.9)."


def _room_kwh_day(row: Row, growth_share: Fraction) -> int:
    if row["max_kwh_day"] is not None:
        return row["max_kwh_day"]
    return assignable_kwh_day(row["growth_kwh_day"], growth_share, row["earlier_kwh_day"] or 0)


def _offer(row: Row, quantities: Sequence[Row]) -> GppsOffer:
    return GppsOffer(
        **{name: row[name] for name in ("plant", "price_usd_mwh", "min_kwh_day", "enficc_kwh_day", "project")},
        earlier_kwh_day=row["earlier_kwh_day"] or 0,
        seniority_years=row["seniority_years"] or 0,
        kwh_day={quantity["year"]: quantity["kwh_day"] for quantity in quantities},
    )


def _award(offer: GppsOffer, year: int, group: GroupResult) -> Row:
    kwh_day = group.kwh_day.get((offer.plant, year), 0)
    outcome = {0: "not assigned", offer.kwh_day[year]: "assigned"}.get(kwh_day, "assigned in part")
    return {
        "plant": offer.plant,
        "year": year,
        "price_usd_mwh": float(offer.price_usd_mwh),
        "kwh_day": offer.kwh_day[year],
        "outcome": "set aside" if offer.plant in group.refused else outcome,
        "assigned_kwh_day": kwh_day,
        "paid_usd_mwh": float(group.price_usd_mwh[year]) if kwh_day else None,
    }


def _year(group: GroupResult, year: int) -> Row:
    return {
        "seniority_years": group.seniority_years,
        "year": year,
        "method": group.method,
        "max_kwh_day": group.room_kwh_day[year],
        "assigned_kwh_day": assigned_in(group, year),
        "price_usd_mwh": common.as_float(group.price_usd_mwh.get(year)),
    }


def _plots(offers: Sequence[GppsOffer], groups: Sequence[GroupResult], pmgpps: Fraction) -> Iterator[tuple[str, Plot]]:
    for group in groups:
        seniority = group.seniority_years
        own = [offer for offer in offers if offer.seniority_years == seniority and offer.plant not in group.refused]
        for year, room in group.room_kwh_day.items():
            if supply := staircase(sorted((o.price_usd_mwh, o.kwh_day[year]) for o in own if year in o.kwh_day)):
                title = f"GPPS auction: {year}, seniority {seniority}"
                demand = [(0, pmgpps), (room, pmgpps), (room, Fraction(0))]
                plot = crossing_plot(title, supply, demand, assigned_in(group, year), group.price_usd_mwh.get(year))
                yield f"supply_and_demand_{year}_{seniority}", plot


def example() -> Example:
    plants = [("DAM1", 12.0, 2_000_000), ("DAM2", 13.5, 3_000_000), ("DAM3", 14.0, 0)]
    offered = {"DAM1": (2_000_000, 1_000_000), "DAM2": (2_000_000, 1_500_000), "DAM3": (500_000, 2_500_000)}
    offers = [
        {"plant": plant, "price_usd_mwh": price, "min_kwh_day": least, "enficc_kwh_day": 4_000_000, "years": 20}
        for plant, price, least in plants
    ]
    quantities = [
        {"plant": plant, "year": year, "kwh_day": kwh_day}
        for plant, sizes in offered.items()
        for year, kwh_day in enumerate(sizes, 2028)
    ]
    years = [{"year": 2028, "growth_kwh_day": 6_000_000}, {"year": 2029, "growth_kwh_day": 7_000_000}]
    return Example(
        {"offers": offers, "quantities": quantities, "years": years},
        {"pmgpps_usd_mwh": 16.5, "assigned_on": date(2024, 3, 15), "price_kind": "PME"},
    )


STUDY = StudyKind(
    "gpps-auction",
    "Obligations for plants that take longer to build than the planning period.",
    "CREG 071/2006 annexes 11, 12",
    "stated, with readings",
    InForce(2007, dated_by=common.ASSIGNED_ON.name),
    solve,
    example,
    tables=(GPPS_OFFERS, GPPS_QUANTITIES, GPPS_YEARS),
    parameters=(PMGPPS, GROWTH_SHARE, UNSERVED_FACTOR, common.ASSIGNED_ON, common.PRICE_KIND, SEED, TIME_LIMIT),
)
