"""`cxc sample` and `cxc demo`."""

import tempfile
from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.commands.run import run_and_report
from orchestration.cli.options import JsonOption, OutFolderOption, WorkspaceOption
from orchestration.cli.output import print_json, progress, say
from python_assets.engine.plan import Request
from python_assets.errors import InputError
from python_assets.months import describe_months, parse_months
from python_assets.shell import quoted
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load

NEXT_STEPS = (
    "show agent_statements {month}",
    'sql "select month, agent, sum(rrid_cop) as rrid_cop from rrid group by all order by 3 desc limit 5"',
    "explain pme {month}",
    "report {recent} --out report.html --lang en",
    "export {month} --out results",
    "ui",
)


def sample(
    out: OutFolderOption,
    months: Annotated[str | None, typer.Argument(metavar="MONTHS", help="2024-12, or 2015-01..2024-12.")] = None,
    study: Annotated[str | None, typer.Option(metavar="KIND", help="An example of this study, not a market.")] = None,
    plants: Annotated[int, typer.Option(metavar="N", help="How many plants; about a quarter are central.")] = 350,
    seed: Annotated[int, typer.Option(metavar="S", help="The same seed gives the same market.")] = 1,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a synthetic market, shaped like Colombia's, or a study's example, as input files."""
    if study and not months:
        _sample_study(study, out, as_json)
        return
    if study or not months:
        raise InputError("Give either MONTHS, for a market, or --study KIND, for a study's example.")

    from python_assets.sample import write_sample

    wanted = parse_months(months)
    with progress("Making a synthetic market...") as step:
        files = write_sample(wanted, out, plants=plants, seed=seed, on_month=step)
    if as_json:
        print_json({"synthetic": True, "months": wanted, "files": files})
    else:
        say(
            f"Wrote {len(files)} files of synthetic data for {describe_months(wanted)} to {out}. They are not XM's.",
            f"Next: cxc load {quoted(out)}",
        )


def _sample_study(name: str, out: Path, as_json: bool) -> None:
    from python_assets.studies.catalogue import study_kind
    from python_assets.studies.examples import write_example

    kind = study_kind(name)
    files = write_example(kind, out)
    if as_json:
        print_json({"synthetic": True, "study": kind.name, "files": files})
    else:
        say(
            f"Wrote a synthetic example of {kind.name} to {out}: {', '.join(file.name for file in files)}.",
            f"Next: cxc solve {kind.name} {quoted(out)}",
        )


def demo(workspace: WorkspaceOption = None, as_json: JsonOption = False) -> None:
    """Make a synthetic market, load it, and settle two scarcity months: one of 2024, and one under today's regime."""
    from python_assets.ingestion.load import LoadOptions, load_paths
    from python_assets.sample import DEMO_MONTH, RECENT_DEMO_MONTH, write_sample

    opened = Workspace.open(workspace)
    if not all(
        piece.synthetic for pieces in latest_load(opened).pieces.values() for piece in pieces.values() if piece.rows
    ):
        raise InputError(
            f"{opened.root} holds your own data, which the demo's would replace. Try `cxc demo --workspace demo`."
        )
    months = [DEMO_MONTH, RECENT_DEMO_MONTH]
    with tempfile.TemporaryDirectory() as folder, progress("Making and loading a synthetic market...") as step:
        write_sample(months, Path(folder))
        load_paths(opened, [Path(folder)], LoadOptions(), step)
    if as_json:
        run_and_report(opened, Request(months), as_json)
        return
    for month in months:  # one by one, as a range prints only a line for each
        run_and_report(opened, Request([month]), as_json)
        say("")
    where = f" --workspace {quoted(workspace)}" if workspace else ""
    commands = (command.format(month=DEMO_MONTH, recent=RECENT_DEMO_MONTH) for command in NEXT_STEPS)
    say("Try next:", *(f"  cxc {command}{where}" for command in commands))


COMMANDS = (demo, sample)
