"""Inputs of the linked rules, which depend on the scarcity prices.

Those that change obligations, backing or remuneration come only in dry spells, as they would.
"""

from datetime import date, datetime, time, timedelta
from functools import cache

import holidays
import numpy as np
import pyarrow as pa

from python_assets.months import add_months, days_of, first_day, last_day
from python_assets.sample.fleet import Fleet, Plant
from python_assets.sample.history import (
    FIRST_101_097_MONTH,
    FIRST_PEI_MONTH,
    FIRST_PME_MONTH,
    daily_demand_kwh,
    has_scarcity,
)
from python_assets.sample.randomness import Floats, random_stream
from python_assets.sample.registry import yearly_obligations
from python_assets.sample.secondary_market import within_availability
from python_assets.sample.to_arrow import from_grid, from_rows

MOST_COMMITTED = 12
PLANTS_PER_STORING_PLANT = 8
SITES: tuple[dict[str, object], ...] = (
    {"kind": "cogenerator"},
    {"baseline_kwh": 6_000},
    {"connection_kw": 25_000, "capacity_kw": 20_000},
)
DAY_TYPE_LOADS = {"ordinary": 1.03, "saturday": 0.97, "holiday": 0.9}


def ndc_commitments_table(fleet: Fleet) -> pa.Table:
    small = [plant for plant in fleet.plants if not plant.kind.central][:MOST_COMMITTED]
    return from_rows(
        "ndc_commitments",
        (
            {"plant": plant.code, "valid_from": plant.enters_on, "enficc_kwh": round(0.5 * 24 * plant.capacity_kw)}
            for plant in small
        ),
    )


def linked_tables(fleet: Fleet, month: str, operation: dict[str, pa.Table]) -> dict[str, pa.Table]:
    rng = random_stream(fleet.seed, "linked rules", month)
    spot_cop_kwh, demand_kwh, rationed_kwh = (
        operation[name].column(2).to_numpy().reshape(-1, 24) for name in ("spot_prices", "demand", "rationing")
    )
    retailers, weights = list(fleet.retailer_shares), np.array(list(fleet.retailer_shares.values()))
    cut_kwh = rationed_kwh.sum(axis=1)[:, None] * weights
    obliged = yearly_obligations(fleet, month)
    tables = {
        "retailer_demand": from_grid(
            "retailer_demand", month, demand_kwh.sum(axis=1)[:, None] * weights, codes=retailers
        ),
        "retailer_rationing": from_grid("retailer_rationing", month, cut_kwh, codes=retailers, keep=cut_kwh > 0),
        "prior_demand": prior_demand(month),
        "test_runs": availability_trials(month, [plant for plant, _ in obliged if plant.mbtu_mwh], rng),
    }
    if month >= FIRST_PME_MONTH:
        predispatch_cop_kwh = spot_cop_kwh * rng.uniform(0.95, 1.25, spot_cop_kwh.shape)
        tables["predispatch_prices"] = from_grid("predispatch_prices", month, predispatch_cop_kwh)
    if has_scarcity(month):
        offered = last_resort_contracts(fleet, month, *obliged[-1])
        tables["last_resort_contracts"] = within_availability(offered, "asset", fleet, month, operation["availability"])
        if month >= FIRST_PME_MONTH:
            tables |= peak_hour_tables(month, spot_cop_kwh, retailers, [plant for plant, _ in obliged], rng)
        if month >= FIRST_PEI_MONTH:
            # Under 101 097 enough is stored to leave some demand uncovered, which retailers then bear.
            storing = obliged[: 1 if month < FIRST_101_097_MONTH else 1 + len(obliged) // PLANTS_PER_STORING_PLANT]
            stored_kwh = np.outer(rng.uniform(0.1, 1.3, len(spot_cop_kwh)), [kwh_year / 365 for _, kwh_year in storing])
            codes = [plant.code for plant, _ in storing]
            tables["stored_energy"] = from_grid("stored_energy", month, stored_kwh, codes=codes)
    return tables


@cache
def colombian_holidays(year: int) -> frozenset[date]:
    return frozenset(holidays.country_holidays("CO", years=year))


def prior_demand(month: str) -> pa.Table:
    prior = add_months(month, -1)
    totals_kwh = dict.fromkeys(DAY_TYPE_LOADS, 0)
    for day in days_of(prior):
        is_holiday = day.isoweekday() == 7 or day in colombian_holidays(day.year)
        day_type = "holiday" if is_holiday else "saturday" if day.isoweekday() == 6 else "ordinary"
        totals_kwh[day_type] += round(DAY_TYPE_LOADS[day_type] * daily_demand_kwh(prior))
    return from_rows("prior_demand", [{"month": month} | {f"{name}_kwh": kwh for name, kwh in totals_kwh.items()}])


def availability_trials(month: str, thermal: list[Plant], rng: np.random.Generator) -> pa.Table:
    """One plant is tested. In a dry spell it fails, and passes too late to keep its pay."""
    plant = thermal[int(rng.integers(len(thermal)))]
    delivered_by_day = {10: 0.8, 15: 1.0} if has_scarcity(month) else {10: 0.98}
    return from_rows(
        "test_runs",
        (
            {
                "date": first_day(month).replace(day=day),
                "hour": 9,
                "plant": plant.code,
                "target_kwh": 4 * plant.capacity_kw,
                "generated_kwh": round(4 * plant.capacity_kw * share),
                "last_generated_on": first_day(month).replace(day=7),
            }
            for day, share in delivered_by_day.items()
        ),
    )


def last_resort_contracts(fleet: Fleet, month: str, buyer: Plant, kwh_year: float) -> pa.Table:
    """The import link, being the one central plant that never holds OEF, stands in for a last-resort asset."""
    return from_rows(
        "last_resort_contracts",
        (
            {
                "contract": f"G{month}-{asset.code}",
                "asset": asset.code,
                "buyer": buyer.code,
                "valid_from": first_day(month),
                "valid_to": last_day(month),
                "kwh_day": round(0.05 * kwh_year / 365),
                "registered_at": datetime.combine(first_day(month), time()) - timedelta(days=20),
            }
            for asset in fleet.in_service(month)
            if asset.kind.technology == "import"
        ),
    )


def peak_hour_tables(
    month: str, spot_cop_kwh: Floats, retailers: list[str], obliged: list[Plant], rng: np.random.Generator
) -> dict[str, pa.Table]:
    """Bids, self-supply and reconciliation costs, for each day's dearest hour."""
    bids, sites, costs = [], [], []
    for day, prices_cop_kwh in zip(days_of(month), spot_cop_kwh, strict=True):
        when, peak_cop_kwh = {"date": day, "hour": int(prices_cop_kwh.argmax()) + 1}, float(prices_cop_kwh.max())
        for number, agent in enumerate(retailers[: len(SITES)], start=1):
            offered_kwh, drawn_kwh, forecast_kwh = rng.integers(2_000, 20_000, 3).tolist()
            bids.append(
                when
                | {"agent": agent, "bus": f"BUS{number}", "offer_cop_kwh": round(peak_cop_kwh * rng.uniform(0.1, 0.5))}
                | {"offered_kwh": offered_kwh, "forecast_kwh": 2 * forecast_kwh, "disconnected_kwh": 500}
                | {"limited_kwh": 0, "rationed_kwh": 0, "unserved_kwh": 0}
            )
            site = {"site": f"S{number:03d}", "agent": agent, "kind": "self_generator", "drawn_kwh": drawn_kwh}
            sites.append(when | site | SITES[number - 1])
        for plant in obliged[:: max(1, len(obliged) // 6)]:
            positive, offer = (peak_cop_kwh * rng.uniform(0.3, 0.95, 2)).round().tolist()
            prices = {"positive_cop_kwh": positive, "offer_cop_kwh": offer}
            costs.append(when | {"plant": plant.code, "tie_kwh": round(0.01 * plant.capacity_kw)} | prices)
    offers_cop_kwh = (spot_cop_kwh * share for share in (0.97, 0.99, 1.0))
    return {
        "demand_response_bids": from_rows("demand_response_bids", bids),
        "self_supply": from_rows("self_supply", sites),
        "reconciliation_costs": from_rows("reconciliation_costs", costs),
        "marginal_offers": from_grid("marginal_offers", month, *offers_cop_kwh),
    }
