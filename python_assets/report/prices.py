"""A month's prices: the headline figures, the hourly spot price, and the memo of PME (CREG 140/2017 art. 2)."""

from python_assets.months import days_in
from python_assets.quantities import HOURS_PER_DAY, KWH_PER_GWH
from python_assets.report import charts
from python_assets.report.blocks import Block, Card, Chart, Grid, Numeral, Paragraph, Record, Section, Target, linked
from python_assets.report.month import Month, rrt_millions
from python_assets.results.stored_inputs import rows_read_by

SCARCITY_PRICES = ("pe", "pme", "pei")


def month_cards(month: Month) -> list[Card]:
    words, figures, cards = month.words, month.figures, []
    if (rrt := rrt_millions(figures)) is not None:
        millions = linked(words.number(rrt), month.figure("cere", "rrt_cop"))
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


def spot_section(month: Month) -> Section:
    words, spot = month.words, rows_read_by(month.workspace, month.revision, "spot_prices")
    hours = sorted((row["date"], row["hour"], row["cop_kwh"]) for row in spot.to_pylist())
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


def memo_section(month: Month) -> Section:
    return Section("memo", month.words("memo_title"), _memo(month))


def _memo(month: Month) -> list[Block]:
    words = month.words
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
    rows = [_curve_row(month, row, total) for row in curve]
    return [
        Paragraph(summary),
        Paragraph(f"{words.citation(model.article)} ({month.standing(model)})", is_aside=True),
        Chart("curve", words("curve"), charts.supply_curve(words, curve, curve[place], share)),
        Grid(words("dearest"), header, rows[: place + 1], marked_row=place),
        Grid(words("whole_curve"), header, rows, is_folded=True, marked_row=place),
        *_fuel_grids(month),
    ]


def _curve_row(month: Month, row: Record, total_kwh: float) -> list[str]:
    names = ("mbtu_mwh", "cost_cop_mbtu", "com_cop_kwh", "ocv_cop_kwh", "cost_cop_kwh")
    costs = (month.cell("variable_costs", row, name) for name in names)
    share = Numeral(month.words.percent(row["running_kwh"] / total_kwh, 2))
    running = linked(share, month.figure("variable_costs", "running_kwh", row))
    return [row["plant"], row["fuel"] or "", *costs, month.cell("variable_costs", row, "oef_kwh", 0), running]


def _fuel_grids(month: Month) -> list[Grid]:
    def cells(table: str, *columns: str, decimals: int | None = None) -> list[list[str]]:
        return [[month.cell(table, row, name, decimals) for name in columns] for row in month.rows(table)]

    words, amounts = month.words, ("cost_cop_mbtu", "energy_kwh", "accepted_kwh")
    costs = cells("fuel_reference_costs", "fuel", "cost_cop_mbtu", "declarations", "source")
    declarations = cells("accepted_declarations", "plant", "fuel", *amounts, "outcome", decimals=2)
    grids = (
        ("fuel_costs", ("fuel", "fuel_cost", "accepted", "source"), costs),
        ("declarations", ("plant", "fuel", "fuel_cost", "declared_kwh", "accepted_kwh", "outcome"), declarations),
    )
    return [Grid(words(title), list(map(words, header)), rows, is_folded=True) for title, header, rows in grids if rows]
