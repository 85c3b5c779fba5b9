"""Small model-made files that load, one or more for each reader, for the fuzzer to damage."""

import io
import json
import struct
import zipfile
from datetime import datetime

import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter
import xlwt

from tests.support.xm_answers import api_hours, simem_hours, simem_month

HOURS = range(1, 25)
TEXTS = {
    "ndc_spot_sales.csv": "date,plant,kwh,version\n2024-12-02,5E69,1234.5,TX2\n2024-12-13,PEÑA,7,TX2\n",
    "ddv.csv": 'Ventas\nFecha;Planta;contracted_kwh;verified_kwh\n02/12/2024;"A;B";1.234,5;0\n13/12/2024;C;7;7\n',
    "plants.csv": "plant,valid_from,valid_to,name,agent,technology,dispatch\n"
    "AAA1,2020-01-01,2020-12-31,La Peña,GENG,hydro,central\nAAA1,2021-01-01,,La Peña,OTRG,hydro,central\n",
    "backing_contracts.csv": "contract,seller,buyer,valid_from,valid_to,kwh_day,registered_at\n"
    "C1,A,B,2024-12-01,2024-12-31,5,2024-11-01 09:30:00\n",
    "indices.csv": "series\tmonth\tvalue\nipc\tdic-24\t144.8\nus_ppi\t2024-11\t219.2\n",
    "rationing.csv": "Fecha,Valor\n2024-12-01 00:00,5\n2024-12-01 23:00,6\n",
    "sinergox.csv": f"Precio Bolsa Nacional ($/kWh)\nFecha;{';'.join(map(str, range(24)))}\n2024-12-01{';99,5' * 24}\n",
    "auctions.csv": "FechaSubasta,Subasta,PrecioCierre,CodigoPlanta,FechaInicioObligacion,FechaFinObligacion,"
    "OEFDiaria\n2019-02-01,S1,15.1,AAA1,2023-12-01,2024-11-30,1000\n",
    "registry.csv": "Fecha,CodigoPlanta,CodigoSICAgente,FPO,TipoDespachoRecurso,TipoGeneracion\n"
    "2024-03-01,BBB1,OLDG,2010-01-01,Despachado Centralmente,Termica\n"
    "2024-03-09,BBB1,NEWG,2010-01-01,Despachado Centralmente,Termica\n",
}
ASIC = {
    "trsd1201.txf": f"CODIGO;CONTENIDO;{';'.join(f'HORA {hour:02}' for hour in HOURS)}\nPBNA;Precio{';100.125' * 24}\n",
    "PME14012.txa": "CONCEPTO;DESCRIPCION;VALOR\nGASN;Heat Rate Reportado Por La Planta AAA1 ;7.125\n",
}
ANSWERS = {
    "simem.json": {"success": True, "result": {"records": simem_hours("PB_Nal", ["2024-12-01"], 99, "COP/kWh")[:2]}},
    "monthly.json": {"result": {"records": simem_month("PrecioEscasezPonderado", "2024-12", 900, "FechaInicio")}},
    "api.json": {"Metric": {"Id": "Gene"}, "Items": api_hours(["2024-12-01"], 5, "Recurso", "AAA1")},
    "exchange_rates.json": [{"date": "2024-12-01", "cop_usd": 4400.5}, {"date": "2024-12-02", "cop_usd": 4410}],
}
MAPPING = "column,from,to\nprice_kind,,PME\nprice_kind,AAA1,PE\nprice_usd_mwh,15.1,16\nvalid_from,*,2023-12-01\n"
COLUMNS = {
    "date": [datetime(2024, 12, 2), datetime(2024, 12, 13)],
    "hour": [1, 24],
    "plant": ["A", "B"],
    "kw": [1.5, 7],
}


def parquet(columns, **options):
    content = io.BytesIO()
    pq.write_table(pa.table(columns), content, **options)
    return content.getvalue()


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def xlsx_parts():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"default_date_format": "yyyy-mm-dd", "in_memory": True}) as book:
        book.set_properties({"created": datetime(2024, 12, 31)})
        sheet = book.add_worksheet("availability")
        for place, (name, values) in enumerate(COLUMNS.items()):
            sheet.write_column(0, place, [name, *values])
    with zipfile.ZipFile(content) as archive:
        return {name: archive.read(name) for name in archive.namelist() if "theme" not in name and "docP" not in name}


def xls(*more_cells):
    """`more_cells` are rows, columns and values."""
    content, book = io.BytesIO(), xlwt.Workbook()
    sheet, as_date = book.add_sheet("availability"), xlwt.easyxf(num_format_str="yyyy-mm-dd")
    for place, (name, values) in enumerate(COLUMNS.items()):
        for row, value in enumerate([name, *values]):
            sheet.write(row, place, value, *([as_date] if isinstance(value, datetime) else []))
    for cell in more_cells:
        sheet.write(*cell)
    book.save(content)
    return content.getvalue()


def xlsb_parts(*more_cells):
    """No library writes this format, so its records are put together here, by their numbers in [MS-XLSB]."""

    def varying(number):
        return bytes([number & 127 | 128]) + varying(number >> 7) if number > 127 else bytes([number])

    def record(kind, content=b""):
        return varying(kind) + varying(len(content)) + content

    def wide(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    def cell(row, place, value):
        kind, content = (6, wide(value)) if isinstance(value, str) else (5, struct.pack("<d", value))
        return record(0, struct.pack("<I13x", row)) + record(kind, struct.pack("<I4x", place) + content)

    rows = [list(COLUMNS), ["2024-12-02", 1, "A", 1.5], ["2024-12-13", 24, "B", 7]]
    cells = [(row, place, value) for row, values in enumerate(rows) for place, value in enumerate(values)]
    body = b"".join(cell(*each) for each in (*cells, *more_cells))
    listed = record(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("availability"))
    link = '<Relationship Id="rId1" Type="worksheet" Target="worksheets/sheet1.bin"/>'
    return {
        "_rels/.rels": xlsx_parts()["_rels/.rels"].replace(b"workbook.xml", b"workbook.bin"),
        "xl/_rels/workbook.bin.rels": f"<Relationships>{link}</Relationships>".encode(),
        "xl/workbook.bin": record(131) + record(143) + listed + record(144) + record(157, bytes(26)) + record(132),
        "xl/worksheets/sheet1.bin": record(129)
        + record(148, struct.pack("<4I", 0, 2, 0, 3))
        + (record(145) + body + record(146) + record(130)),
    }


def ods_parts():
    def row(*cells):
        return f"<table:table-row>{''.join(cells)}</table:table-row>"

    def text(value):
        return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'

    day = '<table:table-cell office:value-type="date" office:date-value="2024-12-02"/>'
    ones = '<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="2"/>'
    rows = row(*map(text, ("date", "hour", "kw", "plant"))) + row(day, ones, text("A"))
    sheet = f'<table:table table:name="availability">{rows}</table:table>'
    return {
        "mimetype": b"application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": b"<manifest:manifest></manifest:manifest>",
        "content.xml": f"<office:body>{sheet}</office:body>".encode(),
    }


def answer(document):
    return json.dumps(document).encode()
