"""Settling a month in progress. It bypasses Dagster, whose assets record only whole months."""

from dataclasses import replace
from datetime import date

import pyarrow.compute as pc

from data_contracts import TABLES
from python_assets.engine.outcome import Outcome
from python_assets.engine.plan import Request, plan_run
from python_assets.engine.settle import settle
from python_assets.errors import InputError
from python_assets.months import month_of
from python_assets.progress import Progress, no_progress
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load, piece_path
from python_assets.workspace.objects import read_rows

LATEST = "latest"
NEEDED_DAILY = ("spot_prices", "demand", "real_generation", "availability")
PUBLISHED_DAILY = ("ideal_generation", "spot_purchases")  # needed on critical days only


def settle_through(
    workspace: Workspace, rules: Rules, request: Request, through: str, progress: Progress = no_progress
) -> Outcome:
    """`through` is an ISO date of the request's one month, or "latest"."""
    if len(request.months) != 1:
        raise InputError("--through settles one month in progress. Give one month, such as 2026-12.")
    (month,), workspace = request.months, replace(workspace, preliminary=True)
    day = last_day_held(workspace, month) if through.lower() == LATEST else _day_of(month, through)
    if day is None:
        raise InputError(
            f"No day of {month} has all of {', '.join(NEEDED_DAILY)} yet. Fetch or load them, and run again."
        )
    request = replace(request, options=replace(request.options, through=day.isoformat()))
    (outcome,) = settle(workspace, rules, plan_run(workspace, rules, request), progress)
    return outcome


def last_day_held(workspace: Workspace, month: str) -> date | None:
    """The last day that every daily input has reached. XM publishes some of them days after the others."""
    load, last_days = latest_load(workspace), []
    for table in (*NEEDED_DAILY, *PUBLISHED_DAILY):
        if (piece := load.piece(TABLES[table], month)) and piece.rows:
            last_days.append(pc.max(read_rows(piece_path(workspace, table, piece), ["date"])["date"]).as_py())
        elif table in NEEDED_DAILY:
            return None
    if (piece := load.piece(TABLES["published"], month)) and not load.supplies("oef_assignments", month):
        rows = read_rows(piece_path(workspace, "published", piece), ["variable", "date"])
        last_days.append(pc.max(rows.filter(pc.field("variable") == "oef_daily")["date"]).as_py())
    return min(filter(None, last_days))


def _day_of(month: str, text: str) -> date:
    try:
        day = date.fromisoformat(text)
    except ValueError:
        raise InputError(f'--through cannot be "{text}". Give a date such as {month}-15, or {LATEST}.') from None
    if month_of(day) != month:
        raise InputError(f"--through is {day}, which is not in {month}. Give a day of that month.")
    return day
