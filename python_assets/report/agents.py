"""Who pays and who is paid."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal

from python_assets.months import describe_months
from python_assets.report import charts
from python_assets.report.blocks import Block, Chart, Grid, Paragraph, Section, Target, linked, numeral
from python_assets.report.month import COP_PER_MILLION, Month
from python_assets.results.statement import STATEMENTS
from python_assets.wording.words import Words
from python_assets.workspace.revisions import read_table

AGENTS_CHARTED = 10  # on each side

Amounts = Mapping[str, Mapping[str, Decimal]]  # by agent or role, then by concept


def agents_section(words: Words, months: Sequence[Month]) -> Section:
    amounts = _amounts(months, STATEMENTS, "agent")
    lacking = [month.revision.month for month in months if STATEMENTS not in month.revision.tables]
    blocks: list[Block] = []
    if lacking:
        blocks.append(Paragraph(f"{describe_months(lacking)}: {words('not_built', table=STATEMENTS)}"))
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
    for month in (month for month in months if table in month.revision.tables):
        rows = read_table(month.workspace, month.revision, table)
        for line in rows.group_by([holder, "concept"]).aggregate([("amount_cop", "sum")]).to_pylist():
            amounts[line[holder]][line["concept"]] += line["amount_cop_sum"]
    return amounts


def _concept_grid(words: Words, title: str, holder: str, amounts: Amounts) -> Grid:
    """A row for each agent or role, the best paid first, and a column for each concept, the largest first."""
    concepts = sorted(
        {concept for lines in amounts.values() for concept in lines},
        key=lambda concept: (-sum(abs(lines.get(concept, Decimal(0))) for lines in amounts.values()), concept),
    )
    table, rows = STATEMENTS if holder == "agent" else "liquidation", []
    for net, name in sorted(((sum(lines.values()), name) for name, lines in amounts.items()), reverse=True):
        whole = Target("agent", "", {holder: name}) if holder == "agent" else Target("table", table, {holder: name})
        row = [linked(words.label(holder, name), whole), linked(numeral(words, net, 2), whole)]
        for concept in concepts:
            part = Target("figure", f"{table}.amount_cop", {holder: name, "concept": concept})
            row.append(linked(numeral(words, amounts[name].get(concept), 2), part))
        rows.append(row)
    return Grid(words(title), [words(holder), words("net"), *map(words.term, concepts)], rows, is_folded=True)
