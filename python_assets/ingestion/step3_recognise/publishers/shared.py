"""Declarations that several of XM's layouts share."""

from collections.abc import Mapping
from typing import Any

from python_assets.ingestion.common.declarations import Cell, Extract, Fixed, Origin

# TXA marks figures fixed before the month, which are not settled again.
VERSION = Cell("version", optional=True, values={"txa": ""})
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
