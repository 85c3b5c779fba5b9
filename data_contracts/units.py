"""The units in which a file may state its figures."""

import re

# What each measures, and its size as a power of ten. An hour's mean power is its energy, so kW and kWh are one kind.
_UNITS = {
    **{
        f"{prefix}{base}": ("energy", power) for prefix, power in (("k", 0), ("m", 3), ("g", 6)) for base in ("w", "wh")
    },
    "cop/kwh": ("price in COP", 0),
    "cop/mwh": ("price in COP", -3),
    "usd/mwh": ("price in USD", 0),
    "usd/kwh": ("price in USD", 3),
    "cop": ("money", 0),
    "cop/mbtu": ("fuel price in COP", 0),
    "usd/mbtu": ("fuel price in USD", 0),
}


def _unit(text: str) -> tuple[str, int] | None:
    name = text.lower().replace(" ", "").replace("us$", "usd").replace("$", "cop")
    return _UNITS.get(re.sub(r"[/-](año|ano|year|día|dia|day|mes|month)$", "", name))


def is_unit(text: str) -> bool:
    return _unit(text) is not None


def power_between(stated: str, wanted: str) -> int | None:
    """The power of ten that turns one unit into the other: 0 if either is unknown, None if they measure unlike."""
    source, target = _unit(stated), _unit(wanted)
    if not source or not target or (source[0] == "money" and "COP" in target[0]):  # "Precio ($)"
        return 0
    return source[1] - target[1] if source[0] == target[0] else None
