"""An agent's statement by concept, day and hour, with its plants' obligations against their generation."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from typing import Any

from python_assets.explore.addresses import NotFound
from python_assets.explore.pages.tables import rows_grid
from python_assets.explore.site import Page, Visit
from python_assets.report import charts
from python_assets.report.agents import agents_section
from python_assets.report.blocks import Block, Card, Chart, Grid, Paragraph, Record, Section, Target, linked, numeral
from python_assets.results.statement import STATEMENTS

PLANT_DAY = (
    ("oef_daily", "odefr_kwh"),
    ("daily_generation", "day_real_kwh"),
    ("plant_positions", "due_kwh"),
    ("plant_positions", "gi_kwh"),
    ("rrid", "rrid_cop"),
)


def agent_page(visit: Visit) -> Page:
    words, agent, day = visit.words, visit.query.get("agent"), visit.query.get("date")
    if agent is None:
        grids = [block for block in agents_section(words, [visit.month]).blocks if isinstance(block, Grid)]
        intro = words("sign") if grids else words("not_built", table=STATEMENTS)
        blocks: list[Block] = [Paragraph(intro), *(replace(grid, is_folded=False) for grid in grids)]
        return Page(words("agents_title"), [Section("agents", "", blocks)])
    lines, plant_days = visit.rows(STATEMENTS, agent=agent), visit.rows("plant_days", agent=agent)
    if not lines and not plant_days:
        raise NotFound
    agent = (lines or plant_days)[0]["agent"]
    if day:
        return _day_page(visit, agent, day)
    net = numeral(words, sum(line["amount_cop"] for line in lines), 2)
    card = Card(words("net"), linked(net, Target("table", STATEMENTS, {"agent": agent})), "COP", words("sign"))
    sections = [_concepts(visit, agent, lines), _days(visit, agent), _plants(visit, agent, plant_days)]
    return Page(words("statement_of", agent=agent), [part for part in sections if part.blocks], [card] * bool(lines))


def _concepts(visit: Visit, agent: str, lines: list[Record]) -> Section:
    words, ranked = visit.words, sorted(lines, key=lambda line: -abs(line["amount_cop"]))
    notes = [Paragraph(words.term(agent, "party"), True)] if f"party_{agent}" in words.texts else []
    grid = rows_grid(visit, STATEMENTS, ranked, ["concept", "amount_cop"])
    return Section("concepts", words("by_concept"), [grid, *notes] if lines else [])


def _days(visit: Visit, agent: str) -> Section:
    """No table stores these daily sums, so each links to the day's page, which has its parts."""
    words, amounts = visit.words, defaultdict[Any, dict[str, Decimal]](lambda: defaultdict(Decimal))
    for row in visit.rows("rrid", agent=agent):
        amounts[row["date"]]["RRID"] += row["rrid_cop"]
    for row in visit.rows("liquidation", party=agent):
        amounts[row["date"]][words.term(row["concept"])] += row["amount_cop"]
    concepts = list(dict.fromkeys(concept for day in amounts.values() for concept in day))
    rows = []
    for day, own in sorted(amounts.items()):
        target = Target("agent", "", {"agent": agent, "date": day})
        rows.append([linked(text, target) for text in (str(day), *(numeral(words, own.get(c), 2) for c in concepts))])
    grid = Grid("", [words("day"), *concepts], rows, notes=[words("by_day_note")])
    return Section("days", words("by_day"), [grid] if rows else [])


def _plants(visit: Visit, agent: str, plant_days: list[Record]) -> Section:
    words, held = visit.words, {(row["date"], row["plant"]) for row in plant_days}
    series = {
        "obligation": [(row, row["odefr_kwh"]) for row in visit.rows("oef_daily", agent=agent)],
        "generation": [
            (row, row["day_real_kwh"]) for row in visit.rows("daily_generation") if (row["date"], row["plant"]) in held
        ],
    }
    if not any(series.values()):
        return Section("plants", "")
    days = sorted({day for day, _ in held})
    by_day, by_plant = ({name: _sums(rows, by) for name, rows in series.items()} for by in ("date", "plant"))
    # A day without a row is drawn as zero: there was no obligation, or the plant was idle and XM left it out.
    drawn = {name: [sums.get(day, 0) for day in days] for name, sums in by_day.items() if sums}
    balances = {row["plant"]: row for row in visit.rows("plant_balances", agent=agent)}
    money = ("vd_cop", "vr_cop", "f_cop")
    plants = sorted({plant for _, plant in held}, key=lambda plant: (-by_plant["obligation"].get(plant, 0), plant))
    rows = [
        [
            plant,
            *(
                linked(numeral(words, by_plant[name].get(plant)), Target("table", table, {"plant": plant}))
                for name, table in (("obligation", "oef_daily"), ("generation", "daily_generation"))
            ),
            *(visit.month.cell("plant_balances", balances.get(plant, {}), name) for name in money),
        ]
        for plant in plants
    ]
    header = [words("plant"), *(f"{words(name)}, kWh" for name in series)]
    header += [visit.vocabulary.header("plant_balances", name) for name in money]
    chart = Chart("plants", "", charts.trend(words, list(map(str, days)), drawn, "kWh"))
    return Section("plants", words("plants_title"), [chart, Grid("", header, rows)])


def _sums(rows: Iterable[tuple[Record, float]], by: str) -> dict[Any, float]:
    sums = defaultdict[Any, float](float)
    for row, value in rows:
        sums[row[by]] += value
    return sums


def _day_page(visit: Visit, agent: str, day: str) -> Page:
    words, vocabulary = visit.words, visit.vocabulary
    if not visit.rows("days", date=day):
        raise NotFound
    back = Paragraph(linked(words("statement_of", agent=agent), Target("agent", "", {"agent": agent})))
    sections = [Section("back", "", [back]), Section("hours", words("by_hour"), [_hours(visit, agent, day)])]
    if deviations := visit.rows("oef_deviations", party=agent, date=day):
        names = ("role", "plant", "price_kind", "day_gi_kwh", "cover_kwh", "odefa_kwh", "ddoef_kwh")
        grid = rows_grid(visit, "oef_deviations", deviations, [name for name in names if _any_has(deviations, name)])
        sections.append(Section("deviations", vocabulary.title("oef_deviations"), [grid]))
    if plants := [row["plant"] for row in visit.rows("plant_days", agent=agent, date=day)]:
        found = {table: {row["plant"]: row for row in visit.rows(table, date=day)} for table, _ in PLANT_DAY}
        columns = [(table, name) for table, name in PLANT_DAY if _any_has(found[table].values(), name)]
        rows = [
            [plant, *(visit.month.cell(table, found[table].get(plant, {}), name) for table, name in columns)]
            for plant in plants
        ]
        header = [words("plant"), *(vocabulary.header(table, name) for table, name in columns)]
        sections.append(Section("plants", words("plants_title"), [Grid("", header, rows)]))
    return Page(f"{agent}, {day}", sections)


def _any_has(rows: Iterable[Record], column: str) -> bool:
    return any(row.get(column) is not None for row in rows)


def _hours(visit: Visit, agent: str, day: str) -> Block:
    words, month, lines = visit.words, visit.month, defaultdict[tuple[int, str], dict[str, Record]](dict)
    for row in visit.rows("liquidation", party=agent, date=day):
        lines[row["hour"], row["role"]][row["concept"]] = row
    if not lines:
        return Paragraph(words("no_lines") if visit.has("liquidation") else words("not_built", table="liquidation"))
    concepts = sorted({concept for own in lines.values() for concept in own})
    hours = {row["hour"]: row for row in visit.rows("critical_hours", date=day)}
    rows = [
        [
            numeral(words, hour),
            words.term(role, "role"),
            month.cell("critical_hours", hours[hour], "spot_cop_kwh"),
            *(month.cell("liquidation", own.get(concept, {}), "amount_cop") for concept in concepts),
        ]
        for (hour, role), own in lines.items()
    ]
    header = [visit.vocabulary.header("critical_hours", "hour"), words("role"), f"{words('spot')}, COP/kWh"]
    return Grid("", [*header, *(f"{words.term(concept)}, COP" for concept in concepts)], rows, notes=[words("sign")])
