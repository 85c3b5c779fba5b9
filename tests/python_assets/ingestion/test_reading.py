import gzip
import io
import tempfile
from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from python_assets.errors import WorkspaceError
from python_assets.ingestion.step2_read import opening

HEADER = "date,hour,kwh\n"
DEMAND = HEADER + "2024-12-01,1,5\n"
PLANTS = "plant,valid_from,name,agent,technology,dispatch\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "the file is empty"),
        ("\n  \n", "the file is empty"),
        (gzip.compress(DEMAND.encode())[:-9], "gzip file is cut short"),
        (b"\x1f\x8bnot gzip at all", "gzip file is cut short"),
        (bytes(range(256)), "binary data"),
        (b"PAR1 and no more", "Parquet file is cut short"),
        (b"PK\x03\x04", "workbook is cut short"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "cannot decode this workbook"),
        (DEMAND.encode("utf-16")[:-1], "cut short, or not valid in its encoding"),
        ("<!DOCTYPE html><html>Service unavailable", "a web page"),
        ('{"result": {"records": [', "JSON is cut short"),
        ('{"Message": "No such metric"}', 'an error answer ("No such metric")'),
        ('{"Metric": 1, "Items": [1]}', "not shaped as XM documents it"),
        (DEMAND + "2024-12-01,2,5,5\n", "row 3: it has 4 cells, and the header has 3"),
        (DEMAND + "2024-12-01,2", "row 3: it has 2 cells, and the header has 3"),
        (DEMAND + '2024-12-01,2,"5\n2024-12-01,3,5\n', "row 3: a quoted cell is not closed"),
        ('"' + DEMAND, "row 1: a quoted cell is not closed"),
        ("date,hour,kwh,KWH\n", 'the column "kwh" 2 times'),
        ("date,kw\n", 'demand needs the columns "hour", "kwh"'),
        (pa.table({"date": [[1]], "hour": [1], "kwh": [1]}), 'the column "date" is of type list'),
        (pa.table({"date": ["2024-12-01"], "hour": [1], "kwh": [float("nan")]}), '"nan" is not a number'),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_bad_file_is_refused_for_its_cause(desk, content, message):
    (problem,) = desk.refusal({"demand.csv": content})
    assert problem.startswith("demand.csv")
    assert message in problem


@pytest.mark.parametrize("cell", ["n/d", "NaN", "inf", "-Infinity", "1e999", "1 00", "1.23.4", "0x10", "1_0"])
def test_only_finite_numbers_are_numbers(desk, cell):
    (problem,) = desk.refusal({"demand.csv": f"{DEMAND}2024-12-01,2,{cell}\n"})
    assert problem.startswith(f'demand.csv, row 3, column "kwh": "{cell}" is not a number (demand.kwh).')


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("demand", HEADER + "2024-02-30,1,5", '"2024-02-30" is not a date'),
        ("demand", HEADER + "0024-02-01,1,5", '"0024-02-01" is not a date'),
        ("demand", HEADER + "2024-02-01 03:00,1,5", '"2024-02-01 03:00" is not a date'),
        ("demand", HEADER + "2024-02-01,1.5,5", '"1.5" is not an hour'),
        ("target_demand", "month,target_kwh\n2024-13,5", '"2024-13" is not a month'),
        ("target_demand", "month,target_kwh\n2024-12-02,5", '"2024-12-02" is not a month'),
        ("ndc_spot_sales", "date,plant,kwh\n2024-12-01,5E+69,5", '"5E+69" is not a code'),
        (
            "fuel_declarations",
            "month,plant,fuel,supply_cop_mbtu,energy_kwh,declared_at\n2024-12,A,CARB,1,1,noon",
            '"noon" is not a date and time',
        ),
    ],
)
def test_an_unreadable_cell_is_named_once(desk, name, content, message):
    (problem,) = desk.refusal({f"{name}.csv": content})
    assert message in problem


def test_numbers_and_codes_keep_their_meaning(desk):
    long = "15360.5684598475985294117647058823529412"
    desk.load({"ndc_spot_sales.csv": f"date,plant,kwh\n2024-12-01,5E69,.00002\n2024-12-01,3e10,{long}\n"})
    assert desk.stored("ndc_spot_sales", "plant", "kwh") == [("3E10", float(long)), ("5E69", 0.00002)]


def test_spaces_case_and_a_byte_order_mark_do_not_matter(desk):
    desk.load({"plants.csv": "\ufeff" + PLANTS.upper() + " na ,2024-12-01, Peñol ,epmg, Hydro ,CENTRAL\n"})
    assert desk.stored("plants", "plant", "name", "technology", "valid_to") == [("NA", "Peñol", "hydro", None)]


def test_a_blank_price_stays_blank(desk):
    desk.load({"spot_prices.csv": "date,hour,cop_kwh\n2024-12-01,1, \n2024-12-01,2, 7 \n2024-12-01,3,\n"})
    assert desk.stored("spot_prices", "cop_kwh") == [None, 7, None]


@pytest.mark.parametrize("block_bytes", [7, 60, 1 << 20])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_lines_are_physical(desk, monkeypatch, block_bytes, newline):
    monkeypatch.setattr(opening, "BLOCK_BYTES", block_bytes)
    rest = ",X,hydro,central\n"
    text = f'\n{PLANTS}A,2024-12-01,a{rest}\nB,2024-12-01,"b\n\n""b"""{rest},,,,,\n  \nC,2024-12-01,12" c{rest}'
    desk.load({"plants.csv": text.replace("\n", newline)})
    assert desk.stored("plants", "name", "source_line") == [("a", 3), ('b\n\n"b"', 5), ('12" c', 10)]


def test_blank_lines_count_in_a_file_without_quotes(desk):
    desk.load({"demand.csv.gz": gzip.compress(f"{DEMAND}\n\n2024-12-01,2,6\n\n".encode())})
    assert desk.stored("demand", "source_file", "source_line") == [("demand.csv.gz", 2), ("demand.csv.gz", 5)]


@pytest.mark.parametrize(
    "columns",
    [
        {"date": [date(2024, 12, 1)], "hour": [3], "kwh": [0.1]},
        {"date": [datetime(2024, 12, 1)], "hour": [3.0], "kwh": [Decimal("0.1")], "version": [None]},
        {"date": [datetime(2024, 12, 1, 5, tzinfo=UTC)], "hour": ["3"], "kwh": pa.array([0.1], pa.float32())},
        {"date": pa.array(["2024-12-01"]).dictionary_encode(), "hour": [3], "kwh": pa.array(["0.1"], "large_string")},
    ],
)
def test_parquet_of_any_fitting_type_reads_alike(desk, columns):
    desk.load({"demand.parquet": pa.table(columns)})
    assert desk.stored("demand", "date", "hour", "kwh", "source_line") == [(date(2024, 12, 1), 3, 0.1, 1)]


@pytest.mark.parametrize("encoding", ["PLAIN", "DELTA_BYTE_ARRAY", "DELTA_LENGTH_BYTE_ARRAY"])
def test_parquet_text_is_read_in_any_encoding(desk, encoding):
    rows = pa.table({"date": ["2024-12-01"] * 2, "plant": ["A", "B"], "kwh": [1, 1]})
    pq.write_table(rows, "ndc_spot_sales.parquet", use_dictionary=False, column_encoding={"plant": encoding})
    desk.load_paths("ndc_spot_sales.parquet")
    assert desk.stored("ndc_spot_sales", "plant") == ["A", "B"]


def test_small_row_groups_are_read_as_one_block(desk):
    day = pa.table({"date": ["2024-12-01"] * 24, "hour": list(range(24)), "kwh": [1] * 24})
    pq.write_table(day, "demand.parquet", row_group_size=5)
    desk.load_paths("demand.parquet")
    assert desk.stored("demand", "hour") == list(range(1, 25))


def test_codes_stored_as_floats_are_refused(desk):
    rows = pa.table({"date": ["2024-12-01"], "plant": [3e10], "kwh": [1]})
    (problem,) = desk.refusal({"ndc_spot_sales.parquet": rows})
    assert 'the column "plant" is of type double' in problem


def test_unknown_columns_are_ignored_with_a_warning(desk):
    report = desk.load({"demand.csv": "date,hour,kwh,verson,,\n2024-12-01,1,5,TX1,x,\n"})
    assert report.warnings == [
        'demand.csv: demand has no column "verson", so it was ignored. Did you mean version?',
        "demand.csv: column 5 has no header, and was ignored.",
    ]


def test_a_file_that_may_not_be_read_is_refused(desk, monkeypatch):
    def forbidden(path):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr("python_assets.ingestion.step1_find.file_sha256", forbidden)
    monkeypatch.setattr("python_assets.ingestion.load_one_file.file_sha256", forbidden)
    Path("demand.csv").write_text(DEMAND)
    assert desk.refusal({}, "demand.csv") == [
        "demand.csv: it cannot be read (Permission denied). Check its permissions."
    ]


def test_a_long_column_of_repeats_keeps_each_cell_in_its_row(desk):
    hours = [("2024-12-01", 1), ("2024-12-01", 2), ("2024-12-02", 1)]
    rows = [(day, hour, f"P{number:03}") for day, hour in hours for number in range(150)]
    text = "date,hour,plant,kwh\n" + "".join(f"{day},{hour},{plant},5\n" for day, hour, plant in rows)
    problems = desk.refusal({"real_generation.csv": text + ",1,P000,5\n2024-12-02,x,P000,5\n"})
    assert sorted(problem.split(":")[0] for problem in problems) == [
        'real_generation.csv, row 452, column "date"',
        'real_generation.csv, row 453, column "hour"',
    ]
    desk.load({"real_generation.csv": text})
    assert desk.stored("real_generation", "date", "hour", "plant") == [
        (date.fromisoformat(d), h, p) for d, h, p in rows
    ]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_temporary_folder_is_named_and_nothing_is_stored(desk, monkeypatch):
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda **_: io.FileIO("/dev/full", "r+"))
    with pytest.raises(WorkspaceError, match="Free some space, or set TMPDIR"):
        desk.load({"demand.csv": DEMAND})
    assert not desk.contents()
