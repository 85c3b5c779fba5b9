"""Saved answers of API XM, as `json_reader` flattens them. They have no version."""

from typing import Any

from python_assets.ingestion.formats.model import Cell, Extract, Fixed, Format, Origin, Shape
from python_assets.ingestion.formats.shared import published

DATE, CODE, VALUE = Cell("date"), Cell("code"), Cell("value")
HEADERS = ("metricid", "entity", "date")
SUBJECT = ("metricid", "entity")


def metric(name: str, entities: str) -> dict[str, str]:
    return {"metricid": name, "entity": entities}


def hourly(name: str, entities: str, table: str, code: str = "", **more: Any) -> Extract:
    columns: dict[str, Origin] = {"date": DATE, code: CODE} if code else {"date": DATE}
    return Extract(table, columns, metric(name, entities), **more)


def monthly(variable: str, name: str) -> Extract:
    return published(variable, {"date": DATE, "value": VALUE}, metric(name, "sistema"), shape=Shape.DAILY_COPIES)


HOURLY = Format(
    "API XM hourly answer",
    HEADERS,
    (
        hourly("precbolsnaci", "sistema", "spot_prices"),
        hourly("demacome", "sistema|agente", "demand", shape=Shape.PARTS, caveat="DemaCome may include exports."),
        hourly("demareal", "sistema", "demand", on_request=True, caveat="DemaReal lacks the losses that DC includes."),
        hourly("expoener", "sistema|enlace", "exports", shape=Shape.PARTS),
        hourly("gene", "recurso", "real_generation", "plant"),
        hourly("geneidea", "recurso", "ideal_generation", "plant"),
        hourly("dispocome", "recurso", "availability", "plant"),
        hourly("compbolsnaciener", "agente", "spot_purchases", "agent"),
    ),
    hours_across=True,
    subject=SUBJECT,
)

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
        published("oef_daily", {"date": DATE, "key": CODE, "value": VALUE}, metric("obligenerfirme", "recurso")),
        published("rrid", {"date": DATE, "key": CODE, "value": VALUE}, metric("remurealindiv", "recurso")),
        Extract(
            "ddv",
            {"date": DATE, "plant": CODE, "contracted_kwh": VALUE},
            metric("ddvcontratada", "recurso"),
            lacks={"verified_kwh": "0"},
            on_request=True,
        ),
        Extract(
            "plants",
            {
                "plant": CODE,
                "valid_from": Cell("operstartdate", optional=True, moment=True),
                "valid_to": Cell("date", moment=True),
                "name": Cell("name"),
                "agent": Cell("companycode"),
                "technology": Cell("type"),
                "dispatch": Cell("disp"),
            },
            metric("listadorecursos", "sistema"),
            Shape.SNAPSHOTS,
            part_by=("plant",),
        ),
        Extract(
            "mapping",
            {"column": Fixed("agent"), "from": Cell("name"), "to": CODE},
            {**metric("listadoagentes", "sistema"), "activity?": "genera.*"},
            caveat="It gives codes to the agents that this load's registry names, and is not stored.",
        ),
    ),
    subject=SUBJECT,
)

FORMATS = (HOURLY, OTHERS)
