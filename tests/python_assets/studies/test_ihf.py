"""The forced-outage index, model-worked, for a unit of 100 MW whose index is worked out in January 2025."""

from datetime import date

import pytest

from python_assets.errors import InputError
from python_assets.months import first_day, month_range
from tests.support.studies import solve_example, solve_rows

OLD = date(2010, 1, 1)


def spells(months, **hours):
    """The same hours in each month. A pair gives hours, and the MW left."""
    return [
        {"plant": "U", "date": first_day(month), "state": state.rstrip("_")}
        | dict(zip(("hours", "available_mw"), own if isinstance(own, tuple) else (own,), strict=False))
        for month in month_range(*months.split(".."))
        for state, own in hours.items()
    ]


def solve(online_on, outages, technology="gas", **more):
    unit = {"plant": "U", "technology": technology, "capacity_mw": 100, "online_on": online_on} | more
    return solve_rows("ihf", {"units": [unit], "outages": outages}, on=date(2025, 1, 15))


def ihf(*given, **more):
    (row,) = solve(*given, **more).tables["ihf"]
    return row["ihf"], row["basis"]


def test_forced_and_derated_hours_of_the_last_three_years():
    # HO = 350 + 100, HI = 50 and HD = 100 × 25 / 100: (50 + 25) / (50 + 450).
    counted = spells("2022-01..2024-12", operating=350, operating_=(100, 75), forced=50, reserve=90, excluded=60)
    others = spells("2021-12..2021-12", forced=700) + spells("2025-01..2025-01", forced=300)
    assert ihf(OLD, counted + others) == (0.15, "last three years")


def test_the_example():
    # HO = 570, HI = 30 and HD = 60 × 50 / 150: 50 / 600.
    assert [row["ihf"] for row in solve_example("ihf").tables["ihf"]] == [0.0833, 0.1]


@pytest.mark.parametrize(("hours", "expected"), [(146, 0), (246, 1200)])
def test_backed_maintenance_is_left_out_up_to_its_limit(hours, expected):
    # 20% of 2023's 8,760 hours is 146 a month. Of 246, 100 a month count as forced.
    records = spells("2022-01..2024-12", operating=400) + spells("2023-01..2023-12", backed_maintenance=hours)
    (row,) = solve(OLD, records).tables["ihf"]
    assert row["forced_hours"] == pytest.approx(expected)


@pytest.mark.parametrize(("winter_hours", "expected"), [(179, (0.1, "summers")), (180, (0.0284, "last three years"))])
def test_a_unit_that_seldom_runs_is_judged_by_its_summers(winter_hours, expected):
    # 20% of 26,304 hours is 5,260.8. Fifteen summer months give 1,500, and 21 others 3,759 or 3,780; 150 / 5,280.
    summer = [row for row in spells("2022-01..2024-12", operating=90, forced=10) if not 5 <= row["date"].month <= 11]
    winter = [row for row in spells("2022-01..2024-12", operating=winter_hours) if 5 <= row["date"].month <= 11]
    assert ihf(OLD, summer + winter) == expected


@pytest.mark.parametrize(
    ("technology", "first", "later"),
    [("gas", 0.2, 0.15), ("liquid", 0.2, 0.15), ("coal", 0.3, 0.2), ("hydro", 0.15, 0.1), ("solar", 0.1, 0.06)],
)
def test_a_unit_under_a_year_old_takes_the_defaults(technology, first, later):
    (row,) = solve(date(2024, 1, 2), [], technology).tables["ihf"]
    (new,) = solve(date(2027, 1, 1), [], technology, new_or_special="yes").tables["ihf"]
    assert (row["ihf"], row["later_ihf"], new["ihf"], new["later_ihf"]) == (first, later, first, 0.05)


@pytest.mark.parametrize(("forced", "expected"), [(50, (0.1, "first year")), (100, (0.15, "second-year limit"))])
def test_in_its_second_year_a_unit_takes_the_lesser_of_its_record_and_the_limit(forced, expected):
    assert ihf(date(2024, 1, 1), spells("2024-01..2024-12", operating=500 - forced, forced=forced)) == expected


def test_in_its_third_year_a_unit_takes_its_second():
    records = spells("2023-01..2023-12", operating=100, forced=400) + spells(
        "2024-01..2024-12", operating=400, forced=100
    )
    assert ihf(date(2023, 1, 1), records) == (0.2, "second year")


def test_months_without_a_record_are_named():
    (warning,) = solve(OLD, spells("2022-01..2024-10", operating=500)).warnings
    assert "U has no record for 2024-11..2024-12" in warning


@pytest.mark.parametrize(
    ("records", "message"),
    [
        ([], "no hours of operation or forced outage"),
        (spells("2024-02..2024-02", operating=600, forced=97), "697 hours in 2024-02, which has 696"),
        (spells("2024-02..2024-02", operating=(5, 101)), "above the capacity of U"),
        (spells("2024-02..2024-02", forced=(5, 50)), "a derated unit is operating"),
        ([spells("2024-02..2024-02", forced=5)[0] | {"plant": "V"}], "V is not in units"),
    ],
)
def test_records_that_cannot_be_are_refused(records, message):
    with pytest.raises(InputError, match=message):
        solve(OLD, records)
