"""One agent's statement, and the rows behind it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.errors import InputError, unknown_name
from python_assets.months import describe_months
from python_assets.results.view import ResultView
from python_assets.results.workbooks import MONEY_FORMAT, add_sheets, open_workbook
from python_assets.rules import Model, Rules
from python_assets.workspace.revisions import Revision, read_table

STATEMENTS = "agent_statements"
REGISTER = "month_plants"  # who represented each plant
AGENT_COLUMNS = ("agent", "party")
PLANT_COLUMNS = ("plant", "seller", "buyer")


@dataclass(frozen=True)
class Statement:
    agent: str
    lines: pa.Table  # its rows of agent_statements
    tables: dict[str, pa.Table]
    revisions: list[Revision]
    notices: list[str]


def agent_statement(view: ResultView, rules: Rules, agent: str, tables: Sequence[str] = ()) -> Statement:
    """Takes the agent's rows from each table. Where a table names only plants, it takes those of its plants."""
    lines, register = view.rows(STATEMENTS), view.rows(REGISTER)
    known = {*lines["agent"].to_pylist(), *register["agent"].to_pylist()}
    code = agent if agent in known else agent.strip().upper()
    if code not in known:
        raise unknown_name(f"agent in {describe_months(view.revisions)} called", agent, known)

    models = [rules.kept_model(name) for name in tables]
    if impersonal := [model.name for model in models if not _owner_columns(model)]:
        raise InputError(f"{', '.join(impersonal)} names no agent or plant. Export it without --agent.")
    for model in models:
        view.rows(model.name)  # refuses one that is not built
    built = [model for model in rules.results if view.months_with(model.name) and not view.months_without(model.name)]
    own = {model.name: _own_rows(view, model, code) for model in models or filter(_owner_columns, built)}
    return Statement(
        code,
        lines.filter(pc.equal(lines["agent"], code)),
        own,
        list(view.revisions.values()),
        view.notices([STATEMENTS, *own]),
    )


def _owner_columns(model: Model) -> list[str]:
    agents, plants = ([name for name in kind if name in model.main_columns] for kind in (AGENT_COLUMNS, PLANT_COLUMNS))
    return agents or plants


def _own_rows(view: ResultView, model: Model, agent: str) -> pa.Table:
    parts, columns = [], _owner_columns(model)
    for month in view.months_with(model.name):
        rows, register = (read_table(view.workspace, view.revisions[month], name) for name in (model.name, REGISTER))
        plants = register.filter(pc.equal(register["agent"], agent))["plant"].to_pylist()
        owners = pa.array([agent] if columns[0] in AGENT_COLUMNS else plants, pa.string())
        is_own = pc.scalar(False)
        for name in columns:
            is_own |= pc.field(name).isin(owners)
        parts.append(rows.filter(is_own))
    return pa.concat_tables(parts, promote_options="permissive")


def write_statement(statement: Statement, path: Path) -> None:
    with open_workbook(path) as book:
        bold, money = book.add_format({"bold": True}), book.add_format({"num_format": MONEY_FORMAT})
        total_money = book.add_format({"num_format": MONEY_FORMAT, "bold": True, "top": 1})
        sheet = book.add_worksheet("statement")
        for position, width in enumerate((12, 28, 24, 10)):
            sheet.set_column(position, position, width)

        heading = [
            f"Reliability charge: statement of {statement.agent}",
            f"{describe_months(revision.month for revision in statement.revisions)}. "
            "In COP; a positive amount is paid to the agent, and a negative one by it.",
            *statement.notices,
        ]
        for row, text in enumerate(heading):
            sheet.write_string(row, 0, text, None if row == 1 else bold)
        row = len(heading) + 1
        sheet.write_row(row, 0, ["month", "concept", "amount_cop", "revision"], bold)

        numbers = {revision.month: revision.number for revision in statement.revisions}
        lines = statement.lines.to_pylist()
        for month, group in groupby(lines, key=lambda line: line["month"]):
            own = list(group)
            net = {"concept": "net", "amount_cop": sum(line["amount_cop"] for line in own)}
            for line in (*own, net):
                row += 1
                sheet.write_string(row, 0, month)
                sheet.write_string(row, 1, line["concept"], bold if line is net else None)
                sheet.write_number(row, 2, line["amount_cop"], total_money if line is net else money)
                sheet.write_number(row, 3, numbers[month])
        if len(numbers) > 1 or not lines:
            sheet.write_string(row + 1, 1, "net of all months", bold)
            sheet.write_number(row + 1, 2, sum(line["amount_cop"] for line in lines), total_money)

        for name, rows in statement.tables.items():
            if rows.num_rows:
                add_sheets(book, name, rows)
