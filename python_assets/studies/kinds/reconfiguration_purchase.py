"""The reconfiguration auction that buys further obligations."""

from dataclasses import replace
from datetime import date

from data_contracts.studies.auctions import PURCHASE_OFFERS
from python_assets.solvers.auctions.common import Deadline
from python_assets.solvers.auctions.reconfiguration import buy, unmet_kwh_day
from python_assets.studies.auctions import common
from python_assets.studies.auctions.plots import crossing_plot, demand_points, staircase
from python_assets.studies.auctions.reconfiguration import IN_FORCE, award_rows, checked_bids, example_offers
from python_assets.studies.model import Example, Inputs, Result, Status, StudyKind
from python_assets.studies.parameters import SEED, TIME_LIMIT
from python_assets.studies.row_helpers import Row

TARGET = replace(common.TARGET, description="The further energy to buy (art. 69)")
UNMET = (
    "{kwh_day:,.0f} kWh/day of demand are left unmet. No offer is taken ahead of a cheaper one, even if it would fit: "
    "strict merit order (art. 70) is our reading, against the least gap that art. 67 asks for."
)


def solve(inputs: Inputs) -> Result:
    rows = common.exact_rows(inputs, PURCHASE_OFFERS)
    bids = sorted(checked_bids(rows, "free_kwh_day"), key=lambda bid: bid.price_usd_mwh)
    demand = common.demand_curve(inputs)
    award = buy(bids, demand, inputs[SEED], Deadline(inputs[TIME_LIMIT]))

    price, assigned = award.price_usd_mwh, sum(award.kwh_day.values())
    year = range(inputs[common.YEAR], inputs[common.YEAR] + 1)
    assignments: list[Row] = []
    for row in rows:
        if price is not None and row["offer"] in award.kwh_day:
            assignments += common.assignment_rows(inputs, "PURCHASE", row, award.kwh_day[row["offer"]], price, year)
    supply = staircase((bid.price_usd_mwh, bid.kwh_day) for bid in bids)
    plot = crossing_plot("Reconfiguration purchase", supply, demand_points(demand, supply), assigned, price)
    return Result(
        {
            "closing_price_usd_mwh": common.as_float(price),
            "assigned_kwh_day": assigned,
            "excess_kwh_day": None if price is None else float(round(assigned - demand.kwh_day_at(price), 3)),
        },
        {
            "awards": award_rows(
                bids, award, lambda p: "above the opening price" if p > demand.opening_usd_mwh else None
            )
        },
        Status.of_search(award.proven),
        {"supply_and_demand": plot},
        {"oef_assignments": assignments},
        [*([] if assigned else ["No offer was accepted, so there is no price."]), common.DEMAND_NOTE],
        [UNMET.format(kwh_day=float(unmet))] if (unmet := unmet_kwh_day(bids, award, demand)) else [],
    )


def example() -> Example:
    offers = example_offers(
        ("SUN1", 12.0, 1_000_000, None),
        ("RIO1", 14.0, 2_500_000, 500_000),
        ("GAS1", 18.0, 2_000_000, None),
        ("GAS2", 18.0, 1_200_000, None),
        ("OIL1", 24.0, 1_500_000, None),
    )
    curve = {"ce_usd_mwh": 15.0, "m1_kwh_day": 4_000_000, "target_kwh_day": 5_000_000, "m2_kwh_day": 6_000_000}
    return Example({"offers": offers}, curve | {"assigned_on": date(2024, 5, 9), "year": 2024, "price_kind": "PME"})


STUDY = StudyKind(
    "reconfiguration-purchase",
    "Further obligations bought by sealed offer, when demand was underestimated.",
    "CREG 071/2006 arts. 64-67, 69, 70",
    "stated, with readings; demand curve reconstructed",
    replace(IN_FORCE, dated_by=common.ASSIGNED_ON.name),
    solve,
    example,
    tables=(PURCHASE_OFFERS,),
    parameters=(
        *(TARGET if parameter is common.TARGET else parameter for parameter in common.DEMAND),
        common.ASSIGNED_ON,
        common.YEAR,
        common.PRICE_KIND,
        SEED,
        TIME_LIMIT,
    ),
)
