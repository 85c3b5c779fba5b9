"""The reconfiguration auction that sells surplus obligations back to generators."""

from collections import Counter
from fractions import Fraction

from data_contracts.studies.auctions import SALE_OFFERS
from python_assets.quantities import KWH_PER_MWH
from python_assets.solvers.auctions.common import Deadline
from python_assets.solvers.auctions.reconfiguration import sell
from python_assets.studies.auctions import common
from python_assets.studies.auctions.plots import crossing_plot, staircase
from python_assets.studies.auctions.reconfiguration import IN_FORCE, award_rows, checked_bids, example_offers
from python_assets.studies.model import Example, Inputs, Result, Status, StudyKind
from python_assets.studies.parameters import SEED, TIME_LIMIT, Parameter

SURPLUS = common.energy_parameter("surplus_kwh_day", "The most that is sold (art. 72)")
RESERVE = common.price_parameter("reserve_usd_mwh", "Nothing is sold below this price", default=0.0)
OBJECTIVE = Parameter(
    "objective",
    str,
    "The sale of greatest value, or the one that leaves the least unsold",
    "value",
    citation="value: 2016 overview paper; gap: CREG 071/2006 art. 68",
    choices=("value", "gap"),
)


def solve(inputs: Inputs) -> Result:
    rows = common.exact_rows(inputs, SALE_OFFERS)
    bids = sorted(checked_bids(rows, "oef_kwh_day"), key=lambda bid: -bid.price_usd_mwh)
    surplus, reserve = inputs[SURPLUS], common.exact(inputs[RESERVE])
    award = sell(bids, surplus, reserve, inputs[OBJECTIVE], inputs[SEED], Deadline(inputs[TIME_LIMIT]))

    price, sold, value = award.price_usd_mwh, Counter[str](), Fraction(0)
    for bid in bids:
        sold[bid.plant] += award.kwh_day.get(bid.name, 0)
        value += award.kwh_day.get(bid.name, 0) * bid.price_usd_mwh / KWH_PER_MWH
    sales = [
        {
            "plant": plant,
            **common.year_period(inputs[common.YEAR]),
            "kwh_day": kwh_day,
            "price_usd_mwh": common.as_float(price),
        }
        for plant, kwh_day in sorted((+sold).items())
    ]
    supply = [(0, reserve), (surplus, reserve), (surplus, max(reserve, bids[0].price_usd_mwh))]
    demand = staircase((bid.price_usd_mwh, bid.kwh_day) for bid in bids)
    return Result(
        {
            "closing_price_usd_mwh": common.as_float(price),
            "assigned_kwh_day": sold.total(),
            "unsold_kwh_day": surplus - sold.total(),
            "bid_value_usd_day": float(value),
        },
        {"awards": award_rows(bids, award, lambda offered: "below the reserve price" if offered < reserve else None)},
        Status.of_search(award.proven),
        {"supply_and_demand": crossing_plot("Reconfiguration sale", supply, demand, sold.total(), price)},
        {"oef_sales": sales},
        [] if sales else ["No bid was accepted, so there is no price."],
    )


def example() -> Example:
    offers = example_offers(
        ("GAS1", 3.0, 3_000_000, None),
        ("GAS2", 2.0, 1_500_000, 1_000_000),
        ("COAL1", 1.2, 2_500_000, None),
        ("OIL1", 0.6, 2_500_000, None),
    )
    return Example({"offers": offers}, {"surplus_kwh_day": 5_000_000, "year": 2024})


STUDY = StudyKind(
    "reconfiguration-sale",
    "Surplus obligations sold back by sealed bid (OEFV), when demand was overestimated.",
    "CREG 071/2006 arts. 64-66, 68, 71, 72; 2016 overview paper eqs. 15-17",
    "stated, with readings",
    IN_FORCE,
    solve,
    example,
    tables=(SALE_OFFERS,),
    parameters=(SURPLUS, RESERVE, OBJECTIVE, common.YEAR, SEED, TIME_LIMIT),
)
