"""The course of demand, prices and weather: the same for every seed and size.

The anchors are round figures in the neighbourhood of Colombia's history, not data. Beyond the last anchor a series
stays level, so the far future is in constant prices.
"""

import math
from collections.abc import Mapping
from datetime import date

import numpy as np

from python_assets.months import days_in, first_day, month_range

Anchors = Mapping[float, float]  # values by year; 2009.5 is the middle of 2009

DEMO_MONTH = "2024-10"
RECENT_DEMO_MONTH = "2026-07"  # under the regime in force
FIRST_PME_MONTH = "2017-12"
FIRST_PEI_MONTH = "2025-03"
FIRST_101_097_MONTH = "2026-06"

# fmt: off
DEMAND_GWH_DAY = {2006: 136, 2007.5: 141, 2010: 152, 2015: 178, 2020: 197, 2021: 197, 2025.5: 230, 2030: 240}
TRM_COP_USD = {
    2006: 2350, 2007: 2240, 2008.5: 1750, 2009.2: 2450, 2009.8: 1950, 2012.5: 1790, 2014.6: 1900, 2015.7: 3000,
    2016.1: 3300, 2016.5: 2980, 2018.4: 2870, 2019.9: 3350, 2020.3: 3950, 2021: 3500, 2022.3: 3850, 2022.9: 4850,
    2023.9: 3980, 2024.3: 3870, 2024.95: 4400, 2026: 4000,
}
SERIES: dict[str, Anchors] = {
    "fuel_oil": {  # USD a barrel
        2006.45: 50, 2007.1: 43, 2008.5: 100, 2009: 42, 2009.8: 68, 2010.6: 70, 2011.4: 100, 2012.2: 108, 2014.5: 94,
        2015.1: 47, 2016.1: 26, 2017: 46, 2018.8: 72, 2019.9: 54, 2020.3: 30, 2021.5: 66, 2022.4: 100, 2023: 72,
        2024.9: 74, 2026: 70,
    },
    "ipc": {2006.45: 60.5, 2009: 70, 2015: 82.5, 2017: 93.5, 2019: 100, 2021: 105.5, 2022: 112, 2024: 138, 2026: 152},
    "us_ppi": {2006: 146, 2008.4: 152, 2012: 161, 2019.1: 176.8, 2021: 180, 2023: 208, 2024.9: 219, 2026: 225},
    "coal_cpc": {2006: 45, 2020: 70, 2022.8: 125, 2024.45: 100, 2026: 101},
}
# Levies that every generator passes on, the reliability charge itself above all.
LEVIES_COP_KWH: Anchors = {2006: 36, 2014: 42, 2016: 60, 2019: 68, 2022: 85, 2024: 100, 2026: 105}
DEMAND_SEASON = (0.965, 1.0, 1.0, 0.99, 1.0, 0.99, 1.0, 1.015, 1.02, 1.01, 1.01, 1.0)  # January first
RAIN_SEASON = (0.8, 0.7, 0.75, 0.95, 1.2, 1.25, 1.2, 1.05, 1.0, 1.1, 1.15, 0.95)
# fmt: on

DRY_SPELLS = (
    ("2009-09", "2010-04"),
    ("2015-09", "2016-04"),
    ("2023-09", "2024-04"),
    ("2024-09", "2024-12"),
    ("2025-03", "2025-04"),  # these two are invented, so that each later regime opens with something to settle
    ("2026-06", "2026-08"),
    *((f"{year}-09", f"{year + 1}-04") for year in range(2026, 2100, 5)),
)
DRYNESS = {
    month: math.sin(math.pi * position / (len(spell) + 1))
    for spell in (month_range(first, last) for first, last in DRY_SPELLS)
    for position, month in enumerate(spell, start=1)
}


def dryness(month: str) -> float:
    """0 in a calm month, and up to 1 in the middle of a dry spell."""
    return DRYNESS.get(month, 0.0)


def has_scarcity(month: str) -> bool:
    """Whether the month has critical hours, whatever the seed and size. Other months have none."""
    return month in DRYNESS


def rain(month: str) -> float:
    """River flows, as a multiple of their mean."""
    return RAIN_SEASON[first_day(month).month - 1] * (1 - 0.4 * dryness(month))


def on_day(anchors: Anchors, day: date) -> float:
    year = day.year + (day.timetuple().tm_yday - 1) / 366
    return float(np.interp(year, list(anchors), list(anchors.values())))


def in_month(anchors: Anchors, month: str) -> float:
    return on_day(anchors, first_day(month).replace(day=15))


def trm_cop_usd(day: date) -> float:
    ripple = 0.008 * math.sin(day.toordinal() / 9) + 0.003 * math.sin(day.toordinal() / 1.7)
    return round(on_day(TRM_COP_USD, day) * (1 + ripple), 2)


def index_value(series: str, month: str) -> float:
    if series in SERIES:
        is_commodity = series in ("fuel_oil", "coal_cpc")
        ripple = 0.015 * math.sin(first_day(month).toordinal() / 41) if is_commodity else 0
        return round(in_month(SERIES[series], month) * (1 + ripple), 3)
    if series.startswith("com_"):
        upkeep_cop_kwh = {"com_gas": 12, "com_coal": 25, "com_other": 19}[series]
        return round(upkeep_cop_kwh * in_month(SERIES["ipc"], month) / 140, 4)
    if series == "rationing_cost":
        return round(2_800 * in_month(SERIES["ipc"], month) / 140, 2)
    ocv_pe_parts = {"ocv_charge": 0.82, "ocv_fazni": 0.03, "ocv_law99": 0.07, "ocv_agc": 0.1}
    levy_share = {"ocv_thermal": 1.0, "ocv_hydro": 1.04, "ocv_pe": 1.02, **ocv_pe_parts}[series]
    return round(levy_share * in_month(LEVIES_COP_KWH, month), 4)


def daily_demand_kwh(month: str) -> float:
    return 1e6 * in_month(DEMAND_GWH_DAY, month) * DEMAND_SEASON[first_day(month).month - 1]


def monthly_demand_kwh(month: str) -> float:
    return daily_demand_kwh(month) * days_in(month)
