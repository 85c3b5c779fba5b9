"""The auctions' plots, as plain dicts that plotly can draw."""

import html
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Any

from python_assets.quantities import KWH_PER_GWH
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer, supply_kwh_day
from python_assets.studies.model import Plot
from python_assets.studies.row_helpers import Rows

ENERGY_AXIS = {"title": {"text": "GWh/day"}}
PRICE_AXIS = {"title": {"text": "USD/MWh"}, "rangemode": "tozero"}
SUPPLY, DEMAND, RESULT = "#0072b2", "#d55e00", "#222222"
Point = tuple[int, Fraction]  # kWh/day and USD/MWh


def staircase(steps: Iterable[tuple[Fraction, int]], start_kwh_day: int = 0) -> list[Point]:
    """The corners of a stepped curve. Each step is a price, and the energy that it adds."""
    points, total = [], start_kwh_day
    for price, kwh_day in steps:
        points += [(total, price), (total + kwh_day, price)]
        total += kwh_day
    return points


def supply_points(offers: Sequence[Offer], demand: DemandCurve) -> list[Point]:
    prices = sorted({offer.price_usd_mwh for offer in offers if offer.price_usd_mwh is not None})
    totals = [supply_kwh_day(offer for offer in offers if offer.price_usd_mwh is None)]
    totals += [supply_kwh_day(offer for offer in offers if offer.reaches(price)) for price in prices]
    steps = zip(prices, (after - before for before, after in pairwise(totals)), strict=True)
    return [(totals[0], Fraction(0)), *staircase(steps, totals[0]), (totals[-1], demand.opening_usd_mwh)]


def demand_points(demand: DemandCurve, supply: Sequence[Point]) -> list[Point]:
    energies = [kwh_day for kwh_day, _ in (*supply, *demand.corners)]
    return [(min(energies), demand.opening_usd_mwh), *demand.corners, (max(energies), demand.floor_usd_mwh)]


def crossing_plot(
    title: str, supply: Sequence[Point], demand: Sequence[Point], kwh_day: int, price_usd_mwh: Fraction | None
) -> Plot:
    traces = [_trace("Supply", supply, SUPPLY), _trace("Demand", demand, DEMAND)]
    if price_usd_mwh is not None:
        result = _trace("Assigned, at the closing price", [(kwh_day, price_usd_mwh)], RESULT)
        traces.append(result | {"mode": "markers", "marker": {"size": 11, "color": RESULT}})
    return {"data": traces, "layout": {"title": {"text": title}, "xaxis": ENERGY_AXIS, "yaxis": PRICE_AXIS}}


def bidder_plot(offer: str, trials: Rows) -> Plot:
    """`trials` are the rows of the table bidder."""

    def marks(name: str, rows: Rows, column: str, **marker: Any) -> dict[str, Any]:
        points = {"x": [row["price_usd_mwh"] for row in rows], "y": [row[column] for row in rows]}
        return {"type": "scatter", "mode": "markers", "name": name, "marker": marker, **points}

    won, lost = ([row for row in trials if row["wins"] is wins] for wins in (True, False))
    traces = [
        marks("Wins, and is paid this", won, "paid_usd_mwh", color=SUPPLY),
        marks("Loses, and the auction closes at this", lost, "closing_price_usd_mwh", color=DEMAND, symbol="x"),
        marks("Highest winning price", won[-1:], "paid_usd_mwh", color=RESULT, size=14, symbol="diamond"),
    ]
    layout = {
        "title": {"text": f"{html.escape(offer)} at other prices, with every other offer as it is"},
        "xaxis": {"title": {"text": "Its price, USD/MWh"}},
        "yaxis": PRICE_AXIS,
    }
    return {"data": traces, "layout": layout}


def bar_plot(title: str, names: Sequence[str], series_kwh_day: Mapping[str, Sequence[int]]) -> Plot:
    labels = [html.escape(name) for name in names]
    traces = [
        {"type": "bar", "name": name, "x": labels, "y": [kwh_day / KWH_PER_GWH for kwh_day in values]}
        for name, values in series_kwh_day.items()
    ]
    return {"data": traces, "layout": {"title": {"text": title}, "xaxis": {"type": "category"}, "yaxis": ENERGY_AXIS}}


def _trace(name: str, points: Sequence[Point], colour: str) -> dict[str, Any]:
    return {
        "type": "scatter",
        "mode": "lines",
        "name": name,
        "x": [kwh_day / KWH_PER_GWH for kwh_day, _ in points],
        "y": [float(price) for _, price in points],
        "line": {"color": colour},
    }
