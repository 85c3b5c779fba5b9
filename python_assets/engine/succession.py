"""What a user may not expect of a month's new revision, beside the one before."""

from python_assets.rules import Rules
from python_assets.workspace.revisions import Revision


def succession_notices(rules: Rules, before: Revision, after: Revision, run_command: str) -> list[str]:
    notices, was, now = [], before.options.flags, after.options.flags
    if was != now and not after.preliminary:  # its date is meant to move
        notices.append(
            f"revision {before.number} was run with {' '.join(was) or 'no option'}, and this one with "
            f"{' '.join(now) or 'none'}."
        )
    kept = {*after.tables, *after.skipped}
    if dropped := [model.name for model in rules.results if model.name in before.tables and model.name not in kept]:
        notices.append(
            f"these results of revision {before.number} were no longer current, and are left out of this one: "
            f"{', '.join(dropped)}. `{run_command}` builds them again."
        )
    return notices
