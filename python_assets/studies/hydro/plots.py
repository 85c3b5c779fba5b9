"""The exceedance curve and the critical year, as plotly figures."""

import html

from python_assets.studies.model import Plot
from python_assets.studies.row_helpers import Row, Rows, by_column


def exceedance_plot(summary: Row, years: Rows, pss_percent: float) -> Plot:
    """`summary` is a plant's row of the table enficc, and `years` its rows of the table years."""
    curve = sorted(years, key=lambda row: row["pss"])
    traces = [_years_trace("Each year", curve) | {"mode": "lines+markers"}]
    for name, year in (("Base", summary["base_year"]), (f"{pss_percent:g}% PSS", summary["pss_year"])):
        marked = [row for row in curve if row["year_from"] == year]
        traces.append(_years_trace(name, marked) | {"mode": "markers", "marker": {"size": 14, "symbol": "diamond"}})
    layout = {
        "title": {"text": f"{html.escape(summary['plant'])}: firm energy of each year"},
        "xaxis": {"title": {"text": "Probability of being exceeded (PSS)"}, "tickformat": ".0%"},
        "yaxis": {"title": {"text": "kWh a day"}, "rangemode": "tozero", "exponentformat": "SI"},
    }
    return {"data": traces, "layout": layout}


def _years_trace(name: str, rows: Rows) -> Plot:
    return {
        "name": name,
        "x": [row["pss"] for row in rows],
        "y": [row["enficc_kwh_day"] for row in rows],
        "text": [f"year from {row['year_from']}" for row in rows],
    }


def critical_year_plot(name: str, enficc_kwh_day: int, operation: Rows) -> Plot:
    """Two panels by month: generation above, and volumes and inflows below."""
    by_month = by_column(operation, "month")
    months = list(by_month)
    generation = [sum(row["net_kwh_day"] for row in rows) for rows in by_month.values()]
    traces: list[Plot] = [
        {"name": "Generation", "type": "bar", "x": months, "y": generation},
        {"name": "ENFICC Base", "mode": "lines", "x": months, "y": [enficc_kwh_day] * len(months)},
    ]
    for site, rows in by_column(operation, "site").items():
        for label, column, dash in (("volume", "volume_mm3", "solid"), ("inflow", "inflow_mm3", "dot")):
            if any(values := [row[column] for row in rows]):
                line = {"x": months, "y": values, "yaxis": "y2", "line": {"dash": dash}}
                traces.append({"name": f"{html.escape(site)} {label}", **line})
    layout = {
        "title": {"text": f"{html.escape(name)}: the critical year"},
        "xaxis": {"type": "category", "anchor": "y2"},
        "yaxis": {"title": {"text": "kWh a day"}, "domain": [0.55, 1], "exponentformat": "SI"},
        "yaxis2": {"title": {"text": "Mm3"}, "domain": [0, 0.45], "rangemode": "tozero"},
    }
    return {"data": traces, "layout": layout}
