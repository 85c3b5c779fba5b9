import pytest

from data_contracts import TABLES
from data_contracts.suites import rules_of

HEADERS = {
    "demand": "date,hour,kwh,version",
    "plants": "plant,valid_from,valid_to,agent,technology,dispatch",
    "oef_assignments": "assignment,valid_from,valid_to,plant,energy_kwh_year,price_usd_mwh,assigned_on,price_kind",
    "heat_rates": "plant,fuel,valid_from,valid_to,mbtu_mwh",
    "oef_sales": "plant,valid_from,valid_to,kwh_day",
    "backing_contracts": "contract,seller,buyer,valid_from,valid_to,kwh_day,registered_at",
    "indices": "series,month,value",
    "published": "variable,date,hour,key,value",
    "ddv": "date,plant,contracted_kwh,verified_kwh",
    "fuel_declarations": "month,plant,fuel,supply_cop_mbtu,transport_cop_mbtu,energy_kwh",
}
ASSIGNED = "A,1e6,15,2019-02-28,PES"


def file(table, *rows, name=None):
    return {name or f"{table}.csv": "\n".join([HEADERS[table], *rows])}


@pytest.mark.parametrize(
    ("table", "row", "message"),
    [
        ("demand", "2024-12-01,1,,", '"kwh": the cell is empty (demand.kwh)'),
        ("demand", ",1,5,", '"date": the cell is empty'),
        ("demand", "2024-12-01,-1,5,", '"-1" is below the least allowed, 1'),
        ("demand", "2024-12-01,25,5,", '"25" is above the most allowed, 24'),
        ("demand", "2024-12-01,1,-0.5,", '"-0.5" is below'),
        ("demand", "2024-12-01,1,5,3.5", '"3.5" is not a settlement version'),
        ("plants", "A,2024-12-01,,X,nuclear,central", '"nuclear" is not one of the choices'),
        ("plants", "A,2024-12-02,2024-12-01,X,hydro,central", '"2024-12-01" is before valid_from, 2024-12-02'),
        ("oef_assignments", f"1,2024-12-02,2025-11-30,{ASSIGNED}", '"2024-12-02" is not the first day'),
        ("oef_assignments", f"1,2023-12-01,2024-02-28,{ASSIGNED}", '"2024-02-28" is not the last day'),
        ("heat_rates", "A,CARB,2024-12-01,,0", '"0" is not above zero'),
        ("backing_contracts", "1,A,a,2024-12-01,2024-12-01,1,2024-11-01 10:00", '"A" is also the seller'),
        *[("indices", f"{series},2024-12,0", "divided by") for series in ("us_ppi", "ipc", "fuel_oil", "coal_cpc")],
        ("published", "pe,2024-12-02,,,1", "The variable pe is monthly"),
        ("published", "pe,2024-12-01,1,,1", "The variable pe has no hour"),
        ("published", "pes,2024-12-01,,A,1", "The variable pme has no key"),
        ("published", "fuel_reference_cost,2024-12-01,,,1", "needs its key"),
        ("published", "fuel_reference_cost,2024-12-02,,CARB,1", "is monthly"),
        ("published", "ptb,2024-12-02,,,1", "needs its hour"),
        ("published", "rrid,2024-12-02,,,1", "needs its key"),
    ],
)
def test_a_row_that_breaks_the_contract_is_refused(desk, table, row, message):
    (problem,) = desk.refusal(file(table, row))
    assert problem.startswith(f"{table}.csv, row 2, column")
    assert message in problem


def test_rows_on_the_limits_load(desk):
    report = desk.load(
        file("demand", "2024-12-01,24,0,txr")
        | file("indices", "com_gas,2024-12,0")
        | file("plants", "A,2024-12-01,2024-12-01,X,hydro,central", "A,2024-12-02,9999-12-31,Y,hydro,central")
        | file("oef_assignments", f"1,2023-12-01,2024-02-29,{ASSIGNED}", f"1,2024-03-01,9999-12-31,{ASSIGNED}")
        | file("published", "ptb,2024-12-02,3,,900", "rrid,2024-12-02,,A,1", "pe,2024-12-01,,,900")
    )
    assert report.warnings == []
    piece = desk.pieces("published")["2024-12"]
    assert piece.expectations_met == piece.expectations_run == len(rules_of(TABLES["published"]))


@pytest.mark.parametrize("rows_per_validation", [1, 10_000])
def test_every_problem_of_every_file_is_named_at_once(desk, monkeypatch, rows_per_validation):
    monkeypatch.setattr("python_assets.ingestion.step5_check.all_checks.ROWS_PER_VALIDATION", rows_per_validation)
    desk.load(file("demand", "2024-12-01,1,5,"))
    negative = [f"2024-{month}-01,P{plant},1,-1" for month in (12, 11) for plant in range(600)]
    problems = desk.refusal(
        file("ddv", *negative)
        | file("demand", "soon,25,n/d,", "2024-12-01,2,?,")
        | file("indices", "ipc,2024-12,1")
        | {"plants.csv": ""}
    )
    assert problems == [
        'ddv.csv, row 2, column "verified_kwh": "-1" is below the least allowed, 0 (ddv.verified_kwh). '
        "Check the value and its unit (kWh). 1,199 more rows have the same problem.",
        'demand.csv, row 2, column "date": "soon" is not a date (demand.date). Write it like 2024-12-31.',
        'demand.csv, row 2, column "kwh": "n/d" is not a number (demand.kwh). '
        "Write it like 1234.5 or 1.234,5. 1 more row has the same problem.",
        'demand.csv, row 2, column "hour": "25" is above the most allowed, 24 (demand.hour). It must be from 1 to 24.',
        "plants.csv: the file is empty. Its first line must name the columns.",
    ]


OVERLAPS = [
    ("plants", "A,2024-01-01,,X,hydro,central", "A,2024-06-01,,Y,hydro,central"),
    ("oef_assignments", f"1,2024-01-01,2024-06-30,{ASSIGNED}", f"1,2024-06-01,2024-12-31,{ASSIGNED}"),
    ("heat_rates", "A,CARB,2024-06-01,,9", "A,CARB,2024-01-01,2024-06-01,9"),
    ("oef_sales", "A,2024-01-01,2024-12-31,1", "A,2024-06-01,2024-06-02,1"),
]


@pytest.mark.parametrize(("table", "first", "second"), OVERLAPS)
def test_overlapping_periods_are_refused_in_a_file_and_after_a_merge(desk, table, first, second):
    (problem,) = desk.refusal(file(table, first, second))
    assert "overlaps that in row" in problem
    desk.load(file(table, first))
    (problem,) = desk.refusal(file(table, second), merge=True)
    assert f"overlaps that in the stored row from {table}.csv, row 2" in problem


def test_a_merge_may_close_one_period_and_open_the_next(desk):
    desk.load(file("heat_rates", "A,CARB,2024-01-01,,9", "A,GASN,2024-03-01,,7"))
    desk.load(file("heat_rates", "A,CARB,2024-01-01,2024-05-31,9", "A,CARB,2024-06-01,,8"), merge=True)
    assert desk.stored("heat_rates", "mbtu_mwh") == [9, 8, 7]


def test_only_gas_has_a_transport_cost(desk):
    rows = ["2024-12,A,GASN,900,2,3", "2024-12,A,GANI,900,2,3", "2024-12,A,ACPM,900,0,3", "2024-12,A,CARB,900,2,3"]
    (warning,) = desk.load(file("fuel_declarations", *rows)).warnings
    assert warning.startswith('fuel_declarations.csv, row 5, column "transport_cop_mbtu": "2" is a transport cost')
    assert warning.endswith("should have one.")


def test_repeats_that_agree_or_differ_by_blanks_merge(desk):
    rows = ["2024-12-01,A,1,", "2024-12-01,B,3,", "2024-12-01,A,,2", "2024-12-01,B,3,4", "2024-12-01,B,3.0,4"]
    assert desk.load(file("ddv", *rows)).warnings == [
        "ddv.csv, row 4: it repeats row 2 (date 2024-12-01, plant A), and was merged. 2 more rows are like it."
    ]
    assert desk.stored("ddv", "contracted_kwh", "verified_kwh", "source_line") == [(1, 2, 2), (3, 4, 5)]


def test_repeats_that_conflict_name_both_rows(desk):
    files = file("demand", "2024-12-01,1,5,") | file("demand", "2024-12-01,2,5,", "2024-12-01,1,6,", name="b.csv")
    assert desk.refusal(files, table="demand") == [
        'b.csv, row 3, column "kwh": "6" conflicts with "5" in demand.csv, row 2, '
        "for the same date 2024-12-01, hour 1 (demand.kwh). Keep one of the two rows, "
        "or add them up if each is a part of the figure."
    ]


def test_an_empty_part_of_a_key_equals_another(desk):
    (problem,) = desk.refusal(file("published", "pe,2024-12-01,,,1", "pe,2024-12-01,,,2"))
    assert '"2" conflicts with "1" in row 2' in problem


def test_equal_declarations_all_count_with_a_warning(desk):
    row = "2024-12,A,CARB,900,,3"
    other, own = desk.load(file("fuel_declarations", row, row) | file("fuel_declarations", row, name="b.csv")).warnings
    assert own.startswith("fuel_declarations.csv, row 3: it equals row 2. Both count")
    assert other.startswith("b.csv, row 2: it equals fuel_declarations.csv, row 3. Both count")
    assert desk.stored("fuel_declarations", "energy_kwh") == [3, 3, 3]


def test_a_fuel_cost_of_the_size_of_one_in_dollars_draws_a_warning(desk):
    (warning,) = desk.load(file("fuel_declarations", "2024-12,A,CARB,3.5,,3")).warnings
    assert "is outside the usual" in warning


def test_a_day_may_not_mix_rows_with_and_without_a_version(desk):
    (problem,) = desk.refusal(file("demand", "2024-12-01,1,5,TX1", "2024-12-01,2,5,", "2024-12-02,1,5,"))
    assert "row 3: it has no version" in problem


@pytest.mark.parametrize(("stored", "merged"), [("TX1", ""), ("", "TX1")])
def test_nor_may_a_merge_mix_them(desk, stored, merged):
    desk.load(file("demand", f"2024-12-01,1,5,{stored}"))
    (problem,) = desk.refusal(file("demand", f"2024-12-01,1,6,{merged}"), merge=True)
    assert "but the stored rows for date 2024-12-01 have" in problem
