"""The highest price at which a named offer still wins, as figures, a table and a plot."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from python_assets.errors import unknown_name
from python_assets.solvers.auctions.bidder import Bidder
from python_assets.solvers.auctions.common import PRICE_STEP_USD_MWH, usd
from python_assets.solvers.auctions.offers import Offer
from python_assets.solvers.auctions.outcome import Auction, Outcome
from python_assets.studies.auctions.common import as_float
from python_assets.studies.auctions.plots import bidder_plot
from python_assets.studies.model import Result, Status


def with_bidders_answer(
    result: Result,
    typed_name: str,
    offers: Sequence[Offer],
    auction: Auction,
    run: Callable[[Sequence[Offer], Auction], Outcome],
    step_usd_mwh: Fraction,
) -> Result:
    by_name = {offer.name: offer for offer in offers}
    if (name := typed_name.strip().upper()) not in by_name:
        raise unknown_name("offer", name, by_name)
    if any((offer.price_usd_mwh or 0) % step_usd_mwh for offer in offers):
        step_usd_mwh = PRICE_STEP_USD_MWH  # some bid is finer than the usual step, so search as finely
    bidder = Bidder(by_name[name], offers, auction, run, step_usd_mwh)
    highest, trials = bidder.highest_win(), bidder.trials()
    rows = [
        {
            "price_usd_mwh": float(trial.price_usd_mwh),
            "wins": trial.paid_usd_mwh is not None,
            "paid_usd_mwh": as_float(trial.paid_usd_mwh),
            "closing_price_usd_mwh": as_float(trial.closing_usd_mwh),
        }
        for trial in trials
    ]
    figures = {
        "bidder": name,
        "highest_winning_price_usd_mwh": highest and float(highest.price_usd_mwh),
        "paid_at_that_price_usd_mwh": highest and as_float(highest.paid_usd_mwh),
    }
    note = f"If the other offers stand, {name} wins at no price."
    if highest:
        note = f"If the other offers stand, the highest price at which {name} wins is {usd(highest.price_usd_mwh)}."
        if highest is trials[-1]:
            note += " It may ask no more than that."
        if any(trial.paid_usd_mwh is None for trial in trials[: trials.index(highest)]):
            note += " It loses at some lower prices: see the table bidder."
    return replace(
        result,
        figures={**result.figures, **figures},
        tables={**result.tables, "bidder": rows},
        status=result.status if all(trial.proven for trial in trials) else Status.TIME_LIMIT,
        plots={**result.plots, "bidder": bidder_plot(name, rows)},
        notes=[*result.notes, note],
    )
