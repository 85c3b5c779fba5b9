"""`cxc template`."""

from pathlib import Path
from typing import Annotated

import typer

from data_contracts import TABLES
from orchestration.cli.output import say
from python_assets.errors import InputError, unknown_name
from python_assets.shell import quoted
from python_assets.workspace.files import write_atomically

TABLE_HELP = "Only this input table; repeatable. By default, all but the series that XM publishes."


def template(
    out: Annotated[Path, typer.Option("--out", metavar="FILE", help="The workbook to write.")] = Path("inputs.xlsx"),
    table: Annotated[list[str] | None, typer.Option("--table", metavar="T", help=TABLE_HELP)] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write an Excel workbook to type input tables into."""
    from python_assets.ingestion.template import template_bytes, typed_tables

    names = dict.fromkeys(name.lower() for name in table or ())
    for name in names:
        if name not in TABLES:
            raise unknown_name("input table", name, TABLES)
    target = out / "inputs.xlsx" if out.is_dir() else out
    if target.suffix.lower() != ".xlsx":
        raise InputError(f"{target} is not a workbook's name. End it in .xlsx.")
    if target.exists() and not force:
        raise InputError(f"{target} exists, and may hold your typing. Choose another --out, or give --force.")
    tables = [TABLES[name] for name in names] or typed_tables()
    write_atomically(target, template_bytes(tables))
    say(f"Wrote {target}, with a sheet for each table. Fill in those you have, then: cxc load {quoted(target)}")


COMMANDS = (template,)
