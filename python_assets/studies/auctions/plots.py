"""Supply against demand, as plotly's plain dicts."""

import html
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from python_assets.quantities import KWH_PER_GWH
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.studies.model import Plot

ENERGY_AXIS = {"title": {"text": "GWh/day"}}
SUPPLY, DEMAND, RESULT = "#0072b2", "#d55e00", "#222222"
Point = tuple[int, Fraction]  # kWh/day and USD/MWh


def staircase(steps: Iterable[tuple[Fraction, int]], start_kwh_day: int = 0) -> list[Point]:
    """Each step is a price and the energy that it adds."""
    points, total = [], start_kwh_day
    for price, kwh_day in steps:
        points += [(total, price), (total + kwh_day, price)]
        total += kwh_day
    return points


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
    price_axis = {"title": {"text": "USD/MWh"}, "rangemode": "tozero"}
    return {"data": traces, "layout": {"title": {"text": title}, "xaxis": ENERGY_AXIS, "yaxis": price_axis}}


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
