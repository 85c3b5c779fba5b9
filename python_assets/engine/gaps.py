"""The rows of a gap check, as a few sentences that name every missing table, plant, day and hour."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from typing import Any

from python_assets.months import day_runs
from python_assets.quantities import HOURS_PER_DAY
from python_assets.sequences import listed, span_of, unbroken_runs

MOST_LISTED = 500  # more than the market has plants

HoursByDay = dict[date, set[int]]


def describe_gaps(rows: Iterable[Mapping[str, Any]]) -> list[str]:
    """Each row has `input` and `problem`, and may have `subject`, `date` and `hour`."""
    gaps: dict[tuple[str, str], dict[str, HoursByDay]] = defaultdict(dict)
    for row in rows:
        hours_by_day = gaps[row["input"], row["problem"]].setdefault(row.get("subject") or "", {})
        if row.get("date"):
            hours_by_day.setdefault(row["date"], set()).update([row["hour"]] if row.get("hour") else [])

    sentences = []
    for (table, problem), subjects in sorted(gaps.items()):
        by_period: dict[str, list[str]] = defaultdict(list)
        for subject, hours_by_day in sorted(subjects.items()):
            by_period[_describe_period(hours_by_day)].append(subject)
        places = [" on ".join(filter(None, (_listed(names), period))) for period, names in by_period.items()]
        sentences.append(": ".join(filter(None, (table, problem, _listed(places, "; ")))) + ".")
    return sentences


def _describe_period(hours_by_day: HoursByDay) -> str:
    whole_days = [day for day, hours in hours_by_day.items() if len(hours) in (0, HOURS_PER_DAY)]
    parts = {run[0]: span_of(run, " to ") for run in day_runs(whole_days)}
    for day, hours in hours_by_day.items():
        if 0 < len(hours) < HOURS_PER_DAY:
            spans = ", ".join(span_of(run, "-") for run in unbroken_runs(hours, int))
            parts[day] = f"{day} (hour{'s' if len(hours) > 1 else ''} {spans})"
    return ", ".join(text for _, text in sorted(parts.items()))


def _listed(texts: Sequence[str], separator: str = ", ") -> str:
    return listed([text for text in texts if text], MOST_LISTED, separator)
