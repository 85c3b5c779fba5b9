"""River flows by month, and the years of record that some rivers share."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import fsum

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.errors import InputError, unknown_name
from python_assets.months import add_months, days_in, describe_months, month_of, month_range
from python_assets.studies.rows import refuse


@dataclass(frozen=True)
class MonthlyFlow:
    m3_s: float
    missing_days: int


@dataclass(frozen=True)
class RecordChoice:
    first_month_of_year: int
    first_year: int | None
    last_year: int | None
    max_missing_days: int


def monthly_flows(inflows: pa.Table, rivers: Iterable[str]) -> dict[str, dict[str, MonthlyFlow]]:
    """By river and month. A river with rows only on the first of each month is a series of monthly means."""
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
        daily = any(day.day != 1 for day in days)
        flows[river] = {
            month: MonthlyFlow(fsum(values) / len(values), days_in(month) - len(values) if daily else 0)
            for month, values in by_month.items()
        }
    return flows


def years_of_record(flows: Mapping[str, Mapping[str, MonthlyFlow]], choice: RecordChoice) -> list[list[str]]:
    """The whole years that every river spans. A gap inside them is an error, since each year starts from the last."""
    usable = {
        river: {month for month, flow in months.items() if flow.missing_days <= choice.max_missing_days}
        for river, months in flows.items()
    }
    refuse(f"{river} has no whole month of flows. Check its column m3_s." for river in usable if not usable[river])
    first, last = max(map(min, usable.values())), min(map(max, usable.values()))
    years = [
        month_range(month, add_months(month, 11))
        for month in month_range(first, add_months(last, -11))
        if int(month[5:]) == choice.first_month_of_year
        and (choice.first_year or 0) <= int(month[:4]) <= (choice.last_year or 9999)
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


def _gap(river: str, months: Sequence[str], flows: Mapping[str, MonthlyFlow]) -> str:
    days = sum(flows[month].missing_days if month in flows else days_in(month) for month in months)
    return (
        f"{river} lacks the flow of {days} days in {describe_months(months)}. Fill them, choose other years with "
        "--first-year and --last-year, or let --max-missing-days take the mean of a month's other days."
    )
