"""Arguments that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from python_assets.workspace.revisions import Preference

WORKSPACE_HELP = "The workspace; else $CXC_WORKSPACE, else ./workspace."

WorkspaceOption = Annotated[Path | None, typer.Option("--workspace", metavar="DIR", help=WORKSPACE_HELP)]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]
MonthsArgument = Annotated[str, typer.Argument(metavar="MONTHS", help="2024-12, or 2015-01..2024-12.")]
OutFolderOption = Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder to write to.")]
RevisionOption = Annotated[
    int | None, typer.Option("--revision", metavar="N", min=1, help="This revision instead of the latest.")
]
MonthArgument = Annotated[str, typer.Argument(metavar="MONTH", help="One month: 2024-12.")]
ScenarioOption = Annotated[
    str | None, typer.Option("--scenario", metavar="NAME", help="This scenario instead of the official results.")
]
PreliminaryOption = Annotated[
    bool, typer.Option("--preliminary", help="The month in progress (`cxc run --through`) instead of its revisions.")
]
PreferOption = Annotated[
    Preference,
    typer.Option(
        help="Where there are both: our figures (computed), XM's prices and fuel costs (published), or XM's "
        "obligations and backing too (terms)."
    ),
]
UpToVersionOption = Annotated[str | None, typer.Option(metavar="TX", help="Ignore XM's later settlement versions.")]

UNSHOWN = ", in files that do not show it."
DecimalOption = Annotated[str | None, typer.Option(metavar="point|comma", help=f"The decimal mark{UNSHOWN}")]
DatesOption = Annotated[str | None, typer.Option(metavar="ORDER", help=f"day-first or month-first{UNSHOWN}")]
HoursOption = Annotated[str | None, typer.Option(metavar="0-23|1-24", help=f"How hours are numbered{UNSHOWN}")]
EncodingOption = Annotated[str | None, typer.Option(metavar="NAME", help=f"The text encoding{UNSHOWN}")]
