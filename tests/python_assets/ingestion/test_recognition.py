import json
from dataclasses import asdict
from pathlib import Path

import pytest

from python_assets.errors import InputError
from python_assets.ingestion.options import LoadOptions
from python_assets.synthetic import SYNTHETIC_MARKER
from tests.support.reference import reference_path

HOURLY = "date,hour,kwh\n2024-12-01,1,5\n"
PLAIN = {"layout": "", "notes": []}


@pytest.mark.parametrize(
    ("name", "content", "options", "table"),
    [
        ("EXPORTS.CSV", HOURLY, {}, "exports"),
        ("exports_2024-12.csv", HOURLY, {}, "exports"),
        ("exports.csv", HOURLY, {"table": "demand"}, "exports"),
        ("mine.txt", HOURLY, {"table": "Demand"}, "demand"),
        ("mine.csv", "date,hour,agent,kwh\n2024-12-01,1,A,5\n", {}, "spot_purchases"),
    ],
)
def test_the_name_decides_then_the_option_then_the_headers(desk, name, content, options, table):
    assert desk.load({name: content}, **options).changed == {table: ["2024-12"]}


def test_headers_that_fit_several_tables_or_none_are_refused(desk):
    none, several = desk.refusal({"a.csv": "x,y\n", "b.csv": HOURLY})
    assert "fit no input table" in none
    assert "fit demand, exports and rationing" in several


def test_folders_are_read_recursively_and_the_rest_is_listed(desk):
    desk.write({"in/a/demand.csv": HOURLY, "in/b/demand.csv": HOURLY, "in/.demand.csv": "", "in/x.csv": "x\n"})
    desk.write({"in/notes.md": "", "in/old/cxc-workspace.json": "{}", "in/old/exports.csv": HOURLY})
    report = json.loads(json.dumps(asdict(desk.load_paths("in", "in/a"))))
    assert report["files"] == [
        {"path": str(Path("in/a/demand.csv")), "table": "demand", "rows": 1, "months": ["2024-12"], **PLAIN}
    ]
    assert {Path(file["path"]).name: file["reason"] for file in report["ignored"]} == {
        ".demand.csv": "it is hidden or temporary",
        "notes.md": "it is not CSV, Excel, Parquet, JSON or an ASIC file",
        "old": "it is a workspace",
        "demand.csv": f"it is a copy of {Path('in/a/demand.csv')}",
        "x.csv": 'its columns ("x") fit no input table',
    }


def test_a_damaged_workbook_is_not_passed_over(desk):
    (problem,) = desk.refusal({"in/demand.csv": HOURLY, "in/ddv.xlsx": b"PK\x03\x04"}, "in")
    assert "ddv.xlsx: the workbook is cut short" in problem


def test_a_missing_path_is_refused(desk):
    assert desk.refusal({}, "gone") == ["gone: there is no such file or folder. Check the path."]


def test_a_folder_without_tables_is_refused(desk):
    assert desk.refusal({"in/notes.md": ""}, "in")[0].startswith("There is no input table in in.")


def test_the_month_option_dates_a_file_without_months(desk):
    desk.load({"indices.csv": "series,value\nipc,140\n"}, month="2024-11")
    assert desk.stored("indices", "month") == ["2024-11"]


def test_the_month_option_does_not_filter(desk):
    (warning,) = desk.load({"demand.csv": HOURLY}, month="2024-11").warnings
    assert "other months than --month 2024-11" in warning


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"table": "demnd"}, "Did you mean demand"),
        ({"month": "12/2024"}, "is not a month"),
        ({"merge": True, "whole_months": True}, "Choose one"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        LoadOptions(**options)


def test_a_piece_is_synthetic_while_any_sample_row_is_in_it(desk):
    desk.write({f"sample/{SYNTHETIC_MARKER}": "", "sample/demand.csv": HOURLY})
    assert desk.load_paths("sample").ignored == []
    desk.load({"demand.csv": "date,hour,kwh\n2024-12-02,1,6\n"})
    assert desk.pieces("demand")["2024-12"].synthetic
    desk.load({"demand.csv": "date,hour,kwh\n2024-12-02,1,6\n"}, whole_months=True)
    assert not desk.pieces("demand")["2024-12"].synthetic


@pytest.mark.parametrize("case", ["2017-11_2017-12", "2023-12-xm-pme", "2024-12-xm", "2025-02_2025-03"])
def test_reference_cases_load_without_warnings(desk, case):
    inputs = reference_path(f"cases/{case}/inputs")
    report = desk.load_paths(inputs)
    assert report.warnings == []
    assert len(report.changed) == len(list(inputs.iterdir()))
