"""Inputs of the guarantees. Other months' prices are derived from this month's, so that it needs no other month."""

from datetime import timedelta

import numpy as np
import pyarrow as pa

from python_assets.months import add_months, days_of, first_day
from python_assets.sample.costs import stress_level_cop_kwh
from python_assets.sample.fleet import Fleet
from python_assets.sample.history import FIRST_PME_MONTH, index_value, monthly_demand_kwh
from python_assets.sample.randomness import random_stream
from python_assets.sample.to_arrow import from_rows

LINK = "LINK1"
LINK_KW = 250_000
SATURDAY = 6
LARGEST_RETAILERS = 5


def guarantee_tables(fleet: Fleet, month: str, operation: dict[str, pa.Table]) -> dict[str, pa.Table]:
    if month < FIRST_PME_MONTH:
        return {}
    rng = random_stream(fleet.seed, "guarantees", month)
    spot_cop_kwh = operation["spot_prices"]["cop_kwh"].to_numpy().reshape(-1, 24)
    retailers = list(fleet.retailer_shares.items())[:LARGEST_RETAILERS]
    generators = sorted({plant.agents[0][1] for plant in fleet.plants if plant.kind.firm_factor})[:2]
    prior_prices = {
        "prior_cee_cop_kwh": index_value("ocv_charge", month),
        "prior_pep_cop_kwh": round(0.9 * stress_level_cop_kwh(month), 2),
        "prior_activation_cop_kwh": round(stress_level_cop_kwh(month), 2),
    }
    # Only the month's last week is guaranteed. It usually runs into the next month.
    week = max(day for day in days_of(month) if day.isoweekday() == SATURDAY)
    weeks = [{"date": week, "link": LINK, "hedge_cop": int(rng.integers(20_000_000, 60_000_000))} | prior_prices]
    transfers = [
        {"date": week + timedelta(days=offset), "hour": hour + 1, "link": LINK, "max_kwh": LINK_KW}
        | {"real_kwh": round(LINK_KW * rng.uniform(0, 1)), "prior_spot_cop_kwh": spot_cop_kwh[offset, hour]}
        | {"spot_cop_kwh": spot_cop_kwh[min(week.day + offset, len(spot_cop_kwh)) - 1, hour]}
        for offset, hour in np.ndindex(7, 24)
    ]
    buyers = [{"date": week, "agent": agent, "purchases_cop": round(1e11 * share)} for agent, share in retailers]
    deviations = [
        {"date": week, "agent": agent, "deviated_on": week - timedelta(days=21 - offset)}
        | {"deviation_cop": int(rng.integers(1_000_000, 100_000_000))}
        for agent in generators
        for offset in range(7)
    ]
    positions = [
        {"month": month, "agent": agent, "covers_from": first_day(add_months(month, 2)), "period": "month"}
        | {"commercial_kwh": round(share * monthly_demand_kwh(month)), "contract_sales_kwh": 0}
        | {"contract_purchases_kwh": round(0.8 * share * monthly_demand_kwh(month)), "mean_generation_kwh": 0}
        for agent, share in retailers
    ]
    rows = {
        "import_weeks": weeks,
        "import_transfers": transfers,
        "import_buyers": buyers,
        "import_deviations": deviations,
        "guarantee_positions": positions,
    }
    return {name: from_rows(name, table) for name, table in rows.items()}
