"""The descending clock auction."""

from dataclasses import replace
from datetime import date
from functools import partial

from data_contracts.studies.auctions import CLOCK_OFFERS, COMMITMENTS
from python_assets.solvers.auctions.clock_rounds import Round, even_closing_prices
from python_assets.solvers.auctions.common import PRICE_STEP_USD_MWH
from python_assets.solvers.auctions.offers import Offer
from python_assets.solvers.auctions.outcome import Outcome
from python_assets.studies.auctions import common, new_entry_parameters
from python_assets.studies.auctions.new_entry import AuctionFormat, net_demand, solve_auction
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.row_helpers import Row


def solve(inputs: Inputs) -> Result:
    from python_assets.solvers.auctions.clock import run_clock

    demand = net_demand(inputs)
    closings = [common.exact(price) for price in inputs[new_entry_parameters.ROUND_PRICES] or ()]
    run = partial(
        run_clock, round_closings_usd_mwh=closings or even_closing_prices(demand, inputs[new_entry_parameters.ROUNDS])
    )
    form = AuctionFormat("Clock auction", "CLOCK", CLOCK_OFFERS, "exit_usd_mwh", PRICE_STEP_USD_MWH, run, _why_lost)
    result, outcome = solve_auction(inputs, form, demand)
    first = {"awards": result.tables["awards"], "rounds": [_round(each) for each in outcome.rounds]}
    return replace(result, tables={**first, **result.tables})


def _why_lost(offer: Offer, outcome: Outcome) -> str:
    if outcome.closing_usd_mwh is None or offer.stays_at(outcome.closing_usd_mwh):
        return "an alternative was assigned"
    return "retired" if offer.is_existing else "withdrew"


def _round(each: Round) -> Row:
    return {
        "round": each.number,
        "opening_usd_mwh": float(each.opening_usd_mwh),
        "closing_usd_mwh": float(each.closing_usd_mwh),
        "supply_kwh_day": each.supply_kwh_day,
        "demand_kwh_day": float(round(each.demand_kwh_day, 3)),
        "excess_kwh_day": float(each.excess_kwh_day),
    }


def example() -> Example:
    return new_entry_parameters.example("exit_usd_mwh", date(2024, 2, 15), 2027)


STUDY = StudyKind(
    "clock-auction",
    "Who wins obligations in a descending clock auction, and at what price.",
    "CREG 071/2006 annexes 2.4, 10 as of 2008; CREG 101 066/2024 art. 37",
    "stated, with readings; demand curve reconstructed",
    InForce(2006, 2018, common.ASSIGNED_ON.name, "Sealed bids replaced it: see sealed-bid-auction."),
    solve,
    example,
    tables=(CLOCK_OFFERS, COMMITMENTS),
    parameters=new_entry_parameters.parameters(new_entry_parameters.ROUNDS, new_entry_parameters.ROUND_PRICES),
)
