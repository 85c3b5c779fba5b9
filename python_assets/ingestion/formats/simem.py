"""SIMEM's datasets, whether saved as CSV, Excel, JSON or Parquet."""

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.ingestion.formats.model import Cell, Extract, Fixed, Format, Joined, Origin, Shape
from python_assets.ingestion.formats.shared import FUEL_COM_SERIES, VERSION, published
from python_assets.ingestion.rows import with_column
from python_assets.months import charge_year_days, month_of

WHEN = "fechahora|fechainicio|fecha"
MOMENT, VALUE = Cell(WHEN, moment=True), Cell("valor")
PLANT, AGENT = Cell("codigoplanta"), Cell("codigosicagente")
FUEL = "codigocombustible|tipocombustible|combustible"
DAILY = {"date": MOMENT, "value": VALUE, "version": VERSION}
TOTAL_SUFFIX = "/TOTAL"  # of an assignment that stands for all of its plant's


def variable(codes: str) -> dict[str, str]:
    return {"codigovariable": codes}


def hourly(code: str, table: str, shape: Shape = Shape.SAME, **columns: Origin) -> Extract:
    where = {**variable(code), "codigoduracion?": "pt1h|"}
    return Extract(table, {"date": MOMENT, "hour": MOMENT, "version": VERSION, **columns}, where, shape)


def monthly(name: str, codes: str) -> Extract:
    return published(name, DAILY, variable(codes), shape=Shape.DAILY_COPIES)


def index(code: str, series: Origin) -> Extract:
    columns = {"series": series, "month": Cell(WHEN, moment=True), "value": VALUE, "version": VERSION}
    return Extract("indices", columns, variable(code), Shape.DAILY_COPIES, unit="COP/kWh")


VARIABLES = Format(
    "SIMEM variables",
    ("codigovariable", WHEN, "valor"),
    (
        hourly("pbnal", "spot_prices", cop_kwh=VALUE),
        hourly("ddacom", "demand", Shape.PARTS, kwh=VALUE),
        hourly("greal", "real_generation", plant=PLANT, kwh=VALUE),
        hourly("gidealnal", "ideal_generation", plant=PLANT, kwh=VALUE),
        hourly("dispcom", "availability", plant=PLANT, kw=VALUE),
        hourly("mgcb", "spot_purchases", agent=AGENT, kwh=VALUE),
        monthly("pe", "precioescasez"),
        monthly("pme", "preciomarginalescasez|precioescasezsuperior"),
        monthly("pei", "precioescasezinferior"),
        monthly("pea", "precioescasezactivacion"),
        monthly("pep", "precioescasezponderado"),
        monthly("cere", "cere"),
        monthly("cee", "cee"),
        published("ptb", {**DAILY, "hour": MOMENT}, variable("ptb")),
        published("oef_daily", {**DAILY, "key": PLANT}, variable("oefdiaria")),
        published("rrid", {**DAILY, "key": PLANT}, variable("rri")),
        published(
            "fuel_reference_cost",
            {**DAILY, "key": Cell(FUEL)},
            variable("costoreferenciacombustible"),
            shape=Shape.DAILY_COPIES,
        ),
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

PLANTS = Format(
    "SIMEM plant registry",
    ("fecha", "codigoplanta", "codigosicagente", "tipodespachorecurso"),
    (
        Extract(
            "plants",
            {
                "plant": PLANT,
                "valid_from": Cell("fpo", optional=True),
                "valid_to": Cell("fecha"),
                "name": Cell("nombreplanta", optional=True),
                "agent": AGENT,
                "technology": Cell("tipogeneracion"),
                "dispatch": Cell("tipodespachorecurso"),
                "capacity_kw": Cell("capefectivaneta", optional=True),
            },
            shape=Shape.SNAPSHOTS,
            part_by=("plant",),
        ),
    ),
)


def _per_charge_year(rows: pa.Table) -> pa.Table:
    """XM states a daily quantity. A row without a start is refused later."""
    days = [charge_year_days(month_of(start)) if start else 365 for start in rows["valid_from"].to_pylist()]
    energy = pc.multiply(rows["energy_kwh_year"], pa.array(days, pa.float64()))
    return with_column(rows, "energy_kwh_year", pc.round(energy, 6))


def auctioned(name: str, energy: str, period: str, where: dict[str, str]) -> Format:
    """`period` ends the headers of the dates in force."""
    held = {"plant": PLANT, "valid_from": Cell(f"fechainicio{period}"), "valid_to": Cell(f"fechafin{period}")}
    assigned = Extract(
        "oef_assignments",
        {
            **held,
            "assignment": Joined("{}/{}", ("codigoplanta", "subasta")),
            "energy_kwh_year": Cell(energy),
            "price_usd_mwh": Cell("preciocierre"),
            "assigned_on": Cell("fechasubasta"),
        },
        {**where, "subasta": "(?!.*reconfiguracion.*venta).*"},
        lacks={"price_kind": "PME"},
        part_by=("assignment",),
        convert=_per_charge_year,
        caveat="A year's energy is the daily obligation times the days of its charge year.",
    )
    sold = Extract(
        "oef_sales",
        {**held, "kwh_day": Cell(energy)},
        {**where, "subasta": ".*reconfiguracion.*venta.*"},
        part_by=("plant",),
    )
    return Format(name, ("subasta", "preciocierre", "codigoplanta", energy), (assigned, sold), subject=tuple(where))


ASSIGNMENTS = auctioned("SIMEM assignments by auction", "oefdiaria", "obligacion", {})
# An auction of this kind covers one charge year, and XM has published stray dates as its obligations' own.
RECONFIGURATIONS = auctioned("SIMEM reconfiguration auctions", "valorconcepto", "subasta", {"concepto": "diaria.*"})

YEARLY_OBLIGATIONS = Format(
    "SIMEM obligations by plant",
    ("fechainiciocargo", "fechafincargo", "codigoplanta", "oef"),
    (
        Extract(
            "oef_assignments",
            {
                "assignment": Joined("{}" + TOTAL_SUFFIX, ("codigoplanta",)),
                "plant": PLANT,
                "valid_from": Cell("fechainiciocargo"),
                "valid_to": Cell("fechafincargo"),
                "energy_kwh_year": Cell("oef"),
            },
            lacks={"price_usd_mwh": "15.1", "assigned_on": "2019-02-28", "price_kind": "PME"},
            part_by=("plant",),
        ),
    ),
)

FORMATS = (VARIABLES, PRICE_COLUMNS, PLANTS, ASSIGNMENTS, RECONFIGURATIONS, YEARLY_OBLIGATIONS)
