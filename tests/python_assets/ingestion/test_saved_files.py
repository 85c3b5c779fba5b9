"""A file as people save it gives the same rows as a clean one, or is refused for a named cause."""

import gzip
import io
import zipfile
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest

from data_contracts import TABLES
from python_assets.ingestion.common import limits
from tests.support.storing import sample_tables

pytestmark = pytest.mark.usefixtures("direct_checks")

CLEAN = "date,plant,kwh\n2024-12-02,5E69,1234.5\n2024-12-13,PEÑA,7\n"
ROWS = [(date(2024, 12, 2), "5E69", 1234.5), (date(2024, 12, 13), "PEÑA", 7)]
SPANISH = "Fecha;Código de Planta;Energía (kWh)\r\n02/12/2024;5e69;1.234,5\r\n13/12/2024;Peña;7\r\n"
DAY = [100.0 + hour for hour in range(24)]


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def across(headers, values=DAY, title=""):
    return f"{title}date,{','.join(map(str, headers))}\n2024-12-01,{','.join(map(str, values))}\n"


SAVED = {
    **{name: SPANISH.encode(name) for name in ("utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "gzip": gzip.compress(SPANISH.encode("utf-16")),
    "tabs": CLEAN.replace(",", "\t"),
    "declared separator": "sep=|\n" + CLEAN.replace(",", "|"),
    "titles, gaps and a total": 'Ventas, diciembre\n\n,date,,plant,kwh\n,2024-12-02,,5E69,"1,234.5"\n,,,,\n'
    ",2024-12-13,,PEÑA,7\n,Total,,,1241.5\nFuente: XM\n",
    "month names": "date;plant;kwh\nlunes, 2 de diciembre de 2024;5E69;$ 1 234,5\n13-Dic.-24;PEÑA;7\n",
    "month first": "date,plant,kwh\n12/2/2024 12:00:00 a. m.,5E69,1234.5\n12/13/24,PEÑA,7\n",
    "serial dates and text guards": 'date,plant,kwh\n45628,"=""5E69""",1234.5\n45639,\'PEÑA,7\n',
    "another unit": "date,plant,Energía [MWh]\n2024-12-02,5E69,1.2345\n2024-12-13,PEÑA,0.007\n",
    "workbook": workbook(
        Portada=[["Informe mensual"]],
        Hoja1=[
            ["Ventas"],
            [],
            [None, "FECHA", "Planta", "kWh"],
            [None, datetime(2024, 12, 2), "5E69", 1234.5],
            [None, 45639, "peña", "7,0"],
        ],
    ),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_saved_file_reads_as_the_clean_one(desk, form):
    desk.load({"Ventas Bolsa NDC (1).CSV": SAVED[form]})
    assert desk.stored("ndc_spot_sales", "date", "plant", "kwh") == ROWS


@pytest.mark.parametrize(
    "content",
    [
        across(range(24)),
        across(range(1, 25)),
        across((f"HORA {hour:02d}" for hour in range(24, 0, -1)), DAY[::-1]),
        across(f"{hour}:00" for hour in range(24)),
        across(range(24), [kwh / 1000 for kwh in DAY], title="Racionamiento (MWh)\n"),
        "date,hour,kwh\n" + "".join(f"2024-12-01,{hour},{kwh}\n" for hour, kwh in enumerate(DAY)),
        "Fecha,Valor\n" + "".join(f"2024-12-01 {hour:02d}:00,{kwh}\n" for hour, kwh in enumerate(DAY)),
    ],
    ids=["0-23", "1-24", "reversed", "clock", "title in MWh", "down from 0", "date and time"],
)
def test_hours_run_across_or_down_from_0_or_from_1(desk, content):
    desk.load({"rationing.csv": content})
    assert desk.stored("rationing", "hour", "kwh") == list(enumerate(DAY, start=1))


@pytest.mark.parametrize(
    "month", ["2024-12", "202412", "12/2024", "dic-24", "Diciembre de 2024", "01/12/2024", "45627"]
)
def test_a_month_in_any_spelling(desk, month):
    desk.load({"target_demand.csv": f"mes;demanda objetivo\n{month};5\n"})
    assert desk.stored("target_demand", "month") == ["2024-12"]


@pytest.mark.parametrize(
    ("row", "option", "readings"),
    [
        ("2024-12-01;1;1.234", "decimal", {"point": (1, 1.234), "comma": (1, 1234)}),
        ("2024-12-01;1;1,234", "decimal", {"point": (1, 1234), "comma": (1, 1.234)}),
        ("2024-12-01;18:00;5", "hours", {"0-23": (19, 5), "1-24": (18, 5)}),
        ("2024-12-01;0;5", "hours", {"0-23": (1, 5)}),
    ],
)
def test_what_is_ambiguous_is_refused_until_its_option_settles_it(desk, row, option, readings):
    files = {"rationing.csv": f"date;hour;kwh\n{row}\n"}
    (problem,) = desk.refusal(files)
    assert f"--{option}" in problem
    for choice, expected in readings.items():
        desk.load(files, **{option: choice})
        assert desk.stored("rationing", "hour", "kwh") == [expected]


def test_a_number_that_a_workbook_holds_as_one_is_never_ambiguous(desk):
    rows = [["date", "hour", "kwh"], ["2024-12-01", 1, 1.234], ["2024-12-01", 2, "1.234"], ["2024-12-01", 3, "0,5"]]
    desk.load({"book.xlsx": workbook(rationing=rows)})
    assert desk.stored("rationing", "kwh") == [1.234, 1234, 0.5]


def test_options_leave_alone_a_file_that_shows_its_own_way(desk):
    text = CLEAN.replace("2024-12-13", "13/12/2024").replace(",7", ",7.000")
    desk.load(
        {"ndc_spot_sales.csv": text.replace("2024-12-02", "2/12/2024")},
        decimal="comma",
        dates="month-first",
        encoding="cp850",
    )
    assert desk.stored("ndc_spot_sales", "date", "plant", "kwh") == ROWS


def test_another_code_page_is_named_by_an_option(desk):
    desk.load({"ndc_spot_sales.csv": SPANISH.encode("cp850")}, encoding="cp850")
    assert desk.stored("ndc_spot_sales", "date", "plant", "kwh") == ROWS


def test_sparse_hours_beside_a_file_that_counts_from_0_need_the_option(desk):
    header = "date,hour,kwh\n"
    files = {"demand.csv": f"{header}2024-12-01,0,5\n2024-12-01,23,5\n", "rationing.csv": f"{header}2024-12-01,18,5\n"}
    (problem,) = desk.refusal(files)
    assert problem.startswith("rationing.csv: it has neither the hour 0 nor 24")


def test_dates_that_show_no_order_are_day_first_with_a_warning(desk):
    files = {"trm.csv": "date,cop_usd\n02/03/2024,4000\n"}
    assert "--dates month-first" in desk.load(files).warnings[0]
    assert desk.load(files, dates="month-first").warnings == []
    assert desk.stored("exchange_rates", "date") == [date(2024, 2, 3), date(2024, 3, 2)]


def test_one_column_shows_the_order_of_another(desk):
    desk.load({"oef_sales.csv": "plant,valid_from,valid_to,kwh_day\nA,12/01/2024,11/30/2025,5\n"})
    assert desk.stored("oef_sales", "valid_from") == [date(2024, 12, 1)]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["2024-12-01", 3e10, 1]], 'row 2, column "plant": "30000000000" is not a code'),
        ([["2024-12-01", 5e69, 1]], '"5e+69" is not a code'),
        ([["2024-12-01", "A", "#N/A"]], '"#N/A" is not a number'),
        ([["2024-12-01", "A", "=1+1"]], '"#formula never computed" is not a number'),
        ([[datetime(2024, 2, 12), "A", 1], ["13/12/2024", "A", 1]], "swapped their day and month"),
    ],
)
def test_what_a_spreadsheet_has_damaged_is_refused(desk, rows, message):
    (problem,) = desk.refusal({"a.xlsx": workbook(ndc_spot_sales=[["date", "plant", "kwh"], *rows])})
    assert problem.startswith('a.xlsx, sheet "ndc_spot_sales"')
    assert message in problem


def test_a_bad_hour_across_is_named_by_its_own_header_and_row(desk):
    rows = [[], [], [None, "date", *range(24)], [None, "2024-12-01", *DAY[:17], "n/d", -1, *DAY[19:]]]
    unreadable, negative = desk.refusal({"a.xlsx": workbook(rationing=rows)})
    assert unreadable.startswith('a.xlsx, sheet "rationing", row 4, column "17": "n/d" is not a number')
    assert 'row 4, column "18": "-1" is below' in negative


def test_an_empty_hour_across_is_a_blank_price_but_an_absent_energy(desk):
    content = across(range(24), ["", *DAY[1:]])
    desk.load({"spot_prices.csv": content, "rationing.csv": content})
    assert desk.stored("spot_prices", "cop_kwh")[:2] == [None, 101]
    assert desk.stored("rationing", "hour")[0] == 2
    desk.load_paths("rationing.csv", maps=("rationing.kwh=0",))
    assert desk.stored("rationing", "hour", "kwh")[0] == (1, 0)


def test_the_apostrophe_of_our_own_export_comes_off(desk):
    rows = "A,2024-12-01,'=1+1,'-X,hidráulica,DC\nB,2024-12-01,'t Hof,X,Térmica,ND\n"
    desk.load({"plants.csv": f"plant,valid_from,name,agent,technology,dispatch\n{rows}"})
    assert desk.stored("plants", "name", "agent", "technology", "dispatch") == [
        ("=1+1", "-X", "hydro", "central"),
        ("'t Hof", "X", "thermal", "non_central"),
    ]


def test_prose_in_a_folder_is_passed_over(desk):
    desk.write({"in/ndc_spot_sales.csv": CLEAN, "in/notes.txt": 'Hola, Ana\n"Te envío, por fin, el mes\n'})
    assert [file.path[3:] for file in desk.load_paths("in").ignored] == ["notes.txt"]


def padded_workbook():
    content = io.BytesIO(workbook(demand=[["date"]]))
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * (limits.PACKED_FREELY_BYTES + 1))
    return content.getvalue()


@pytest.mark.parametrize(
    ("lowered", "content", "message"),
    [
        ({"FILE_BYTES": 10}, lambda: CLEAN, "the file is over the limit"),
        ({"FILE_ROWS": 1}, lambda: CLEAN, "limit of 1 rows"),
        ({"MONTH_ROWS": 1}, lambda: CLEAN, "limit of 1 rows for ndc_spot_sales of 2024-12"),
        ({"JSON_BYTES": 1}, lambda: "[{}]", "the JSON is over the limit"),
        ({"PACKED_FREELY_BYTES": 1}, lambda: gzip.compress(b"\n" * 1_000_000), "200 times its size"),
        ({}, padded_workbook, "200 times its size"),
        ({}, lambda: "x" * (limits.LINE_BYTES + 1), "a line is over the limit"),
    ],
)
def test_a_file_beyond_a_limit_is_refused(desk, monkeypatch, lowered, content, message):
    for name, value in lowered.items():
        monkeypatch.setattr(limits, name, value)
    (problem,) = desk.refusal({"ndc_spot_sales.csv": content()})
    assert message in problem


def spanish_cell(value):
    if isinstance(value, float):
        return f"{Decimal(repr(value)):,.15f}".translate(str.maketrans(".,", ",."))
    if isinstance(value, date):
        return value.strftime("%d/%m/%Y %H:%M:%S" if isinstance(value, datetime) else "%d/%m/%Y")
    return "" if value is None else str(value)


def test_every_table_reads_alike_from_parquet_a_spanish_csv_and_a_workbook(desk):
    samples = {name: rows.slice(0, 30) for name, rows in sample_tables(["2025-03"], plants=12).items() if len(rows)}
    desk.load({f"{name}.parquet": rows for name, rows in samples.items()}, accept_magnitudes=True)
    sheets, texts = {}, {}
    for name, rows in samples.items():
        table = TABLES[name]
        headers = [(*table.column(column).aliases, column)[0].upper() for column in rows.column_names]
        sheets[name] = [["Informe"], headers, *(list(row.values()) for row in rows.to_pylist())]
        lines = (";".join(map(spanish_cell, row)) for row in sheets[name])
        texts[f"{table.aliases[0]}.csv"] = "\r\n".join(lines).encode("cp1252")
    for files in (texts, {"todo.xlsx": workbook(**sheets)}):
        report = desk.load(files, accept_magnitudes=True)
        assert (report.changed, set(report.unchanged)) == ({}, set(samples))
