"""A month's prices: the headline figures, the hourly spot price, and the memo of PME (CREG 140/2017 art. 2)."""

from python_assets.months import days_in
from python_assets.quantities import HOURS_PER_DAY, KWH_PER_GWH
from python_assets.report import charts
from python_assets.report.blocks import (
    Block,
    Card,
    Chart,
    Grid,
    Month,
    Numeral,
    Paragraph,
    Record,
    Section,
    Target,
    linked,
)
from python_assets.rules.columns import unit_of
from python_assets.wording.words import Number, Words

COP_PER_MILLION = 1_000_000
SCARCITY_PRICES = ("pe", "pme", "pei")


def numeral(words: Words, value: Number | None, decimals: int = 0) -> Numeral:
    return Numeral("" if value is None else words.number(value, decimals))


def figure_cell(words: Words, month: Month, table: str, row: Record, column: str, decimals: int | None = None) -> str:
    """A stored value, which leads to its explanation if it is a figure. Its unit sets its decimals."""
    value = row.get(column)
    if not isinstance(value, Number):
        return "" if value is None else words.label(column, value)
    text = words.label(column, value) if isinstance(value, bool) else rounded(words, column, value, decimals)
    return text if column in month.rules.models[table].key else linked(text, month.figure(table, column, row))


def rounded(words: Words, column: str, value: Number, decimals: int | None = None) -> Numeral:
    usual = 0 if isinstance(value, int) else 2 if unit_of(column) in ("COP", "USD", "kWh", "kW", "kWh/year") else 4
    return numeral(words, value, usual if decimals is None else decimals)


def month_cards(words: Words, month: Month) -> list[Card]:
    figures, cards = month.figures, []
    if "rrt_cop" in figures:
        millions = linked(words.number(figures["rrt_cop"] / COP_PER_MILLION), month.figure("cere", "rrt_cop"))
        cards.append(Card(words("rrt"), millions, words("millions")))
    if "critical_hours" in figures:
        hours = words("of_total", total=days_in(month.revision.month) * HOURS_PER_DAY)
        count = linked(words.number(figures["critical_hours"]), Target("table", "critical_hours"))
        cards.append(Card(words("critical_hours"), count, hours))
    for name in ("cere", "cee", "activation", *SCARCITY_PRICES, "pep"):
        if (price := figures.get(f"{name}_cop_kwh")) is not None:
            source = words.term(figures.get(f"{name}_source", ""))
            target = month.figure("scarcity_prices" if name == "activation" else name, f"{name}_cop_kwh")
            cards.append(Card(words(name), linked(words.number(price, 2), target), "COP/kWh", source))
    return cards


def spot_section(words: Words, month: Month) -> Section:
    hours = sorted((row["date"], row["hour"], row["cop_kwh"]) for row in month.input_rows("spot_prices").to_pylist())
    if "critical_hours" not in month.revision.tables or not hours:
        return Section("spot", words("spot_title"), [Paragraph(words("not_built", table="critical_hours"))])
    critical = {(row["date"], row["hour"]) for row in month.rows("critical_hours")}
    prices = {name: month.figures[f"{name}_cop_kwh"] for name in SCARCITY_PRICES if f"{name}_cop_kwh" in month.figures}
    summary = words(
        "spot_critical" if critical else "spot_calm",
        hours=len(critical),
        days=len({day for day, _ in critical}),
        peak=words.number(max(price for *_, price in hours), 2),
    )
    chart = Chart("spot", "", charts.spot_prices(words, hours, critical, prices))
    return Section("spot", words("spot_title"), [Paragraph(summary), chart])


def memo_section(words: Words, month: Month) -> Section:
    return Section("memo", words("memo_title"), _memo(words, month))


def _memo(words: Words, month: Month) -> list[Block]:
    if "pme" not in month.revision.tables:
        return [Paragraph(words("not_built", table="pme"))]
    pme = next(iter(month.rows("pme")), None)
    if pme is None:
        return [Paragraph(words("memo_none"))]
    price = words.number(pme["pme_cop_kwh"], 4)
    if pme["source"] != "computed":
        given = Paragraph(words("memo_given", pme=price, source=words.term(pme["source"])))
        return [given, Paragraph(words("memo_how"), is_aside=True)] if pme["source"] == "published" else [given]

    curve = sorted(month.rows("variable_costs"), key=lambda row: (row["running_kwh"], -row["cost_cop_kwh"]))
    place = [(row["plant"], row["fuel"]) for row in curve].index((pme["marginal_plant"], pme["marginal_fuel"]))
    total, share, model = pme["total_oef_kwh"], pme["pme_tail_share"], month.rules.models["pme"]
    summary = words(
        "memo",
        total=words.number(total / KWH_PER_GWH, 2),
        share=words.percent(share),
        cut=words.number(total * share / KWH_PER_GWH, 2),
        plant=charts.plant_label(curve[place]),
        pme=price,
    )
    header = [*map(words, ("plant", "fuel", "heat_rate", "fuel_cost")), "COM", "OCV", words("variable_cost")]
    header += ["OEF (kWh)", words("running")]
    rows = [_curve_row(words, month, row, total) for row in curve]
    return [
        Paragraph(summary),
        Paragraph(f"{words.citation(model.article)} ({words.term(month.standing(model))})", is_aside=True),
        Chart("curve", words("curve"), charts.supply_curve(words, curve, curve[place], share)),
        Grid(words("dearest"), header, rows[: place + 1], marked_row=place),
        Grid(words("whole_curve"), header, rows, is_folded=True, marked_row=place),
        *_fuel_grids(words, month),
    ]


def _curve_row(words: Words, month: Month, row: Record, total_kwh: float) -> list[str]:
    names = ("mbtu_mwh", "cost_cop_mbtu", "com_cop_kwh", "ocv_cop_kwh", "cost_cop_kwh")
    costs = (figure_cell(words, month, "variable_costs", row, name) for name in names)
    energy = figure_cell(words, month, "variable_costs", row, "oef_kwh", 0)
    running = Numeral(words.percent(row["running_kwh"] / total_kwh, 2))
    return [
        row["plant"],
        row["fuel"] or "",
        *costs,
        energy,
        linked(running, month.figure("variable_costs", "running_kwh", row)),
    ]


def _fuel_grids(words: Words, month: Month) -> list[Grid]:
    costs = [
        [
            row["fuel"],
            figure_cell(words, month, "fuel_reference_costs", row, "cost_cop_mbtu"),
            figure_cell(words, month, "fuel_reference_costs", row, "declarations"),
            words.term(row["source"]),
        ]
        for row in month.rows("fuel_reference_costs")
    ]
    declarations = [
        [
            row["plant"],
            row["fuel"],
            *(
                figure_cell(words, month, "accepted_declarations", row, name, 2)
                for name in ("cost_cop_mbtu", "energy_kwh", "accepted_kwh")
            ),
            words.term(row["outcome"]),
        ]
        for row in month.rows("accepted_declarations")
    ]
    grids = (
        ("fuel_costs", ("fuel", "fuel_cost", "accepted", "source"), costs),
        ("declarations", ("plant", "fuel", "fuel_cost", "declared_kwh", "accepted_kwh", "outcome"), declarations),
    )
    return [Grid(words(title), list(map(words, header)), rows, is_folded=True) for title, header, rows in grids if rows]
