"""Saved answers of API XM, as `json_reader` flattens them. They have no version."""

from typing import Any

from python_assets.ingestion.common.layout_declarations import Cell, Extract, Format, Half, Origin, Shape
from python_assets.ingestion.step3_recognise.publishers.shared import RETIRED, agent_codes, published

# pydataxm puts "Values_" before some of the service's own names.
DATE, CODE, NAME, VALUE = Cell("date"), Cell("(values)?code"), Cell("(values)?name"), Cell("value")
WHOLE_DEMAND = "sistema|agente|mercadocomercializacion"  # each of these adds up to the system's
HEADERS = ("metricid", "entity", "date")
SUBJECT = ("metricid", "entity")


def metric(name: str, entities: str) -> dict[str, str]:
    return {"metricid": name, "entity": entities}


def hourly(name: str, entities: str, table: str, code: str = "", **more: Any) -> Extract:
    columns: dict[str, Origin] = {"date": DATE, code: CODE} if code else {"date": DATE}
    return Extract(table, columns, metric(name, entities), **more)


def monthly(variable: str, name: str) -> Extract:
    return published(variable, {"date": DATE, "value": VALUE}, metric(name, "sistema"), shape=Shape.DAILY_COPIES)


def by_plant(variable: str, name: str, **more: Any) -> Extract:
    return published(variable, {"date": DATE, "key": CODE, "value": VALUE}, metric(name, "recurso"), **more)


HOURLY = Format(
    "API XM hourly answer",
    HEADERS,
    (
        hourly("precbolsnaci", "sistema", "spot_prices"),
        hourly("demacome", WHOLE_DEMAND, "demand", shape=Shape.PARTS, includes_exports=True, may_be_unfinished=True),
        hourly(
            "demacome", "agente", "retailer_demand", "agent", shape=Shape.PARTS, may_be_unfinished=True, yields=True
        ),
        hourly(
            "demareal",
            WHOLE_DEMAND,
            "demand",
            shape=Shape.PARTS,
            on_request=True,
            caveat="DemaReal lacks the losses that DC includes.",
        ),
        hourly("expoener", "sistema|enlace", "exports", shape=Shape.PARTS),
        hourly("gene", "recurso", "real_generation", "plant"),
        hourly("geneidea", "recurso", "ideal_generation", "plant"),
        hourly("dispocome", "recurso", "availability", "plant"),
        hourly("compbolsnaciener", "agente", "spot_purchases", "agent"),
    ),
    hours_across=True,
    subject=SUBJECT,
)

PLANTS = Extract(
    "plants",
    {
        "plant": CODE,
        "valid_from": Cell("(values)?operstartdate", optional=True, moment=True),
        "valid_to": Cell("date", moment=True),
        "name": NAME,
        "agent": Cell("(values)?companycode"),
        "technology": Cell("(values)?type"),
        "dispatch": Cell("(values)?disp"),
    },
    metric("listadorecursos", "sistema"),
    Shape.SNAPSHOTS,
    part_by=("plant",),
    retired=RETIRED,
)
AGENTS = agent_codes(NAME, CODE, {**metric("listadoagentes", "sistema"), "(values)?activity?": "genera.*"})

OTHERS = Format(
    "API XM answer",
    HEADERS,
    (
        monthly("pe", "precesca"),
        monthly("pme", "precescamarg|precescasup"),
        monthly("pei", "precescainf"),
        monthly("pea", "precescaact"),
        monthly("pep", "precescapon"),
        monthly("cere", "cere"),
        monthly("cee", "cee"),
        by_plant("oef_daily", "obligenerfirme"),
        by_plant("rrid", "remurealindiv"),
        by_plant("pcc", "preccargconf"),
        by_plant("backing_sales", "ventcontrespener", caveat="XM's catalogue says COP, and we take them as kWh."),
        Extract(
            "ddv",
            {"date": DATE, "plant": CODE, "contracted_kwh": VALUE},
            metric("ddvcontratada", "recurso"),
            half=Half("contracted_kwh", may_stand_alone=True),
            caveat="The verified amounts come from SIMEM's BE51B1, and are zero where it gives none.",
        ),
        PLANTS,
        AGENTS,
    ),
    subject=SUBJECT,
)

FORMATS = (HOURLY, OTHERS)
