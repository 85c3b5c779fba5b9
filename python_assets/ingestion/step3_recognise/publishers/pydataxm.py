"""The DataFrames of pydataxm, XM's Python client, however pandas saved them.

A frame is an answer of API XM without the name of its metric. The file's name must give that, or else --table.
"""

from dataclasses import replace

from python_assets.ingestion.common.layout_declarations import Extract, Format, Origin, Shape
from python_assets.ingestion.step3_recognise.publishers import api
from python_assets.sequences import grouped

ENTITY = "id?"  # what each row is about: Sistema, Recurso, Agente…
HOURLY_HEADERS, DAILY_HEADERS = ("valuescode", "date"), ("id", "value", "date")
AFTER_THE_METRIC = "(por)?(sistema|recurso|agente|enlace|mercado|[0-9]|$)"  # so that GeneIdea is not taken for Gene


def without_metric(extract: Extract) -> Extract:
    where = {header: pattern for header, pattern in extract.where.items() if header not in api.SUBJECT}
    return replace(extract, where={ENTITY: extract.where["entity"], **where})


def named_after_metrics(answer: Format, headers: tuple[str, ...]) -> list[Format]:
    series = [extract for extract in answer.extracts if extract not in (api.PLANTS, api.AGENTS)]
    return [
        replace(
            answer,
            name="pydataxm frame",
            headers=headers,
            extracts=tuple(map(without_metric, extracts)),
            title=f"^({metric}){AFTER_THE_METRIC}",
            subject=("id",),
        )
        for metric, extracts in grouped(series, lambda extract: extract.where["metricid"]).items()
    ]


def asked_for(table: str, entities: str, code: str = "", shape: Shape = Shape.SAME) -> Extract:
    columns: dict[str, Origin] = {"date": api.DATE, code: api.CODE} if code else {"date": api.DATE}
    return Extract(table, columns, {ENTITY: entities}, shape, on_request=True)


ANY_HOURLY = Format(
    "pydataxm frame",
    HOURLY_HEADERS,
    (
        asked_for("spot_prices", "sistema"),
        asked_for("demand", api.WHOLE_DEMAND, shape=Shape.PARTS),
        asked_for("exports", "sistema|enlace", shape=Shape.PARTS),
        asked_for("rationing", "sistema|(sub)?area", shape=Shape.PARTS),
        asked_for("real_generation", "recurso", "plant"),
        asked_for("ideal_generation", "recurso", "plant"),
        asked_for("availability", "recurso", "plant"),
        asked_for("spot_purchases", "agente", "agent"),
        asked_for("retailer_demand", "agente", "agent", Shape.PARTS),
    ),
    hours_across=True,
    subject=("id",),
)

FORMATS = (
    *named_after_metrics(api.HOURLY, HOURLY_HEADERS),
    ANY_HOURLY,
    *named_after_metrics(api.OTHERS, DAILY_HEADERS),
    Format(
        "pydataxm ListadoRecursos", ("valuescode", "valuescompanycode", "valuesdisp"), (without_metric(api.PLANTS),)
    ),
    Format("pydataxm ListadoAgentes", ("valuescode", "valuesname", "valuesactivity"), (without_metric(api.AGENTS),)),
)
