"""Monthly mean flows of rivers, and the whole years for which several rivers all have them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import fsum

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.errors import InputError, unknown_name
from python_assets.months import add_months, days_in, describe_months, last_day, month_of, month_range
from python_assets.studies.row_helpers import refuse


@dataclass(frozen=True)
class MonthlyFlow:
    m3_s: float
    missing_days: int


@dataclass(frozen=True)
class RecordChoice:
    """The user's options for which years of flows to use."""

    first_month_of_year: int
    first_year: int | None
    last_year: int | None
    max_missing_days: int

    def admits(self, first_month: str) -> bool:
        in_range = (self.first_year or 0) <= int(first_month[:4]) <= (self.last_year or 9999)
        return in_range and int(first_month[5:]) == self.first_month_of_year


def monthly_flows(inflows: pa.Table, rivers: Iterable[str]) -> dict[str, dict[str, MonthlyFlow]]:
    """By river and month. If a river's dates are all months' first days, or all their last, they are monthly means."""
    known = set(pc.unique(inflows["river"]).to_pylist())
    flows = {}
    for river in rivers:
        if river not in known:
            raise unknown_name("river in inflows named", river, known)
        rows = inflows.filter(pc.equal(inflows["river"], river))
        days = rows["date"].to_pylist()
        by_month: dict[str, list[float]] = {}
        for day, flow in zip(days, rows["m3_s"].to_pylist(), strict=True):
            if flow is not None:
                by_month.setdefault(month_of(day), []).append(flow)
        daily = any(day.day != 1 for day in days) and any(day != last_day(month_of(day)) for day in days)
        flows[river] = {
            month: MonthlyFlow(fsum(values) / len(values), days_in(month) - len(values) if daily else 0)
            for month, values in by_month.items()
        }
    return flows


def years_of_record(flows: Mapping[str, Mapping[str, MonthlyFlow]], choice: RecordChoice) -> list[list[str]]:
    """The whole years that every river covers. A gap is an error, since each year starts where the last ended."""
    usable = {
        river: {month for month, flow in months.items() if flow.missing_days <= choice.max_missing_days}
        for river, months in flows.items()
    }
    refuse(f"{river} has no whole month of flows. Check its column m3_s." for river in usable if not usable[river])
    first, last = max(map(min, usable.values())), min(map(max, usable.values()))
    years = [
        month_range(month, add_months(month, 11))
        for month in month_range(first, add_months(last, -11))
        if choice.admits(month)
    ]
    if not years:
        spans = "; ".join(f"{river} runs {min(months)}..{max(months)}" for river, months in usable.items())
        raise InputError(
            f"There is no whole year of flows from month {choice.first_month_of_year}: {spans}. "
            "Give a longer record, or widen --first-year and --last-year."
        )
    needed = {month for year in years for month in year}
    refuse(_gap(river, sorted(needed - usable[river]), flows[river]) for river in usable if needed - usable[river])
    return years


def years_left_out(
    flows: Mapping[str, Mapping[str, MonthlyFlow]], years: Sequence[Sequence[str]], choice: RecordChoice
) -> Iterator[tuple[int, str]]:
    """Explains why the year just before, or just after, was left out although every river has part of it.

    Yields the number of days that it lacks, and a sentence.
    """
    for first in filter(choice.admits, (add_months(years[0][0], -12), add_months(years[-1][0], 12))):
        year = month_range(first, add_months(first, 11))
        if all(own.keys() & year for own in flows.values()):
            lacking = {
                river: [
                    month for month in year if month not in own or own[month].missing_days > choice.max_missing_days
                ]
                for river, own in flows.items()
            }
            days = {river: _missing_days(months, flows[river]) for river, months in lacking.items() if months}
            why = ", and ".join(
                f"{river} lacks {days[river]} days in {describe_months(lacking[river])}" for river in days
            )
            yield max(days.values()), f"the year from {first} is left out, since {why}."


def _missing_days(months: Sequence[str], flows: Mapping[str, MonthlyFlow]) -> int:
    return sum(flows[month].missing_days if month in flows else days_in(month) for month in months)


def _gap(river: str, months: Sequence[str], flows: Mapping[str, MonthlyFlow]) -> str:
    days = _missing_days(months, flows)
    return (
        f"{river} lacks the flow of {days} days in {describe_months(months)}. Fill them, choose other years with "
        "--first-year and --last-year, or let --max-missing-days take the mean of a month's other days."
    )
