"""The rows of a gap check, as a few sentences that name every missing table, plant, day and hour."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from typing import Any

MOST_LISTED = 40
HOURS_IN_DAY = 24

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
    whole_days = [day.toordinal() for day, hours in hours_by_day.items() if len(hours) in (0, HOURS_IN_DAY)]
    parts = {
        first: " to ".join(dict.fromkeys(str(date.fromordinal(day)) for day in (first, last)))
        for first, last in _runs(whole_days)
    }
    for day, hours in hours_by_day.items():
        if 0 < len(hours) < HOURS_IN_DAY:
            spans = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in _runs(hours))
            parts[day.toordinal()] = f"{day} (hour{'s' if len(hours) > 1 else ''} {spans})"
    return ", ".join(text for _, text in sorted(parts.items()))


def _runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    runs: list[tuple[int, int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][1] == number - 1:
            runs[-1] = (runs[-1][0], number)
        else:
            runs.append((number, number))
    return runs


def _listed(items: Sequence[str], separator: str = ", ") -> str:
    more = f" and {len(items) - MOST_LISTED} more" if len(items) > MOST_LISTED else ""
    return separator.join(filter(None, items[:MOST_LISTED])) + more
