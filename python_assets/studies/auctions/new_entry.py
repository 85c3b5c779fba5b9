"""What the clock and sealed-bid studies share: building the auction from its rows, and reporting its outcome."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from data_contracts import Table
from data_contracts.studies.auctions import COMMITMENTS
from python_assets.solvers.auctions.common import Deadline
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer, supply_kwh_day
from python_assets.solvers.auctions.outcome import Auction, Outcome, Rules, next_ce_usd_mwh
from python_assets.solvers.auctions.special_cases import Market
from python_assets.studies.auctions import common
from python_assets.studies.auctions.bidder import with_bidders_answer
from python_assets.studies.auctions.new_entry_parameters import BIDDER, BY_GROUP, EARLIER, MAX_YEARS, RULES
from python_assets.studies.auctions.plots import crossing_plot, demand_points, supply_points
from python_assets.studies.model import Inputs, Result, Status
from python_assets.studies.parameters import SEED, TIME_LIMIT
from python_assets.studies.row_helpers import Row, Rows, place, refuse

GROUP_PRICE_KINDS = {"PCVS": "PME", "PCVI": "PEI"}  # CREG 101 066/2024 arts. 3, 4


@dataclass(frozen=True)
class AuctionFormat:
    """What differs between the clock and the sealed-bid auction."""

    title: str
    label: str  # the prefix of each assignment's name
    offers: Table
    price_column: str
    step_usd_mwh: Fraction  # the smallest change in a bid's price
    run: Callable[[Sequence[Offer], Auction], Outcome]
    why_lost: Callable[[Offer, Outcome], str]


def net_demand(inputs: Inputs) -> DemandCurve:
    return common.demand_curve(inputs, covered_kwh_day=inputs[EARLIER] + inputs[common.NDC_CONTRACTED])


def solve_auction(inputs: Inputs, form: AuctionFormat, demand: DemandCurve) -> tuple[Result, Outcome]:
    rows = common.exact_rows(inputs, form.offers)
    refuse(
        f"{place(row)}: offer {row['offer']} asks for {row['years']} years, but only a new plant may have more "
        f"than {inputs[MAX_YEARS]} (annex 10 §1.3.3). Shorten it."
        for row in rows
        if row["category"] != "new" and (row["years"] or 1) > inputs[MAX_YEARS]
    )
    offers, auction = [_offer(inputs, row, form) for row in rows], _auction(inputs, demand)
    outcome = form.run(offers, auction)
    supply, assigned = supply_points(outcome.offers, demand), supply_kwh_day(outcome.winners)
    plot = crossing_plot(form.title, supply, demand_points(demand, supply), assigned, outcome.closing_usd_mwh)
    result = Result(
        _figures(outcome, auction),
        {
            "awards": [_award(offer, outcome, demand, form) for offer in offers],
            "special_cases": [vars(finding) for finding in outcome.findings],
        },
        Status.of_search(outcome.proven),
        {"supply_and_demand": plot},
        {"oef_assignments": list(_assignments(inputs, rows, outcome, form))},
        list(_notes(inputs, offers, outcome, demand)),
        list(_warnings(inputs, rows)),
    )
    if inputs[BIDDER]:
        result = with_bidders_answer(result, inputs[BIDDER], offers, auction, form.run, form.step_usd_mwh)
    return result, outcome


def _auction(inputs: Inputs, demand: DemandCurve) -> Auction:
    committed = {row["agent"]: row["kwh_day"] for row in common.exact_rows(inputs, COMMITMENTS)}
    rules: dict[str, Any] = {rule.name: common.exact(inputs[rule]) for rule in RULES if inputs[rule] is not None}
    return Auction(
        demand,
        Market(inputs[common.TARGET], inputs[common.NDC_CONTRACTED], committed),
        Rules(**rules, prices_by_group=inputs[BY_GROUP]),
        inputs[SEED],
        Deadline(inputs[TIME_LIMIT]),
    )


def _offer(inputs: Inputs, row: Row, form: AuctionFormat) -> Offer:
    as_given = ("plant", "agent", "category", "kwh_day", "project", "group", "missed_round", "submitted_at")
    return Offer(
        row["offer"],
        price_usd_mwh=row[form.price_column],
        online_on=row["online_on"]
        or (None if row["category"] == "existing" else common.year_start(inputs[common.YEAR])),
        study_bid_usd=row["study_bid_usd"] or Fraction(0),
        **{name: row[name] for name in as_given if name in row},
    )


def _figures(outcome: Outcome, auction: Auction) -> dict[str, Any]:
    return {
        "outcome": outcome.ending,
        "special_cases": ", ".join(outcome.special_cases) or "none",
        "closing_price_usd_mwh": common.as_float(outcome.closing_usd_mwh),
        "existing_price_usd_mwh": common.as_float(outcome.existing_usd_mwh),
        "new_price_usd_mwh": common.as_float(outcome.new_usd_mwh),
        "net_target_kwh_day": auction.demand.target_kwh_day,
        "assigned_kwh_day": supply_kwh_day(outcome.winners),
        "excess_kwh_day": None if outcome.excess_kwh_day is None else float(round(outcome.excess_kwh_day, 3)),
        "next_ce_usd_mwh": float(next_ce_usd_mwh(outcome, auction)),
        "pmgpps_usd_mwh": common.as_float(outcome.pmgpps_usd_mwh),
    }


def _award(offer: Offer, outcome: Outcome, demand: DemandCurve, form: AuctionFormat) -> Row:
    offer = next((admitted for admitted in outcome.offers if admitted.name == offer.name), offer)
    paid = outcome.paid_usd_mwh.get(offer.name)
    if paid is not None:
        fate = "assigned"
    elif not offer.reaches(demand.opening_usd_mwh):
        fate = "above the opening price"
    else:
        fate = form.why_lost(offer, outcome) if outcome.winners else "nothing assigned"
    return {
        "offer": offer.name,
        **{name: getattr(offer, name) for name in ("plant", "agent", "category", "kwh_day")},
        form.price_column: common.as_float(offer.price_usd_mwh),
        "outcome": fate,
        "assigned_kwh_day": 0 if paid is None else offer.kwh_day,
        "paid_usd_mwh": common.as_float(paid),
    }


def _assignments(inputs: Inputs, rows: Rows, outcome: Outcome, form: AuctionFormat) -> Iterator[Row]:
    for row in rows:
        if (paid := outcome.paid_usd_mwh.get(row["offer"])) is not None:
            kind = row["price_kind"] or (GROUP_PRICE_KINDS[row["group"]] if inputs[BY_GROUP] else None)
            years = range(inputs[common.YEAR], inputs[common.YEAR] + (row["years"] or 1))
            winner = {**row, "price_kind": kind}
            yield from common.assignment_rows(inputs, form.label, winner, row["kwh_day"], paid, years)


def _notes(inputs: Inputs, offers: Sequence[Offer], outcome: Outcome, demand: DemandCurve) -> Iterator[str]:
    yield from (f"Special case, {f.case.replace('_', ' ')}: {f.reason}" for f in outcome.findings if f.applies)
    if absent := [offer.name for offer in offers if not offer.reaches(demand.opening_usd_mwh)]:
        yield f"These offers ask more than the opening price, and so never entered: {', '.join(absent)}."
    if outcome.ending == "ended_early":
        yield "No new plant or works took part, so the auction ended and assigned nothing."
    if inputs[EARLIER] and not inputs.rows(COMMITMENTS):
        yield "No commitments were supplied, so agents' market shares count only the ENFICC on offer."
    if inputs[BY_GROUP]:
        yield "The prices shown are the closing group's; awards gives what each plant is paid."
    if not demand.inner_corners:
        yield common.DEMAND_NOTE


def _warnings(inputs: Inputs, rows: Rows) -> Iterator[str]:
    start = common.year_start(inputs[common.YEAR])
    if inputs[common.ASSIGNED_ON] > start:
        yield f"The auction is held after its obligations begin, on {start}. Check --assigned-on and --year."
    for row in rows:
        if row["online_on"] and row["online_on"] > start:
            yield (
                f"{place(row)}: {row['offer']} comes on line on {row['online_on']}, after its obligation begins on "
                f"{start}. Check online_on and --year."
            )
