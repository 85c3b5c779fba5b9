"""Small files that stand for vast ones, each with the cause for which it is refused. The benchmark times them."""

import gzip
import io
import json

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter

from tests.properties import seeds

SHEET = "xl/worksheets/sheet1.xml"
WIDE_HEADER = b"date,hour,kwh" + b"," * 16_000 + b"\n"
MEMORY = "MiB of memory"


def edited(parts, name, old, new):
    assert old in parts[name]
    return parts | {name: parts[name].replace(old, new)}


def far_cell(reference):
    cell = b'<row><c r="%b"><v>1</v></c></row></sheetData>' % reference
    return seeds.zipped(edited(seeds.xlsx_parts(), SHEET, b"</sheetData>", cell))


def repeated_cells(rows, columns):
    row = b'<table:table-row table:number-rows-repeated="%d">' % rows
    parts = edited(seeds.ods_parts(), "content.xml", b"<table:table-row>", row)
    return seeds.zipped(edited(parts, "content.xml", b'columns-repeated="2"', b'columns-repeated="%d"' % columns))


def shared_text(rows):
    parts = edited(seeds.xlsx_parts(), "xl/sharedStrings.xml", b"<t>date</t>", b"<t>%b</t>" % (b"x" * 30_000))
    more = b'<row><c t="s"><v>0</v></c></row>' * rows
    return seeds.zipped(edited(parts, SHEET, b"</sheetData>", more + b"</sheetData>"))


def shared_text_in_xls(cells):
    text = "x" * 30_000
    return seeds.xls(*((3 + number // 4, number % 4, text) for number in range(cells)))


def many_sheets(count):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for _ in range(count):
            book.add_worksheet()
    return content.getvalue()


def row_groups(count, group_of, **options):
    """A Parquet file written a group at a time, so that making it takes little memory."""
    content = io.BytesIO()
    with pq.ParquetWriter(content, pa.table(group_of(0)).schema, compression="zstd", **options) as writer:
        for number in range(count):
            writer.write_table(pa.table(group_of(number)))
    return content.getvalue()


def demand(rows, **columns):
    return {"date": pa.repeat("2024-12-01", rows), "hour": pa.repeat(1, rows), "kwh": pa.repeat(1, rows)} | columns


def dictionary_text(rows):
    text = pa.DictionaryArray.from_arrays(pa.repeat(pa.scalar(0, pa.int32()), rows), ["A" * 100_000])
    return seeds.parquet(demand(rows, note=text), store_schema=False)


def delta_text(groups):
    group = demand(300, note=pa.repeat("A" * 100_000, 300))
    return row_groups(groups, lambda _: group, use_dictionary=False, column_encoding={"note": "DELTA_BYTE_ARRAY"})


def long_lists(groups):
    group = demand(1, note=pa.ListArray.from_arrays([0, 4_000_000], pa.nulls(4_000_000, pa.int64())))
    return row_groups(groups, lambda _: group)


def empty_cells(groups):
    group = dict.fromkeys(["date", "hour", "kwh", *(f"c{place}" for place in range(37))], pa.nulls(500_000, pa.bool_()))
    return row_groups(groups, lambda _: group)


def counted_dates(groups):
    """Each cell differs, and none is a date, so each is looked at."""
    options = {"use_dictionary": False, "column_encoding": "DELTA_BINARY_PACKED"}
    ones = np.ones(500_000, dtype=np.int64)
    return row_groups(groups, lambda n: {"date": ones.cumsum() + 10**9 * (n + 1), "hour": ones, "kwh": ones}, **options)


def hours_across(rows):
    header = b"date," + b",".join(b"%d" % hour for hour in range(24))
    return gzip.compress(header + b"\n" + (b"2024-12-01" + b",1" * 24 + b"\n") * rows)


# These meet a limit of their own.
STOPPED_EARLY = {
    "farthest cell.xlsx": (lambda: far_cell(b"XFD1048576"), "a sheet spans more"),
    "many sheets.xlsx": (lambda: many_sheets(1_001), "1,000 sheets"),
    "many months.csv": (
        lambda: b"date,hour,kwh\n" + b"".join(b"%d-01-01,1,1\n" % y for y in range(2000, 3300)),
        "months",
    ),
    "blank lines.csv": (lambda: WIDE_HEADER + b"\n" * 1_000, "lack most of its columns"),
    "short rows.csv": (lambda: WIDE_HEADER + b"1,1,1\n" * 1_000, "lack most of its columns"),
    "long gap.csv": (lambda: b"date,hour,kwh\n2024" + b" " * 100_000 + b"x,1,1\n", "is not a date"),
    "a key each.json": (lambda: json.dumps([{key: 1} for key in range(3_000)]).encode(), "lack most of its columns"),
    "nested.json": (lambda: b"[" * 100_000, "cut short or damaged"),
}
# These go on until they have used up their memory. Each is made `times` as large as a test needs.
STOPPED_LATE = {
    "far cell.xlsx": (lambda times: far_cell(b"CC%d" % (100_000 * times)), MEMORY),
    "shared text.xlsx": (lambda times: shared_text(20_000 * times), MEMORY),
    "far cell.xlsb": (lambda times: seeds.zipped(seeds.xlsb_parts((100_000 * times, 80, 1))), MEMORY),
    "shared text.xls": (lambda times: shared_text_in_xls(12_000 * times), MEMORY),
    "repeated cells.ods": (lambda times: repeated_cells(500 * times, 16_000), MEMORY),
    "dictionary text.parquet": (lambda times: dictionary_text(3_000 * times), MEMORY),
    "delta text.parquet": (lambda times: delta_text(10 * times), MEMORY),
    "long lists.parquet": (lambda times: long_lists(10 * times), MEMORY),
    "empty records.json.gz": (lambda times: gzip.compress(b"[" + b"{}," * 6_000_000 * times + b"{}]"), MEMORY),
}
TIMES_FOR_THE_REAL_LIMITS = 10
