"""The settlement files of XM's ASIC. Most are dated only by their names, which `asic_names` reads."""

from python_assets.ingestion.common.layout_declarations import Cell, Extract, Fixed, Format, FromName, Origin, Shape
from python_assets.ingestion.step3_recognise.publishers.shared import FUEL_COM_SERIES, published

VALUE = Cell("valor")
LAST_WORD = Cell("descripcion", pattern=r"(\S+)\s*$")
MONTHLY: dict[str, Origin] = {"date": FromName.FIRST_DAY, "value": VALUE, "version": FromName.VERSION}
DAILY: dict[str, Origin] = {"date": FromName.DAY, "version": FromName.VERSION}


def index(series: Origin, description: str) -> Extract:
    columns = {"series": series, "month": FromName.FIRST_DAY, "value": VALUE}
    return Extract("indices", columns, {"descripcion": description})


PME140 = Format(
    "ASIC PME140",
    ("concepto", "descripcion", "valor"),
    (
        Extract(
            "heat_rates",
            {
                "plant": LAST_WORD,
                "fuel": Cell("concepto"),
                "valid_from": FromName.FIRST_DAY,
                "valid_to": FromName.LAST_DAY,
                "mbtu_mwh": VALUE,
            },
            {"descripcion": "heatrate.*"},
            part_by=(),
        ),
        published("pe", MONTHLY, {"concepto": "pe"}),
        published("pme", MONTHLY, {"concepto": "pme|pes"}),
        published("pei", MONTHLY, {"concepto": "pei"}),
        published("pea", MONTHLY, {"concepto": "pea"}),
        published("fuel_reference_cost", {**MONTHLY, "key": LAST_WORD}, {"descripcion": "costoreferencia.*"}),
        index(Cell("descripcion", pattern=LAST_WORD.pattern, values=FUEL_COM_SERIES), "costooperaci.*mantenimiento.*"),
        index(Fixed("ocv_hydro"), "otroscostosvariableshidr.*"),
        index(Fixed("ocv_thermal"), "otroscostosvariablest.*"),
    ),
    subject=("concepto",),
    decimal_point=True,
)

PEP = Format(
    "ASIC pep",
    ("agente", "valorpe"),
    (published("pep", {**MONTHLY, "value": Cell("valorpe")}, {"agente": "sistema"}),),
    subject=("agente",),
    decimal_point=True,
)

PTB = Format(
    "ASIC PTB",
    ("fecha", "periodo", "ptb"),
    (published("ptb", {**DAILY, "date": Cell("fecha"), "hour": Cell("periodo"), "value": Cell("ptb")}, {}),),
    decimal_point=True,
)

TRSM = Format(
    "ASIC trsm",
    ("fecha", "codigo", "descripcion", "valor"),
    tuple(
        published(variable, {**MONTHLY, "date": Cell("fecha")}, {"codigo": code}, shape=Shape.DAILY_COPIES)
        for variable, code in (("cee", "ceee?"), ("cere", "cere"))
    ),
    subject=("codigo",),
    decimal_point=True,
)


def hourly(name: str, table: str, code: str, **keys: Cell) -> Format:
    headers = ("codigo", "contenido", *(cell.header for cell in keys.values()))
    extract = Extract(table, {**DAILY, **keys}, {"codigo": code})
    return Format(name, headers, (extract,), hours_across=True, subject=("codigo",), decimal_point=True)


TGRL = hourly("ASIC series by agent (tgrl)", "spot_purchases", "ebnc", agent=Cell("agente"))
TRSD = hourly("ASIC system series (trsd)", "spot_prices", "pbna")

FORMATS = (PME140, PEP, PTB, TRSM, TGRL, TRSD)
