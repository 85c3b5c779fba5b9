"""A value written in any supported spelling, and saved in any supported way, reads back the same."""

import csv
import gzip
import io
import json
from datetime import date
from decimal import Decimal

import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from data_contracts import TABLES
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.read_without_storing import read_table_file
from tests.properties import seeds
from tests.properties.effort import examples

MESES = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split()  # noqa: SIM905
DATES = {
    "iso": str,
    "compact": lambda day: f"{day:%Y%m%d}",
    "midnight": lambda day: f"{day}T00:00:00",
    "in UTC": lambda day: f"{day}T05:00:00Z",
    "day-first": lambda day: f"{day:%d/%m/%Y}",
    "month-first": lambda day: f"{day.month}/{day.day}/{day.year} 12:00:00 a. m.",
    "short year": lambda day: f"{day.day}-{MESES[day.month - 1][:3].title()}.-{day:%y}",
    "in words": lambda day: f"{day.day} de {MESES[day.month - 1]} de {day.year}",
    "serial": lambda day: str((day - date(1899, 12, 30)).days),
}
MONTHS = ("{0:%Y-%m}", "{0:%Y%m}", "{0:%m/%Y}", "{0:%Y-%m-01}", "{1} de {0.year}", "{1:.3}-{0:%y}")
HOURS = ("{}", "{:02}", "H{:02}", "Hora {}", "{}.0")
UNITS = {"kwh": 0, "Energía (kWh)": 0, "Energía [MWh]": -3, "Valor (GWh)": -6}
ENCODINGS = ("utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-32")

days = st.dates(date(2006, 12, 1), date(2059, 12, 31))
codes = st.sampled_from(("5E69", "3E10", "0012", "NA", "NULL", "TRUE", "PEÑA", 'A"B', "A;B", "A,B", "2-3"))
energies = st.decimals(0, 999_999_999, places=3) | st.decimals(0, 2_000, places=3) | st.integers(0, 9_999).map(Decimal)


def as_csv(rows, delimiter, quoting, ending, encoding, packed):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator=ending).writerows(rows)
    return (gzip.compress if packed else bytes)(text.getvalue().encode(encoding))


def as_xlsx(rows):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for place, row in enumerate(rows):
            sheet.write_row(place, 0, row)
    return content.getvalue()


def as_json(rows):
    return json.dumps([dict(zip(rows[0], row, strict=True)) for row in rows[1:]]).encode()


def as_parquet(rows):
    return seeds.parquet({header: cells for header, *cells in zip(*rows, strict=True)})


csv_dialects = st.tuples(
    st.sampled_from(",;\t|"),
    st.sampled_from((csv.QUOTE_MINIMAL, csv.QUOTE_ALL)),
    st.sampled_from(("\n", "\r\n", "\r")),
    st.sampled_from(ENCODINGS),
    st.booleans(),
)
savers = csv_dialects.map(lambda dialect: lambda rows: as_csv(rows, *dialect)) | st.sampled_from(
    (as_xlsx, as_json, as_parquet)
)


def read(folder, table, content, *columns, **options):
    path = folder.getbasetemp() / "spelt"
    path.write_bytes(content)
    return list(
        zip(
            *read_table_file(path, TABLES[table], LoadOptions(**options)).select(columns).to_pydict().values(),
            strict=True,
        )
    )


@examples(80)
@given(
    rows=st.dictionaries(st.tuples(days, st.integers(1, 24), codes), energies, min_size=1, max_size=4),
    dates=st.sampled_from(list(DATES)),
    hours=st.sampled_from(HOURS),
    marks=st.sampled_from(("point", "comma")),
    grouping=st.sampled_from(("", "other mark", " ", "\N{NO-BREAK SPACE}")),
    header=st.sampled_from(list(UNITS)),
    case=st.sampled_from((str.upper, str.lower)),
    save=savers,
)
def test_dates_hours_codes_and_numbers(tmp_path_factory, rows, dates, hours, marks, grouping, header, case, save):
    mark, other = ".," if marks == "point" else ",."
    spelling = str.maketrans({".": mark, ",": other if grouping == "other mark" else grouping})
    written = [
        [DATES[dates](day), hours.format(hour), case(code), f"{kwh.scaleb(UNITS[header]):,f}".translate(spelling)]
        for (day, hour, code), kwh in rows.items()
    ]
    content = save([["Fecha", "HORA", "Código de Planta", header], *written])
    options = {"decimal": marks, "dates": dates if dates.endswith("first") else None}
    found = read(tmp_path_factory, "real_generation", content, "date", "hour", "plant", "kwh", **options)
    assert sorted(found) == sorted((*key, float(kwh)) for key, kwh in rows.items())


@examples(20)
@given(day=days, form=st.sampled_from(MONTHS), save=savers)
def test_months(tmp_path_factory, day, form, save):
    content = save([["mes", "target_kwh"], [form.format(day, MESES[day.month - 1]), "5"]])
    assert read(tmp_path_factory, "target_demand", content, "month") == [(f"{day:%Y-%m}",)]
