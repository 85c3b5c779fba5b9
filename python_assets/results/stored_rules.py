"""The rules that a revision was built with. They may be anyone's: run them only where no file can be reached."""

import json
from dataclasses import fields, replace
from typing import Any

from python_assets.errors import WorkspaceError
from python_assets.overrides.overlay import overrides_in
from python_assets.rules import Check, Model, Rules
from python_assets.rules.parameters import parameters_in_force
from python_assets.workspace import Workspace
from python_assets.workspace.objects import JSON
from python_assets.workspace.revisions import Revision


def stored_rules(workspace: Workspace, revision: Revision) -> Rules:
    """Another version of cxc may have written them, so metadata that this one does not know is dropped."""
    what = f"The stored copy of the rules of {revision.month}, revision {revision.number},"
    remedy = f"Restore it from a copy of the workspace, or run `{workspace.run_command(revision.month)} --force`."
    path = workspace.objects.verified_path(revision.rules_sha256, what, remedy, JSON)
    content = path.read_bytes()
    try:
        document = json.loads(content)
        known = {"models": _known(document["models"], Model), "checks": _known(document["checks"], Check)}
        rules = replace(Rules.from_document(json.dumps(document | known).encode()), document=content)
        parameters_in_force(rules, revision.month)  # called only so that a fault in them is reported here
        overrides_in(rules)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise WorkspaceError(f"{what} is not a set of rules that this cxc can read: {path}.") from error
    return rules


def _known(nodes: list[dict[str, Any]], kind: type) -> list[dict[str, Any]]:
    names = {field.name for field in fields(kind)}
    return [{name: value for name, value in node.items() if name in names} for node in nodes]
