"""A month's prices: the headline figures, the hourly spot price, and the memo of PME (CREG 140/2017 art. 2)."""

from python_assets.months import days_in
from python_assets.quantities import HOURS_PER_DAY, KWH_PER_GWH
from python_assets.report import charts
from python_assets.report.content import Block, Card, Chart, Grid, Month, Numeral, Paragraph, Record, Section
from python_assets.wording.words import Number, Words

COP_PER_MILLION = 1_000_000
SCARCITY_PRICES = ("pe", "pme", "pei")


def numeral(words: Words, value: Number | None, decimals: int = 0) -> Numeral:
    return Numeral("" if value is None else words.number(value, decimals))


def month_cards(words: Words, month: Month) -> list[Card]:
    figures, cards = month.figures, []
    if "rrt_cop" in figures:
        cards.append(Card(words("rrt"), words.number(figures["rrt_cop"] / COP_PER_MILLION), words("millions")))
    if "critical_hours" in figures:
        hours = words("of_total", total=days_in(month.revision.month) * HOURS_PER_DAY)
        cards.append(Card(words("critical_hours"), words.number(figures["critical_hours"]), hours))
    for name in ("cere", "cee", "activation", *SCARCITY_PRICES, "pep"):
        if (price := figures.get(f"{name}_cop_kwh")) is not None:
            source = words.term(figures.get(f"{name}_source", ""))
            cards.append(Card(words(name), words.number(price, 2), "COP/kWh", source))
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
    rows = [_curve_row(words, row, total) for row in curve]
    return [
        Paragraph(summary),
        Paragraph(f"{model.article} ({words.term(month.standing(model))})", is_aside=True),
        Chart("curve", words("curve"), charts.supply_curve(words, curve, curve[place], share)),
        Grid(words("dearest"), header, rows[: place + 1], marked_row=place),
        Grid(words("whole_curve"), header, rows, is_folded=True, marked_row=place),
        *_fuel_grids(words, month),
    ]


def _curve_row(words: Words, row: Record, total_kwh: float) -> list[str]:
    terms = (numeral(words, row[name], 4) for name in ("mbtu_mwh", "cost_cop_mbtu", "com_cop_kwh", "ocv_cop_kwh"))
    running = Numeral(words.percent(row["running_kwh"] / total_kwh, 2))
    cost, energy = numeral(words, row["cost_cop_kwh"], 4), numeral(words, row["oef_kwh"])
    return [row["plant"], row["fuel"] or "", *terms, cost, energy, running]


def _fuel_grids(words: Words, month: Month) -> list[Grid]:
    costs = [
        [
            row["fuel"],
            numeral(words, row["cost_cop_mbtu"], 4),
            numeral(words, row["declarations"]),
            words.term(row["source"]),
        ]
        for row in month.rows("fuel_reference_costs")
    ]
    declarations = [
        [
            row["plant"],
            row["fuel"],
            *(numeral(words, row[name], 2) for name in ("cost_cop_mbtu", "energy_kwh", "accepted_kwh")),
            words.term(row["outcome"]),
        ]
        for row in month.rows("accepted_declarations")
    ]
    grids = (
        ("fuel_costs", ("fuel", "fuel_cost", "accepted", "source"), costs),
        ("declarations", ("plant", "fuel", "fuel_cost", "declared_kwh", "accepted_kwh", "outcome"), declarations),
    )
    return [Grid(words(title), list(map(words, header)), rows, is_folded=True) for title, header, rows in grids if rows]
