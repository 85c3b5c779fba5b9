"""Who pays and who is paid, and how the figures moved over a range of months."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal

from python_assets.months import describe_months
from python_assets.report import charts
from python_assets.report.blocks import Block, Card, Chart, Grid, Month, Paragraph, Section, Target, linked
from python_assets.report.prices import COP_PER_MILLION, SCARCITY_PRICES, numeral
from python_assets.wording.words import Number, Words

AGENTS_CHARTED = 10  # on each side

Amounts = Mapping[str, Mapping[str, Decimal]]  # by agent or role, then by concept


def agents_section(words: Words, months: Sequence[Month]) -> Section:
    amounts = _amounts(months, "agent_statements", "agent")
    lacking = [month.revision.month for month in months if "agent_statements" not in month.revision.tables]
    blocks: list[Block] = []
    if lacking:
        blocks.append(Paragraph(f"{describe_months(lacking)}: {words('not_built', table='agent_statements')}"))
    if not amounts:
        return Section("agents", words("agents_title"), blocks)

    net = {agent: sum(lines.values(), Decimal(0)) for agent, lines in amounts.items()}
    ranked = sorted(net, key=lambda agent: (net[agent], agent))
    payers, payees = [agent for agent in ranked if net[agent] < 0], [agent for agent in ranked if net[agent] > 0]
    charted = {agent: net[agent] / COP_PER_MILLION for agent in (*payers[:AGENTS_CHARTED], *payees[-AGENTS_CHARTED:])}
    total = words.number(sum(net[agent] for agent in payees) / COP_PER_MILLION)
    blocks += [
        Paragraph(words("agents", payers=len(payers), payees=len(payees), total=total)),
        Paragraph(words("agents_shown", count=AGENTS_CHARTED), is_aside=True),
        Chart("agents", "", charts.net_amounts(words, charted)),
        *(Paragraph(words.term(agent, "party"), is_aside=True) for agent in ranked if f"party_{agent}" in words.texts),
        _concept_grid(words, "all_agents", "agent", amounts),
    ]
    if by_role := _amounts(months, "liquidation", "role"):
        blocks.append(_concept_grid(words, "by_role", "role", by_role))
    return Section("agents", words("agents_title"), blocks)


def _amounts(months: Sequence[Month], table: str, holder: str) -> Amounts:
    amounts: dict[str, dict[str, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
    for month in months:
        for line in month.totals(table, "amount_cop", [holder, "concept"]):
            amounts[line[holder]][line["concept"]] += line["amount_cop_sum"]
    return amounts


def _concept_grid(words: Words, title: str, holder: str, amounts: Amounts) -> Grid:
    """The best paid comes first, and so does the concept that moves the most."""
    concepts = sorted(
        {concept for lines in amounts.values() for concept in lines},
        key=lambda concept: (-sum(abs(lines.get(concept, Decimal(0))) for lines in amounts.values()), concept),
    )

    def whole(name: str) -> Target:
        return (
            Target("agent", "", {holder: name}) if holder == "agent" else Target("table", "liquidation", {holder: name})
        )

    def part(name: str, concept: str) -> str:
        table = "agent_statements" if holder == "agent" else "liquidation"
        target = Target("figure", f"{table}.amount_cop", {holder: name, "concept": concept})
        return linked(numeral(words, amounts[name].get(concept), 2), target)

    rows = [
        [
            linked(words.label(holder, name), whole(name)),
            linked(numeral(words, net, 2), whole(name)),
            *(part(name, concept) for concept in concepts),
        ]
        for net, name in sorted(((sum(lines.values()), name) for name, lines in amounts.items()), reverse=True)
    ]
    return Grid(words(title), [words(holder), words("net"), *map(words.term, concepts)], rows, is_folded=True)


def range_cards(words: Words, months: Sequence[Month]) -> list[Card]:
    """A total is given only if every month has its part."""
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
    millions = [month.figures["rrt_cop"] / COP_PER_MILLION if "rrt_cop" in month.figures else None for month in months]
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
