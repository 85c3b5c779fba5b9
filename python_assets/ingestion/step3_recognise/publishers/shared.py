"""Declarations that several of XM's layouts share."""

from collections.abc import Mapping
from typing import Any

from python_assets.ingestion.common.layout_declarations import Cell, Extract, Fixed, Origin

VERSION = Cell("version", optional=True)
RETIRED = ("estado(recurso)?|(values)?state", "inactiv.*|retirad.*")
PUBLISHED_UNITS = {
    **dict.fromkeys(("oef_daily", "backing_purchases", "backing_sales", "dnc", "ddoef"), "kWh"),
    **dict.fromkeys(("rrid", "rrid_max"), "COP"),
    "pcc": "USD/kWh",
    "fa": "",
    "fuel_reference_cost": "COP/MBTU",
}
FUEL_COM_SERIES = {"gasn": "com_gas", "gani": "com_gas", "gas": "com_gas", "carb": "com_coal", "otro": "com_other"}


def published(variable: str, columns: Mapping[str, Origin], where: Mapping[str, str], **more: Any) -> Extract:
    unit = PUBLISHED_UNITS.get(variable, "COP/kWh")
    return Extract("published", {"variable": Fixed(variable), **columns}, where, unit=unit, **more)


def agent_codes(name: Cell, code: Cell, where: Mapping[str, str]) -> Extract:
    caveat = "It gives codes to the agents that this load's registry names, and is not stored."
    return Extract("mapping", {"column": Fixed("agent"), "from": name, "to": code}, where, caveat=caveat)
