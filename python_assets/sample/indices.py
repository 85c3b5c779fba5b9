"""Indices, exchange rates and target demand, for the months asked for and those their rules look back to."""

import math
from collections.abc import Sequence

import pyarrow as pa

from data_contracts import TABLES
from python_assets.months import add_months, charge_year, days_of, month_of
from python_assets.sample.costs import stress_level_cop_kwh
from python_assets.sample.history import FIRST_PEI_MONTH, SERIES, dryness, index_value, monthly_demand_kwh, trm_cop_usd
from python_assets.sample.registry import AUCTIONS
from python_assets.sample.to_arrow import from_rows

BASE_MONTHS = {"fuel_oil": "2006-06", "ipc": "2006-06", "coal_cpc": "2024-06"}
LONGEST_LAG_MONTHS = 2
TARGET_MARGIN = 1.015


def indices_table(months: Sequence[str]) -> pa.Table:
    wanted = set(BASE_MONTHS.items())
    for month in months:
        for series in TABLES["indices"].column("series").choices:
            lags = range(LONGEST_LAG_MONTHS + 1) if series in SERIES else [0]
            wanted |= {(series, add_months(month, -lag)) for lag in lags}
        wanted.add(("us_ppi", add_months(charge_year(month)[0], -1)))
        wanted |= {("us_ppi", month_of(auction.held_on)) for auction in AUCTIONS if auction.first_month <= month}
    return from_rows(
        "indices",
        ({"series": series, "month": month, "value": index_value(series, month)} for series, month in sorted(wanted)),
    )


def exchange_rates_table(months: Sequence[str]) -> pa.Table:
    covered = sorted({add_months(month, -lag) for month in months for lag in (0, 1)})
    days = (day for month in covered for day in days_of(month))
    return from_rows("exchange_rates", ({"date": day, "cop_usd": trm_cop_usd(day)} for day in days))


def peak_prices_table(months: Sequence[str]) -> pa.Table:
    """PBP rises and falls with the dry spells. It is not taken from the dispatch, which knows only its own month."""
    covered = sorted({add_months(month, -lag) for month in months if month >= FIRST_PEI_MONTH for lag in (0, 1)})
    return from_rows(
        "peak_prices",
        (
            {"date": day, "pbp_cop_kwh": round(level_cop_kwh * (1 + 0.3 * math.sin(day.toordinal() / 4)), 2)}
            for month in covered
            for level_cop_kwh in [stress_level_cop_kwh(month) * (0.4 + 0.7 * dryness(month))]
            for day in days_of(month)
        ),
    )


def target_demand_table(months: Sequence[str]) -> pa.Table:
    return from_rows(
        "target_demand",
        (
            {
                "month": month,
                "target_kwh": round(TARGET_MARGIN * monthly_demand_kwh(month)),
                "projected_kwh": round(monthly_demand_kwh(month)),
            }
            for month in sorted({other for month in months for other in charge_year(month)})
        ),
    )
