"""`cxc verify`, `cxc bundle` and `cxc unbundle`."""

import tempfile
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from orchestration.cli.options import (
    JsonOption,
    MonthArgument,
    PreliminaryOption,
    RevisionOption,
    ScenarioOption,
    WorkspaceOption,
)
from orchestration.cli.output import print_json, progress, say, warn
from python_assets.errors import CheckFailed, InputError
from python_assets.months import parse_month
from python_assets.results.notices import revision_notices
from python_assets.rules import load_rules
from python_assets.shell import quoted
from python_assets.workspace import Workspace
from python_assets.workspace.objects import file_sha256
from python_assets.workspace.revisions import chosen_revision, revision_name

if TYPE_CHECKING:
    from python_assets.audit.verify import Verification

MEANINGS = {
    "altered data": "What is stored is not what was published. Restore it from a copy, or settle the month again.",
    "changed rules": "The data are intact, and the revision's own rules reproduce it. Today's rules give other values.",
    "undetermined": "The hashes match, but the rules have changed. Verify it with the version of cxc that built it.",
}


def verify(
    target: Annotated[str, typer.Argument(metavar="MONTH|BUNDLE", help="A month, or a file from `cxc bundle`.")],
    revision: RevisionOption = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Check a revision's hashes, compute it again from its stored inputs, and compare."""
    path = Path(target)
    if not (path.is_file() or path.suffix.lower() == ".zip"):
        _report(_verify(Workspace.open(workspace, scenario, preliminary), parse_month(target), revision), None, as_json)
        return
    if revision or scenario:
        raise InputError("A bundle holds one revision. Verify it without --revision or --scenario.")
    from python_assets.audit.bundle import open_bundle

    with tempfile.TemporaryDirectory() as folder:
        opened, label = open_bundle(path, Path(folder))
        _report(_verify(opened, label.month, label.revision), file_sha256(path), as_json)


def bundle(
    month: MonthArgument,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="By default cxc-MONTH-rN.zip, here.")] = None,
    without_originals: Annotated[
        bool, typer.Option("--without-originals", help="Leave out the files as loaded, which may hold other months.")
    ] = False,
    revision: RevisionOption = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a revision, with its inputs and rules, as one archive that another machine can verify."""
    from python_assets.audit.bundle import write_bundle
    from python_assets.results.view import ResultView

    opened = Workspace.open(workspace, scenario, preliminary)
    chosen = chosen_revision(opened, parse_month(month), revision)
    notices = ResultView.open(opened, load_rules(), [chosen.month], chosen.number).notices(chosen.tables)
    kind = "preliminary" if chosen.preliminary else chosen.scenario  # each kind numbers its revisions from 1
    path = out or Path("-".join(filter(None, ["cxc", chosen.month, kind, f"r{chosen.number}.zip"])))
    with progress("Writing the bundle..."):
        written = write_bundle(opened, chosen, path, not without_originals)
    if as_json:
        print_json({**asdict(written.label), **vars(written), "notices": notices})
    else:
        say(
            f"{path}: {chosen.month}, {chosen.name}; {written.files} files, {written.bytes / 1e6:.1f} MB",
            f"SHA-256 {written.sha256}",
            f"Send the hash separately. The recipient runs `cxc verify {quoted(path.name)}`.",
        )
    warn(*notices)


def unbundle(
    file: Annotated[Path, typer.Argument(metavar="BUNDLE", help="A file from `cxc bundle`.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="A new or empty folder.")],
    as_json: JsonOption = False,
) -> None:
    """Unpack a bundle as a workspace, to show, explain or report on it."""
    from python_assets.audit.bundle import open_bundle

    opened, label = open_bundle(file, out)
    chosen = chosen_revision(opened, label.month, label.revision)
    if as_json:
        print_json({"workspace": opened.root, **asdict(label)})
    else:
        say(
            f"{out} is now a workspace with {label.month}, {chosen.name}.",
            f"It is not yet verified: run `cxc verify {label.month}{opened.flags} --workspace {quoted(out)}`.",
        )
    warn(*revision_notices([chosen]))


def _verify(workspace: Workspace, month: str, number: int | None) -> "Verification":
    from python_assets.audit.verify import verify_revision

    rules = load_rules()
    with progress(f"Verifying {month}...") as step:
        return verify_revision(workspace, rules, month, number, lambda name: step(f"Recomputing {name}"))


def _report(report: "Verification", bundle_sha256: str | None, as_json: bool) -> None:
    if as_json:
        print_json({**asdict(report), "verified": not report.problems, "bundle_sha256": bundle_sha256})
    else:
        say(f"{report.month}, {revision_name(report.scenario, report.revision, report.preliminary)}: {report.finding}")
        say(*(f"  {line}" for line in report.problems or _evidence(report)))
        if report.rule_changes:
            say("The rules have changed since it was built:", *(f"  {change}" for change in report.rule_changes))
        if report.problems:
            say(MEANINGS[report.finding])
        if bundle_sha256:
            say(f"The bundle's SHA-256 is {bundle_sha256}. Compare it with the sender's.")
    warn(*report.notices)
    if report.problems:
        raise typer.Exit(CheckFailed.exit_status)


def _evidence(report: "Verification") -> list[str]:
    originals = report.originals_checked
    among = "the bundle left out the original files" if originals is None else f"{originals} are the files as loaded"
    lines = [
        f"{report.files_checked} files match their hashes; {among}.",
        f"{report.tables_compared} tables ({report.rows_compared:,} rows), computed again from the stored inputs, "
        "have the same values.",
    ]
    return [*lines, "Today's rules give the same results as its own."] if report.rule_changes else lines


COMMANDS = (verify, bundle, unbundle)
