"""The descending clock auction."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from data_contracts.studies.auctions import CLOCK_OFFERS, COMMITMENTS
from python_assets.errors import InputError
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer, supply_kwh_day
from python_assets.solvers.auctions.rounds import Round, even_closing_prices
from python_assets.solvers.auctions.search import Deadline
from python_assets.solvers.auctions.special_cases import Market
from python_assets.studies.auctions import terms
from python_assets.studies.auctions.clock_terms import (
    BY_GROUP,
    EARLIER,
    MAX_YEARS,
    ROUND_PRICES,
    ROUNDS,
    RULES,
    example,
)
from python_assets.studies.auctions.plots import Point, crossing_plot, demand_points, staircase
from python_assets.studies.model import Inputs, Result, StudyKind
from python_assets.studies.parameters import SEED, TIME_LIMIT
from python_assets.studies.rows import Row, place

if TYPE_CHECKING:
    from python_assets.solvers.auctions.clock import ClockResult

GROUP_PRICE_KINDS = {"PCVS": "PME", "PCVI": "PEI"}  # CREG 101 066/2024 arts. 3, 4


def solve(inputs: Inputs) -> Result:
    from python_assets.solvers.auctions.clock import ClockRules, run_clock

    rows = terms.exact_rows(inputs, CLOCK_OFFERS)
    demand = terms.demand_curve(inputs, covered_kwh_day=inputs[EARLIER] + inputs[terms.NDC_CONTRACTED])
    committed = {row["agent"]: row["kwh_day"] for row in terms.exact_rows(inputs, COMMITMENTS)}
    rules: dict[str, Any] = {rule.name: terms.exact(inputs[rule]) for rule in RULES if inputs[rule] is not None}
    closings = [terms.exact(price) for price in inputs[ROUND_PRICES] or ()]
    result = run_clock(
        [_offer(inputs, row) for row in rows],
        demand,
        Market(inputs[terms.TARGET], inputs[terms.NDC_CONTRACTED], committed),
        ClockRules(**rules, prices_by_group=inputs[BY_GROUP]),
        closings or even_closing_prices(demand, inputs[ROUNDS]),
        inputs[SEED],
        Deadline(inputs[TIME_LIMIT]),
    )

    assignments: list[Row] = []
    for row in rows:
        if (paid := result.paid_usd_mwh.get(row["offer"])) is not None:
            if inputs[BY_GROUP] and not row["price_kind"]:
                row["price_kind"] = GROUP_PRICE_KINDS[row["group"]]
            years = range(inputs[terms.YEAR], inputs[terms.YEAR] + (row["years"] or 1))
            assignments += terms.assignment_rows(inputs, "CLOCK", row, row["kwh_day"], paid, years)
    assigned = supply_kwh_day(result.winners)
    supply = _supply_points(result.offers, demand)
    plot = crossing_plot("Clock auction", supply, demand_points(demand, supply), assigned, result.closing_usd_mwh)
    return Result(
        _figures(result, demand),
        {
            "awards": [_award(row, result) for row in rows],
            "rounds": [_round(each) for each in result.rounds],
            "special_cases": [vars(finding) for finding in result.findings],
        },
        terms.search_status(result.proven),
        {"supply_and_demand": plot},
        {"oef_assignments": assignments},
        _notes(inputs, rows, result),
    )


def _offer(inputs: Inputs, row: Row) -> Offer:
    if row["category"] != "new" and (row["years"] or 1) > inputs[MAX_YEARS]:
        raise InputError(
            f"{place(row)}: offer {row['offer']} asks for {row['years']} years, but only a new plant may have more "
            f"than {inputs[MAX_YEARS]} (annex 10 §1.3.3). Shorten it."
        )
    return Offer(
        row["offer"],
        online_on=row["online_on"] or (None if row["category"] == "existing" else terms.year_start(inputs[terms.YEAR])),
        study_bid_usd=row["study_bid_usd"] or Fraction(0),
        **{name: row[name] for name in ("plant", "agent", "category", "kwh_day", "exit_usd_mwh", "project", "group")},
        missed_round=row["missed_round"],
    )


def _figures(result: "ClockResult", demand: DemandCurve) -> dict[str, Any]:
    closing, assigned = result.closing_usd_mwh, supply_kwh_day(result.winners)
    return {
        "outcome": result.outcome,
        "special_cases": ", ".join(result.special_cases) or "none",
        "closing_price_usd_mwh": terms.plain(closing),
        "existing_price_usd_mwh": terms.plain(result.existing_usd_mwh),
        "new_price_usd_mwh": terms.plain(result.new_usd_mwh),
        "net_target_kwh_day": demand.target_kwh_day,
        "assigned_kwh_day": assigned,
        "excess_kwh_day": None if closing is None else float(_excess(result, demand, closing)),
        "next_ce_usd_mwh": float(result.next_ce_usd_mwh),
        "pmgpps_usd_mwh": terms.plain(result.pmgpps_usd_mwh),
    }


def _excess(result: "ClockResult", demand: DemandCurve, closing_usd_mwh: Fraction) -> Fraction:
    if result.outcome == "vertical":
        return Fraction(0)
    return round(supply_kwh_day(result.winners) - demand.kwh_day_at(closing_usd_mwh), 3)


def _award(row: Row, result: "ClockResult") -> Row:
    admitted = next((offer for offer in result.offers if offer.name == row["offer"]), None)
    paid = result.paid_usd_mwh.get(row["offer"])
    if paid is not None:
        outcome = "assigned"
    elif admitted is None:
        outcome = "above the opening price"
    elif not result.winners:
        outcome = "nothing assigned"
    elif result.closing_usd_mwh is None or admitted.stays_at(result.closing_usd_mwh):
        outcome = "an alternative was assigned"
    else:
        outcome = "retired" if admitted.is_existing else "withdrew"
    return {
        **{name: row[name] for name in ("offer", "plant", "agent", "category", "kwh_day")},
        "exit_usd_mwh": terms.plain(admitted.exit_usd_mwh if admitted else row["exit_usd_mwh"]),
        "outcome": outcome,
        "assigned_kwh_day": 0 if paid is None else row["kwh_day"],
        "paid_usd_mwh": terms.plain(paid),
    }


def _round(each: Round) -> Row:
    return {
        "round": each.number,
        "opening_usd_mwh": float(each.opening_usd_mwh),
        "closing_usd_mwh": float(each.closing_usd_mwh),
        "supply_kwh_day": each.supply_kwh_day,
        "demand_kwh_day": float(round(each.demand_kwh_day, 3)),
        "excess_kwh_day": float(each.excess_kwh_day),
    }


def _supply_points(offers: Sequence[Offer], demand: DemandCurve) -> list[Point]:
    prices = sorted({offer.exit_usd_mwh for offer in offers if offer.exit_usd_mwh is not None})
    totals = [supply_kwh_day(offer for offer in offers if offer.exit_usd_mwh is None)]
    totals += [supply_kwh_day(offer for offer in offers if offer.reaches(price)) for price in prices]
    steps = zip(prices, (after - before for before, after in pairwise(totals)), strict=True)
    return [(totals[0], Fraction(0)), *staircase(steps, totals[0]), (totals[-1], demand.opening_usd_mwh)]


def _notes(inputs: Inputs, rows: Sequence[Row], result: "ClockResult") -> list[str]:
    notes = [f"Special case, {each.case.replace('_', ' ')}: {each.reason}" for each in result.findings if each.applies]
    if absent := sorted({row["offer"] for row in rows} - {offer.name for offer in result.offers}):
        notes.append(f"These offers withdraw above the opening price, and so never entered: {', '.join(absent)}.")
    if result.outcome == "ended_early":
        notes.append("No new plant or works took part, so the auction ended and assigned nothing (annex 10 §3.4).")
    if inputs[EARLIER] and not inputs.rows(COMMITMENTS):
        notes.append("No commitments were supplied, so agents' market shares count only the ENFICC on offer.")
    if inputs[BY_GROUP]:
        notes.append("The prices shown are the closing group's; awards gives what each plant is paid.")
    return [*notes, terms.DEMAND_NOTE]


STUDY = StudyKind(
    "clock-auction",
    "Who wins obligations in a descending clock auction, and at what price.",
    "CREG 071/2006 annexes 2.4, 10; CREG 101 066/2024 art. 37",
    "stated, with readings; demand curve reconstructed",
    solve,
    example,
    tables=(CLOCK_OFFERS, COMMITMENTS),
    parameters=(
        *terms.DEMAND,
        EARLIER,
        terms.NDC_CONTRACTED,
        terms.ASSIGNED_ON,
        terms.YEAR,
        terms.PRICE_KIND,
        ROUNDS,
        ROUND_PRICES,
        BY_GROUP,
        *RULES,
        MAX_YEARS,
        SEED,
        TIME_LIMIT,
    ),
)
