"""An invented plant with guide curves, a run-of-river plant below it, and a chain with a pump."""

import math
import random

from python_assets.months import first_day, month_range
from python_assets.studies.model import Example
from python_assets.studies.row_helpers import Row, rows_of

MEAN_M3_S = {"RIO ALTO": 60, "RIO BAJO": 15, "RIO LAGO": 12, "RIO VALLE": 20}
DRY_YEAR_SHARE = 0.2


def invented_inflows(rivers: dict[str, int], first_year: int, years: int) -> list[Row]:
    """Two wet seasons a year, and now and then a dry year. Uses only `random()`, which no Python version changes."""
    draw = random.Random(first_year).random
    wetness = [0.6 if draw() < DRY_YEAR_SHARE else 0.85 + 0.4 * draw() for _ in range(years)]
    return [
        {
            "date": first_day(month),
            "river": river,
            "m3_s": round(
                mean * wetness[index // 12] * (1 + 0.45 * math.cos(index * math.pi / 3)) * (0.8 + 0.4 * draw()), 2
            ),
        }
        for river, mean in rivers.items()
        for index, month in enumerate(month_range(f"{first_year}-05", f"{first_year + years}-04"))
    ]


def example() -> Example:
    plants = rows_of(
        "plant rivers capacity_mw ihf mw_per_m3_s min_mm3 max_mm3 min_release_m3_s max_release_m3_s seepage_m3_s "
        "return_share downstream chain pumps_to pump_m3_s pump_mw_per_m3_s",
        ("ALTO", "RIO ALTO", 400, 0.05, 5, 50, 450, 5, None, 0.2, 0.5, "BAJO", None, None, None, None),
        ("BAJO", "RIO BAJO", 150, 0.03, 1.5, 0, 0, None, None, None, None, None, None, None, None, None),
        ("LAGO", "RIO LAGO", None, None, None, 10, 210, None, 40, None, None, "SALTO", "CADENA", None, None, None),
        ("VALLE", "RIO VALLE", 30, 0.04, 1, 0, 40, None, None, None, None, None, "CADENA", "LAGO", 10, 1.2),
        ("SALTO", None, 280, 0.06, 8, 0, 0, None, None, None, None, None, "CADENA", None, None, None),
    )
    limits = rows_of(
        "plant month_of_year min_guide_mm3 max_guide_mm3 withdrawal_m3_s",
        *(("ALTO", month, 80, 400 if month in (5, 10, 11) else None, 1.5) for month in range(1, 13)),
    )
    inflows = invented_inflows(MEAN_M3_S, 2000, 20)
    return Example({"hydro_plants": plants, "inflows": inflows, "monthly_limits": limits})
