"""What fuels cost, and the price levels at which the dispatch aims.

The levels are rules of thumb with wide margins. The scarcity prices themselves are computed by the rules.
"""

from python_assets.months import add_months, first_day
from python_assets.sample.history import (
    FIRST_PEI_MONTH,
    FIRST_PME_MONTH,
    Anchors,
    in_month,
    index_value,
    trm_cop_usd,
)

GASES = ("GASN", "GANI")
GAS_USD_MBTU: Anchors = {2006: 2.5, 2012: 4.5, 2020: 5.0, 2025: 8.0}
COAL_USD_MBTU: Anchors = {2006: 1.5, 2020: 2.3, 2023: 4.0, 2025: 3.6}
GAS_TRANSPORT_USD_MBTU = 1.2
WORST_LIQUID_MBTU_MWH = 10.3


def supply_cop_mbtu(fuel: str, month: str) -> float:
    diesel_usd_mbtu = 11 + 0.11 * index_value("fuel_oil", month)
    usd_mbtu = {
        "GASN": in_month(GAS_USD_MBTU, month),
        "GANI": 1.5 * in_month(GAS_USD_MBTU, month),
        "CARB": in_month(COAL_USD_MBTU, month),
        "ACPM": diesel_usd_mbtu,
        "COMB": 0.85 * diesel_usd_mbtu,
    }[fuel]
    return usd_mbtu * trm_cop_usd(first_day(month))


def transport_cop_mbtu(fuel: str, month: str) -> float:
    return GAS_TRANSPORT_USD_MBTU * trm_cop_usd(first_day(month)) if fuel in GASES else 0.0


def running_cost_cop_kwh(fuel: str, mbtu_mwh: float, month: str) -> float:
    fuel_cop_kwh = mbtu_mwh * (supply_cop_mbtu(fuel, month) + transport_cop_mbtu(fuel, month)) / 1000
    return fuel_cop_kwh + overheads_cop_kwh(month)


def overheads_cop_kwh(month: str) -> float:
    return 1.2 * index_value("ocv_thermal", month)


def oil_parity_cop_kwh(month: str) -> float:
    """The cost of power from an old oil-fired plant, which burns about two barrels a MWh."""
    barrel_cop = index_value("fuel_oil", add_months(month, -1)) * trm_cop_usd(first_day(month))
    return 2 * barrel_cop / 1000 + overheads_cop_kwh(month)


def calm_ceiling_cop_kwh(month: str) -> float:
    """A spot price safely below the one that makes an hour critical."""
    ceiling = 0.85 * oil_parity_cop_kwh(month)
    return min(ceiling, 330.0) if month >= FIRST_PEI_MONTH else ceiling


def stress_level_cop_kwh(month: str) -> float:
    """A spot price about as high as the highest scarcity price."""
    level = max(oil_parity_cop_kwh(month), 310.0)
    if month >= FIRST_PME_MONTH:
        return max(level, running_cost_cop_kwh("ACPM", WORST_LIQUID_MBTU_MWH, month))
    return level
