"""The sealed-bid auction."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import partial

from data_contracts.studies.auctions import COMMITMENTS, MAX_KWH_DAY, SEALED_OFFERS
from python_assets.errors import InputError
from python_assets.sequences import listed
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer
from python_assets.solvers.auctions.outcome import Outcome
from python_assets.studies.auctions import common, new_entry_parameters
from python_assets.studies.auctions.new_entry import AuctionFormat, net_demand, solve_auction
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter

STEP_USD_MWH = Fraction(1, 10)  # annex 10 §3.7
CORNER_ENERGIES = Parameter(
    "corners_kwh_day",
    tuple,
    "M2 and M3 of annex 10 §3.2, gross, with a comma; they replace the target's corner, and --m2-kwh-day is then M4",
    unit="kWh/day",
    optional=True,
    minimum=0,
    maximum=MAX_KWH_DAY,
)
CORNER_PRICES = Parameter("corners_usd_mwh", tuple, "Their prices, P2 and P3", unit="USD/MWh", optional=True, minimum=0)
EXCESS_SHARE = Parameter(
    "marginal_excess_share",
    float,
    "The marginal block is assigned if no more than this share of it is excess",
    0.5,
    citation=f"{new_entry_parameters.ANNEX} §3.12.2",
    minimum=0,
    maximum=0.99,
)
# The clock's parameters are accepted and ignored, so that one parameters.toml serves both auctions.
UNUSED = [
    replace(parameter, description="The clock's; it has no effect here")
    for parameter in (new_entry_parameters.ROUNDS, new_entry_parameters.ROUND_PRICES)
]


def solve(inputs: Inputs) -> Result:
    from python_assets.solvers.auctions.sealed_bid import run_sealed_bid

    run = partial(run_sealed_bid, most_excess_share=common.exact(inputs[EXCESS_SHARE]))
    form = AuctionFormat("Sealed-bid auction", "SEALED", SEALED_OFFERS, "price_usd_mwh", STEP_USD_MWH, run, _why_lost)
    result, outcome = solve_auction(inputs, form, _demand(inputs))
    return replace(result, notes=[*_notes(outcome), *result.notes], warnings=[*result.warnings, *_warnings(outcome)])


def _demand(inputs: Inputs) -> DemandCurve:
    energies, prices = inputs[CORNER_ENERGIES] or (), inputs[CORNER_PRICES] or ()
    if len(energies) != len(prices):
        raise InputError(f"Give as many values in {CORNER_PRICES.option} as in {CORNER_ENERGIES.option}.")
    demand = net_demand(inputs)
    covered_kwh_day = inputs[common.TARGET] - demand.target_kwh_day
    corners = zip((round(kwh_day) - covered_kwh_day for kwh_day in energies), map(common.exact, prices), strict=True)
    return replace(demand, inner_corners=tuple(corners))


def _why_lost(offer: Offer, outcome: Outcome) -> str:
    if offer not in outcome.offers:
        return "another developer was chosen"
    if any(winner.plant == offer.plant and winner.kwh_day > offer.kwh_day for winner in outcome.winners):
        return "an alternative was assigned"
    return "retired" if offer.is_existing else "not assigned"


def _notes(outcome: Outcome) -> Iterator[str]:
    if outcome.closing_usd_mwh is None:
        return
    if outcome.ending == "horizontal" and (outcome.excess_kwh_day or 0) < 0:
        yield "Demand is left short, since too much of the next block would be excess (annex 10 §3.12.2)."
    if all(winner.price_usd_mwh is None for winner in outcome.winners):
        yield "No offer with a price was assigned. Where no marginal price stands either, we read the floor as closing."


def _warnings(outcome: Outcome) -> Iterator[str]:
    if fine := [offer.name for offer in outcome.offers if (offer.price_usd_mwh or 0) % STEP_USD_MWH]:
        yield (
            f"The prices of {listed(fine, 5)} have more than the one decimal that annex 10 §3.7 admits. They were "
            "taken as given."
        )


def example() -> Example:
    return new_entry_parameters.example("price_usd_mwh", date(2019, 2, 28), 2022)


STUDY = StudyKind(
    "sealed-bid-auction",
    "Who wins obligations in a sealed-bid auction, and at what price.",
    "CREG 071/2006 annexes 2.4, 10 as of 2019; CREG 101 066/2024 art. 37",
    "stated, with readings; default demand curve reconstructed",
    InForce(2018, 2022, common.ASSIGNED_ON.name, "CREG 101 024 of 2022, whose text we lack, now governs."),
    solve,
    example,
    tables=(SEALED_OFFERS, COMMITMENTS),
    parameters=new_entry_parameters.parameters(CORNER_ENERGIES, CORNER_PRICES, EXCESS_SHARE, *UNUSED),
)
