"""SIMEM's series, whether saved as CSV, Excel, JSON or Parquet."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.ingestion.common.layout_declarations import Cell, Extract, Fixed, Format, Half, Origin, Shape
from python_assets.ingestion.common.typed_rows import with_column
from python_assets.ingestion.step3_recognise.publishers.shared import FUEL_COM_SERIES, VERSION, published
from python_assets.months import first_day, last_day, month_of

WHEN = "fechahora|fechainicio|fecha"
MOMENT, VALUE = Cell(WHEN, moment=True), Cell("valor")
PLANT, AGENT = Cell("codigoplanta"), Cell("codigosicagente")
FUEL = "codigocombustible|tipocombustible|combustible"
DAILY = {"date": MOMENT, "value": VALUE, "version": VERSION}


def variable(codes: str) -> dict[str, str]:
    return {"codigovariable": codes}


def hourly(code: str, table: str, shape: Shape = Shape.SAME, **columns: Origin) -> Extract:
    where = {**variable(code), "codigoduracion?": "pt1h|"}
    return Extract(table, {"date": MOMENT, "hour": MOMENT, "version": VERSION, **columns}, where, shape)


def daily(code: str, table: str, **columns: Origin) -> Extract:
    return Extract(table, {"date": MOMENT, "version": VERSION, **columns}, variable(code))


def keyed(name: str, code: str, key: Cell, **more: Any) -> Extract:
    return published(name, {**DAILY, "key": key}, variable(code), **more)


def contracts(code: str, figure: str) -> Extract:
    return replace(hourly(code, "energy_contracts", Shape.PARTS, agent=AGENT, **{figure: VALUE}), half=Half(figure))


def in_force(code: str, table: str, where: dict[str, str], **columns: Origin) -> Extract:
    """Each row is a period of one day."""
    dated = {"plant": PLANT, "valid_from": MOMENT, "valid_to": MOMENT, **columns}
    return Extract(table, dated, variable(code) | where, part_by=("plant",), issued_by="version", yields=True)


def _signed(sign: int) -> Callable[[pa.Table], pa.Table]:
    """A zero stands for a deviation of the other sign, or for none."""

    def convert(rows: pa.Table) -> pa.Table:
        rows = rows.filter(pc.not_equal(rows["value"], 0).fill_null(True))
        return with_column(rows, "value", pc.multiply(pc.abs(rows["value"]), sign))

    return convert


def _as_fraction(rows: pa.Table) -> pa.Table:
    """XM's catalogue says that FA is in %, but we have seen no real row. FA is near 1, so its size shows its unit."""
    values = rows["value"]
    return with_column(rows, "value", pc.if_else(pc.greater(values, 2), pc.divide(values, 100), values))


def _for_the_month(rows: pa.Table) -> pa.Table:
    for name, end in (("valid_from", first_day), ("valid_to", last_day)):
        days = [day and end(month_of(day)) for day in rows[name].to_pylist()]
        rows = with_column(rows, name, pa.array(days, pa.date32()))
    return rows


def monthly(name: str, codes: str) -> Extract:
    return published(name, DAILY, variable(codes), shape=Shape.DAILY_COPIES)


def index(code: str, series: Origin) -> Extract:
    columns = {"series": series, "month": Cell(WHEN, moment=True), "value": VALUE, "version": VERSION}
    return Extract("indices", columns, variable(code), Shape.DAILY_COPIES, unit="COP/kWh")


HEAT_RATE: dict[str, Origin] = {"fuel": Cell(FUEL), "mbtu_mwh": VALUE}

VARIABLES = Format(
    "SIMEM variables",
    ("codigovariable", WHEN, "valor"),
    (
        hourly("pbnal", "spot_prices", cop_kwh=VALUE),
        hourly("ddacom", "demand", Shape.PARTS, kwh=VALUE),
        replace(
            daily("ddacom", "retailer_demand", agent=AGENT, commercial_kwh=VALUE),
            where={**variable("ddacom"), AGENT.header: ".+"},
            shape=Shape.PARTS,
            yields=True,
        ),
        hourly("greal", "real_generation", plant=PLANT, kwh=VALUE),
        hourly("gidealnal", "ideal_generation", plant=PLANT, kwh=VALUE),
        hourly("dispcom", "availability", plant=PLANT, kw=VALUE),
        replace(
            daily("dispcom", "availability", plant=PLANT, kw=VALUE),
            where={**variable("dispcom"), "codigoduracion": "p1d"},
            caveat="Each figure was taken as the day's total, in kWh.",
        ),
        hourly("mgcb", "spot_purchases", agent=AGENT, kwh=VALUE),
        contracts("despachototalcontratolpventa", "sales_kwh"),
        contracts("despachototalcontratolpcompra", "purchases_kwh"),
        replace(daily("ddadesconecvoluntariaverif", "ddv", plant=PLANT, verified_kwh=VALUE), half=Half("verified_kwh")),
        replace(daily("tcrm", "exchange_rates", cop_usd=VALUE), yields=True),
        in_force("oefventa", "oef_sales", {}, kwh_day=VALUE),
        in_force("heatrate", "heat_rates", {"codigoduracion": "p1d"}, **HEAT_RATE),
        replace(in_force("heatrate", "heat_rates", {"codigoduracion?": "p1m|"}, **HEAT_RATE), convert=_for_the_month),
        monthly("pe", "precioescasez"),
        monthly("pme", "preciomarginalescasez|precioescasezsuperior"),
        monthly("pei", "precioescasezinferior"),
        monthly("pea", "precioescasezactivacion"),
        monthly("pep", "precioescasezponderado"),
        monthly("cere", "cere"),
        monthly("cee", "cee"),
        monthly("pe_com", "compe"),
        monthly("pe_ocv", "ocvpe"),
        published("fa", DAILY, variable("factorajusteincumplimientooef"), convert=_as_fraction),
        published("dnc", DAILY, variable("mgddanocubierta")),
        published("ptb", {**DAILY, "hour": MOMENT}, variable("ptb")),
        keyed("oef_daily", "oefdiaria", PLANT),
        keyed("rrid", "rri", PLANT),
        keyed("rrid_max", "rrimaximorecibir", PLANT),
        keyed("pcc", "ppromponcargoconfi", PLANT),
        keyed("backing_purchases", "ccmdosec", PLANT),
        keyed("peag", "precioescasezponderadoagente", AGENT),
        keyed("ddoef", "desvposoef", AGENT, convert=_signed(1), one_signed=True),
        keyed("ddoef", "desvnegoef", AGENT, convert=_signed(-1), one_signed=True),
        keyed("fuel_reference_cost", "costoreferenciacombustible", Cell(FUEL), shape=Shape.DAILY_COPIES),
        index("compme", Cell(FUEL, values=FUEL_COM_SERIES)),
        index("ocvhidraulico", Fixed("ocv_hydro")),
        index("ocvtermico", Fixed("ocv_thermal")),
        index("ocvpe", Fixed("ocv_pe")),
    ),
    subject=("codigovariable",),
)

MONTHLY_COLUMNS = {
    "cere": "cere",
    "cee": "cee",
    "pe": "precioescasez(copkwh|kwh)?",
    "pme": "preciomarginalescasez(copkwh|kwh)?|precioescasezsuperior(copkwh|kwh)?",
    "pei": "precioescasezinferior(copkwh|kwh)?",
    "pea": "precioescasezactivacion(copkwh|kwh)?",
    "pep": "precioescasezponderado(copkwh|kwh)?",
}
PRICE_COLUMNS = Format(
    "XM's monthly prices, a column each",
    ("fecha", "|".join(MONTHLY_COLUMNS.values())),
    tuple(
        published(name, {**DAILY, "value": Cell(header)}, {}, shape=Shape.DAILY_COPIES)
        for name, header in MONTHLY_COLUMNS.items()
    ),
)

FORMATS = (VARIABLES, PRICE_COLUMNS)
