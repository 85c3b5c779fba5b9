"""Runs the system for a month, and gives the daily and hourly tables."""

import numpy as np
import pyarrow as pa

from python_assets.sample import supply
from python_assets.sample.costs import calm_ceiling_cop_kwh, stress_level_cop_kwh
from python_assets.sample.demand import month_demand
from python_assets.sample.dispatch import merit_order
from python_assets.sample.fleet import Fleet
from python_assets.sample.history import FIRST_PME_MONTH, has_scarcity
from python_assets.sample.randomness import Floats, random_stream, shares
from python_assets.sample.registry import thermal_obligations
from python_assets.sample.to_arrow import from_grid

SPOT_SHARE_OF_DEMAND = 0.22  # retailers buy the rest under contract
RESPONDING_RETAILERS = 3


def operation_tables(fleet: Fleet, month: str) -> dict[str, pa.Table]:
    rng = random_stream(fleet.seed, "operation", month)
    plants = fleet.in_service(month)
    codes = [plant.code for plant in plants]
    is_central = np.array([plant.kind.central for plant in plants])

    available_kw = supply.availability_kw(plants, month, rng)
    must_run_kw = available_kw * supply.must_run_share(plants, month, rng)
    water_cop_kwh = supply.water_value_cop_kwh(month, rng)
    offers_cop_kwh = supply.offers_cop_kwh(plants, month, water_cop_kwh, rng)

    stress = water_cop_kwh / stress_level_cop_kwh(month)
    demand = month_demand(month, stress, rng)
    ddv, disconnected_kwh_day = disconnectable_demand(fleet, month, stress, rng)
    served_kwh = demand.wanted_kwh - demand.response_kwh - demand.rationed_kwh - disconnected_kwh_day[:, None] / 24

    # Ideal generation served exports too until the regime changed.
    ideal_load_kwh = served_kwh + demand.exports_kwh * (month < FIRST_PME_MONTH)
    ideal = merit_order(ideal_load_kwh, offers_cop_kwh, must_run_kw, available_kw)
    # The grid's limits make the real dispatch depart from the merit order.
    congestion = rng.lognormal(0, 0.12, offers_cop_kwh.shape)
    real = merit_order(served_kwh + demand.exports_kwh, offers_cop_kwh * congestion, must_run_kw, available_kw)
    ideal_kwh, real_kwh = ideal.generation_kwh.round(2), real.generation_kwh.round(2)
    spot_cop_kwh = np.minimum(ideal.marginal_cop_kwh, np.inf if has_scarcity(month) else calm_ceiling_cop_kwh(month))

    ndc_sales_kwh = real_kwh.sum(axis=1) * ~is_central * rng.uniform(0.2, 0.9, len(plants))
    return {
        "spot_prices": from_grid("spot_prices", month, spot_cop_kwh),
        "demand": from_grid("demand", month, served_kwh),
        "exports": from_grid("exports", month, demand.exports_kwh),
        "rationing": from_grid("rationing", month, demand.rationed_kwh),
        # Idle plants are left out, as XM leaves them out.
        "ideal_generation": from_grid("ideal_generation", month, ideal_kwh, codes=codes, keep=ideal_kwh > 0),
        "real_generation": from_grid("real_generation", month, real_kwh, codes=codes, keep=real_kwh > 0),
        "availability": from_grid(
            "availability", month, available_kw, codes=codes, keep=np.broadcast_to(is_central, available_kw.shape)
        ),
        "spot_purchases": spot_purchases(fleet, month, served_kwh, rng),
        "demand_response": demand_response(fleet, month, demand.response_kwh, spot_cop_kwh, rng),
        "ddv": ddv,
        "ndc_spot_sales": from_grid("ndc_spot_sales", month, ndc_sales_kwh, codes=codes, keep=ndc_sales_kwh > 0),
    }


def disconnectable_demand(
    fleet: Fleet, month: str, stress: Floats, rng: np.random.Generator
) -> tuple[pa.Table, Floats]:
    """The table, and the kWh disconnected on each day."""
    backed = thermal_obligations(fleet, month)[::5]
    contracted_kwh = np.tile([round(0.04 * kwh_year / 365) for _, kwh_year in backed], (len(stress), 1)).astype(float)
    verified_kwh = contracted_kwh * (stress > 1.2)[:, None] * rng.uniform(0.7, 1.0, contracted_kwh.shape)
    table = from_grid("ddv", month, contracted_kwh, verified_kwh, codes=[plant.code for plant, _ in backed])
    return table, verified_kwh.sum(axis=1)


def spot_purchases(fleet: Fleet, month: str, served_kwh: Floats, rng: np.random.Generator) -> pa.Table:
    count = len(fleet.retailer_shares)
    exposure = shares(np.array(list(fleet.retailer_shares.values())) * rng.uniform(0.4, 1.6, count))
    bought_kwh = SPOT_SHARE_OF_DEMAND * served_kwh[..., None] * exposure
    bought_kwh *= rng.uniform(0.85, 1.15, bought_kwh.shape)
    return from_grid("spot_purchases", month, bought_kwh, codes=list(fleet.retailer_shares))


def demand_response(
    fleet: Fleet, month: str, response_kwh: Floats, spot_cop_kwh: Floats, rng: np.random.Generator
) -> pa.Table:
    retailers = list(fleet.retailer_shares)[:RESPONDING_RETAILERS]
    verified_kwh = response_kwh[..., None] * shares(np.array([fleet.retailer_shares[code] for code in retailers]))
    # One offer a day, low enough to have been called in each of its hours.
    called_cop_kwh = np.where(response_kwh > 0, spot_cop_kwh, spot_cop_kwh.max()).min(axis=1)
    offers_cop_kwh = called_cop_kwh[:, None, None] * rng.uniform(0.7, 0.9, (len(spot_cop_kwh), 1, len(retailers)))
    hourly_offers_cop_kwh = np.broadcast_to(offers_cop_kwh, verified_kwh.shape)
    return from_grid(
        "demand_response", month, verified_kwh, hourly_offers_cop_kwh, codes=retailers, keep=verified_kwh > 0
    )
