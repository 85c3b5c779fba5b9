"""A range of months: its totals, and how the figures moved."""

from collections.abc import Sequence

from python_assets.report import charts
from python_assets.report.blocks import Card, Chart, Grid, Section, numeral
from python_assets.report.month import COP_PER_MILLION, Month, rrt_millions
from python_assets.report.prices import SCARCITY_PRICES
from python_assets.wording.words import Number, Words


def range_cards(words: Words, months: Sequence[Month]) -> list[Card]:
    """A total is shown only if every month has the figure."""
    cards = []
    if all("rrt_cop" in month.figures for month in months):
        total = sum(month.figures["rrt_cop"] for month in months) / COP_PER_MILLION
        cards.append(Card(words("rrt"), words.number(total), words("millions")))
    if all("critical_hours" in month.figures for month in months):
        hours = [month.figures["critical_hours"] for month in months]
        cards.append(Card(words("critical_hours"), words.number(sum(hours))))
        cards.append(Card(words("critical_months"), str(sum(map(bool, hours))), words("of_total", total=len(hours))))
    if (cere := months[-1].figures.get("cere_cop_kwh")) is not None:
        cards.append(Card(words("cere"), words.number(cere, 2), "COP/kWh", words.month(months[-1].revision.month)))
    return cards


def trends_section(words: Words, months: Sequence[Month]) -> Section:
    names = [month.revision.month for month in months]

    def prices(*wanted: str) -> dict[str, list[Number | None]]:
        return {name: [month.figures.get(f"{name}_cop_kwh") for month in months] for name in wanted}

    hours = [month.figures.get("critical_hours") for month in months]
    millions = [rrt_millions(month.figures) for month in months]
    figures = {
        "trend_prices": charts.trend(words, names, prices(*SCARCITY_PRICES, "pep"), "COP/kWh"),
        "critical_hours": charts.trend(words, names, {"critical_hours": hours}, "h", bars=True),
        "rrt": charts.trend(words, names, {"rrt": millions}, words("millions"), bars=True),
        "trend_cost": charts.trend(words, names, prices("cere", "cee"), "COP/kWh"),
    }
    listed = prices(*SCARCITY_PRICES, "pep", "cere")
    header = [words("month"), words("regime"), "PE", "PME", "PEI", "PEp", "CERE", words("critical_hours")]
    rows = [
        [
            names[number],
            words.term(month.regime),
            *(numeral(words, values[number], 2) for values in listed.values()),
            numeral(words, hours[number]),
            numeral(words, millions[number]),
        ]
        for number, month in enumerate(months)
    ]
    drawn = [Chart(name, words(name), figure) for name, figure in figures.items() if figure["data"]]
    table = Grid(f"{words('by_month')} (COP/kWh)", [*header, f"RRT ({words('millions')})"], rows)
    return Section("trends", words("trends_title"), [*drawn, table])
