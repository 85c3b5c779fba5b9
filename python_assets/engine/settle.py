"""Carries out a plan. Each month is published or refused on its own."""

from collections.abc import Iterator
from contextlib import ExitStack, closing
from dataclasses import replace

from python_assets.clock import timestamp_now
from python_assets.engine.outcome import Draft, Outcome, State
from python_assets.engine.plan import Plan
from python_assets.engine.workers import Workers
from python_assets.progress import Progress, no_progress
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision, latest_revision, publish


def settle(
    workspace: Workspace, rules: Rules, plan: Plan, progress: Progress = no_progress, workers: Workers | None = None
) -> Iterator[Outcome]:
    """`workers` that were started earlier are used, unless the plan has changed since."""
    for revision in plan.up_to_date.values():
        yield Outcome.settled(State.UP_TO_DATE, revision)
    if not plan.to_build:
        return
    if workers and not workers.are_building(plan):
        workers.close()
        workers = None
    with ExitStack() as own:
        workers = workers or own.enter_context(closing(Workers(workspace, rules, plan)))
        for month in plan.to_build:
            progress(f"Settling {month}")
            draft = workers.wait_for(month)
            yield draft if isinstance(draft, Outcome) else _publish(workspace, rules, draft)


def _publish(workspace: Workspace, rules: Rules, draft: Draft) -> Outcome:
    month, tables = draft.revision.month, draft.revision.tables
    before = latest_revision(workspace, month)
    revision, is_new = publish(workspace, replace(draft.revision, published_at=timestamp_now()))
    # Another run's revision may stand instead of the draft, with other tables.
    headlines = {name: own for name, own in draft.headlines.items() if tables[name] == revision.tables.get(name)}
    notices = _changes_to_mention(rules, before, revision, workspace.run_command(month)) if before and is_new else []
    outcome = Outcome.settled(State.PUBLISHED if is_new else State.UNCHANGED, revision)
    return replace(outcome, headlines=headlines, notices=notices)


def _changes_to_mention(rules: Rules, before: Revision, after: Revision, run_command: str) -> list[str]:
    """How a new revision differs from the one before in ways that the user may not expect."""
    notices, was, now = [], before.options.flags, after.options.flags
    if was != now and not after.preliminary:  # a month in progress gets a new --through each time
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
