"""The charts, as plotly.js figures. Plotly reads tags in any text, so users' text passes through `as_text`."""

import html
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from python_assets.quantities import KWH_PER_GWH
from python_assets.report.blocks import Record
from python_assets.wording.words import Number, Words

Figure = dict[str, Any]  # a figure, or a part of one

INK, GRID = "#1f2933", "#e6e9ed"
BLUE, ORANGE, GREEN, PURPLE, GREY = "#0b63a8", "#c8500a", "#0a8060", "#8a4f9e", "#6b7785"
PRICE_COLOURS = {"pe": GREEN, "pme": ORANGE, "pei": PURPLE, "pep": GREY, "cere": BLUE, "cee": GREY}
SERIES_COLOURS = PRICE_COLOURS | {"obligation": ORANGE}
MOST_MONTH_LABELS = 12


def as_text(text: str) -> str:
    return html.escape(text, quote=False).replace("%", "&#37;")


def plant_label(row: Record) -> str:
    return f"{row['plant']} ({row['fuel']})" if row["fuel"] else str(row["plant"])


def supply_curve(words: Words, dearest_first: Sequence[Record], marginal: Record, tail_share: float) -> Figure:
    total = dearest_first[-1]["running_kwh"] / KWH_PER_GWH
    cut, price = total * (1 - tail_share), marginal["cost_cop_kwh"]

    def bars(rows: Sequence[Record], name: str, colour: str) -> Figure:
        return {
            "type": "bar",
            "name": name,
            "x": [total - (row["running_kwh"] - row["oef_kwh"] / 2) / KWH_PER_GWH for row in rows],
            "width": [row["oef_kwh"] / KWH_PER_GWH for row in rows],
            "y": [row["cost_cop_kwh"] for row in rows],
            "hovertext": [as_text(plant_label(row)) for row in rows],
            "hovertemplate": "%{hovertext}<br>%{y:,.2f} COP/kWh<br>%{width:,.2f} GWh<extra></extra>",
            "marker": {"color": colour, "line": {"color": "white", "width": 0.4}},
        }

    others = [row for row in dearest_first if row is not marginal]
    figure = _figure(words, [bars(others, "OEF", "#8fb4d3"), bars([marginal], "PME", ORANGE)], "COP/kWh", height=400)
    pme = f"PME {words.number(price, 2)} · {as_text(plant_label(marginal))}"
    tail = words("cut", share=words.percent(tail_share))
    label = {"showarrow": False, "xanchor": "right", "yanchor": "bottom"}
    figure["layout"] |= {
        "showlegend": False,
        "barmode": "overlay",
        "xaxis": _axis(words("curve_axis")) | {"range": [0, total * 1.005], "showgrid": False},
        "shapes": [
            {"type": "rect", "x0": cut, "x1": total, "yref": "paper", "y0": 0, "y1": 1, "layer": "below"}
            | {"fillcolor": "#fbe3d2", "line": {"width": 0}},
            {"type": "line", "x0": cut, "x1": cut, "yref": "paper", "y0": 0, "y1": 1, "line": _dashed(INK)},
            {"type": "line", "x0": 0, "x1": cut, "y0": price, "y1": price, "line": _dashed(ORANGE)},
        ],
        "annotations": [
            label | {"x": 0, "xanchor": "left", "y": price, "text": pme, "font": {"color": ORANGE}},
            label | {"x": total, "yref": "paper", "y": 1, "text": tail},
        ],
    }
    return figure


def spot_prices(
    words: Words, hours: Sequence[tuple[date, int, float]], critical: set[tuple[date, int]], prices: Mapping[str, float]
) -> Figure:
    def trace(shown: Sequence[tuple[date, int, float]], name: str) -> Figure:
        return {
            "name": name,
            "x": [f"{day} {hour - 1:02d}:00" for day, hour, _ in shown],
            "y": [price for *_, price in shown],
            "customdata": [hour for _, hour, _ in shown],
            "hovertemplate": f"%{{x|%Y-%m-%d}}, {words('hour')} %{{customdata}}<br>%{{y:,.2f}} COP/kWh<extra></extra>",
        }

    spot = trace(hours, words("spot")) | {"mode": "lines", "line": {"color": BLUE, "width": 1.3, "shape": "hv"}}
    called = trace([hour for hour in hours if hour[:2] in critical], words("critical_hours"))
    traces = [spot, called | {"mode": "markers", "marker": {"color": "#b3261e", "size": 3.5}}]
    for name, price in prices.items():
        line = {"x": [spot["x"][0], spot["x"][-1]], "y": [price, price], "mode": "lines", "hoverinfo": "name"}
        traces.append(line | {"name": f"{name.upper()} {words.number(price, 2)}", "line": _dashed(PRICE_COLOURS[name])})
    figure = _figure(words, traces, "COP/kWh")
    figure["layout"]["xaxis"] |= {"type": "date", "tickformat": "%Y-%m-%d", "range": [spot["x"][0], spot["x"][-1]]}
    return figure


def net_amounts(words: Words, millions_by_agent: Mapping[str, Number]) -> Figure:
    agents = list(millions_by_agent)

    def bars(name: str, colour: str, sign: int) -> Figure:
        own = {agent: amount for agent, amount in millions_by_agent.items() if amount * sign > 0}
        return {
            "type": "bar",
            "orientation": "h",
            "name": words(name),
            "y": [agents.index(agent) for agent in own],
            "x": [float(amount) for amount in own.values()],
            "hovertext": [as_text(agent) for agent in own],
            "hovertemplate": f"%{{hovertext}}<br>%{{x:,.2f}} {words('millions')}<extra></extra>",
            "marker": {"color": colour},
        }

    figure = _figure(words, [bars("pays", ORANGE, -1), bars("is_paid", BLUE, 1)], "", height=130 + 21 * len(agents))
    ticks = {"tickvals": list(range(len(agents))), "ticktext": [as_text(agent) for agent in agents]}
    figure["layout"] |= {
        "barmode": "overlay",
        "xaxis": _axis(words("millions")),
        "yaxis": _axis("") | ticks | {"showgrid": False, "zeroline": False, "ticklabelstandoff": 6},
    }
    return figure


def trend(
    words: Words, months: Sequence[str], series: Mapping[str, Sequence[Number | None]], unit: str, *, bars: bool = False
) -> Figure:
    """A month without the figure is a gap in the line."""
    traces = []
    for name, values in series.items():
        colour = SERIES_COLOURS.get(name, BLUE)
        style: Figure = {"type": "bar"} if bars else {"mode": "lines+markers", "line": {"color": colour}}
        trace = {"name": words(name), "x": months, "y": values, "marker": {"color": colour}} | style
        hover = f"%{{x}}<br>%{{y:,.{0 if bars else 2}f}} {unit}<extra></extra>"
        traces += [trace | {"hovertemplate": hover}] if any(value is not None for value in values) else []
    figure = _figure(words, traces, unit, height=300)
    figure["layout"]["showlegend"] = not bars
    figure["layout"]["xaxis"] |= {"type": "category", "nticks": MOST_MONTH_LABELS + 1, "showgrid": False}
    return figure


def _figure(words: Words, traces: list[Figure], unit: str, height: int = 360) -> Figure:
    layout = {
        "height": height,
        "separators": words("separators"),
        "font": {"family": "system-ui, sans-serif", "color": INK, "size": 12},
        "margin": {"l": 64, "r": 16, "t": 36, "b": 44},
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"},
        "hovermode": "closest",
        "xaxis": _axis(""),
        "yaxis": _axis(unit) | {"rangemode": "tozero"},
    }
    return {"data": traces, "layout": layout}


def _axis(title: str) -> Figure:
    return {
        "title": {"text": title},
        "gridcolor": GRID,
        "automargin": True,
        "exponentformat": "none",
        "separatethousands": True,
    }


def _dashed(colour: str) -> Figure:
    return {"color": colour, "width": 1.5, "dash": "dash"}
