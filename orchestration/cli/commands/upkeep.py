"""`cxc gc` and `cxc repair`."""

from collections import Counter
from typing import Annotated

import typer

from orchestration.cli.options import JsonOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, progress, say
from python_assets.workspace import Workspace


def gc(
    dry_run: Annotated[bool, typer.Option("--dry-run", help="List the files, and remove none.")] = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Remove stored files that no load, revision, scenario or study uses."""
    from python_assets.upkeep.garbage import collect_garbage

    opened = Workspace.open(workspace)
    with progress("Looking for unused files..."):
        garbage = collect_garbage(opened, dry_run)
    size = sum(each.bytes for each in garbage)
    if as_json:
        print_json({"dry_run": dry_run, "bytes": size, "files": garbage})
    elif not garbage:
        say("Every stored file is in use. There is nothing to remove.")
    else:
        if dry_run:
            rows = [[each.path.relative_to(opened.root), each.kind, each.bytes] for each in garbage]
            print_table(["file", "kind", "bytes"], rows)
        kinds = Counter(each.kind for each in garbage)
        counts = " and ".join(f"{count} {kind}{'s' * (count > 1)}" for kind, count in kinds.items())
        say(f"{'Would remove' if dry_run else 'Removed'} {counts}: {size / 1e6:.1f} MB.")


def repair(workspace: WorkspaceOption = None, as_json: JsonOption = False) -> None:
    """Set aside damaged records of loads, revisions and studies, so that work can go on."""
    from python_assets.upkeep.repair import repair_workspace

    done = repair_workspace(workspace)
    if as_json:
        print_json({"repairs": done})
    else:
        say(*done or ["Every record can be read. `cxc verify MONTH` checks the files that they name."])


COMMANDS = (gc, repair)
