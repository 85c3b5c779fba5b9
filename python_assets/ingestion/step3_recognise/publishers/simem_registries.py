"""SIMEM's lists of plants and of their obligations."""

from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.ingestion.common.layout_declarations import Cell, Extract, Format, Joined, Shape
from python_assets.ingestion.common.typed_rows import with_column
from python_assets.ingestion.step3_recognise.publishers.simem import AGENT, PLANT
from python_assets.months import charge_year_days, month_of

PUBLICATION = "fechapublicacion"
TOTAL_SUFFIX = "/TOTAL"  # ends the name of an assignment that is the sum of all of its plant's

REGISTRY_HEADERS = ("fecha", "codigoplanta", "codigosicagente", "tipodespachorecurso")
REGISTERED = Extract(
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
)
PLANTS = Format("SIMEM plant registry", REGISTRY_HEADERS, (REGISTERED,))
# It differs from the registry in the header of the capacity, whose unit XM does not state.
PLANTS_UNDER_TEST = Format(
    "SIMEM plants under test", (*REGISTRY_HEADERS, "capacidadefectivaneta"), (replace(REGISTERED, yields=True),)
)


def _per_charge_year(rows: pa.Table) -> pa.Table:
    """XM states a daily quantity. A row without a start is refused later."""
    days = [charge_year_days(month_of(start)) if start else 365 for start in rows["valid_from"].to_pylist()]
    energy = pc.multiply(rows["energy_kwh_year"], pa.array(days, pa.float64()))
    return with_column(rows, "energy_kwh_year", pc.round(energy, 6))


def _as_yearly(rows: pa.Table) -> pa.Table:
    """A row for less than a year holds the energy of its own days."""
    factors = [
        max(1, charge_year_days(month_of(start)) / ((end - start).days + 1)) if start and end and start <= end else 1
        for start, end in zip(rows["valid_from"].to_pylist(), rows["valid_to"].to_pylist(), strict=True)
    ]
    energy = pc.multiply(rows["energy_kwh_year"], pa.array(factors, pa.float64()))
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
        issued_by=PUBLICATION,
        convert=_per_charge_year,
        caveat="A year's energy is the daily obligation times the days of its charge year.",
    )
    sold = Extract(
        "oef_sales",
        {**held, "kwh_day": Cell(energy)},
        {**where, "subasta": ".*reconfiguracion.*venta.*"},
        part_by=("plant",),
        issued_by=PUBLICATION,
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
            issued_by=PUBLICATION,
            convert=_as_yearly,
            caveat="The energy of a row for less than a year was scaled to its charge year, by days.",
        ),
    ),
)

FORMATS = (PLANTS_UNDER_TEST, PLANTS, ASSIGNMENTS, RECONFIGURATIONS, YEARLY_OBLIGATIONS)
