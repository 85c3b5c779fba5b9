"""Energy contracts: generators sell to retailers all that these do not buy in the spot market."""

from collections import defaultdict

import numpy as np
import pyarrow as pa

from python_assets.months import first_day, last_day
from python_assets.sample.fleet import LIQUIDS, Fleet
from python_assets.sample.history import FIRST_101_097_MONTH
from python_assets.sample.operation import SPOT_SHARE_OF_DEMAND
from python_assets.sample.randomness import random_stream, shares
from python_assets.sample.registry import yearly_obligations
from python_assets.sample.to_arrow import from_grid, from_rows

MOST_RESOLD = 0.15  # generators also trade among themselves, up to this share of their net sales


def contract_tables(fleet: Fleet, month: str, operation: dict[str, pa.Table]) -> dict[str, pa.Table]:
    if month < FIRST_101_097_MONTH:
        return {}
    rng = random_stream(fleet.seed, "energy contracts", month)
    # Plants that burn liquid fuels are too dear to sell forward.
    serving = [(plant, kwh) for plant, kwh in yearly_obligations(fleet, month) if plant.kind is not LIQUIDS]
    firm_kwh: dict[str, float] = defaultdict(float)
    for plant, kwh_year in serving:
        firm_kwh[plant.agents[-1][1]] += kwh_year
    selling = shares(np.array(list(firm_kwh.values())) * rng.uniform(0.6, 1.4, len(firm_kwh)))
    resold = selling * rng.uniform(0, MOST_RESOLD, len(selling))
    sales = np.concatenate([selling + resold, np.zeros(len(fleet.retailer_shares))])
    purchases = np.concatenate([resold, list(fleet.retailer_shares.values())])

    contracted_kwh = (1 - SPOT_SHARE_OF_DEMAND) * operation["demand"]["kwh"].to_numpy().reshape(-1, 24, 1)
    agents, period = [*firm_kwh, *fleet.retailer_shares], {"valid_from": first_day(month), "valid_to": last_day(month)}
    return {
        "energy_contracts": from_grid(
            "energy_contracts", month, contracted_kwh * sales, contracted_kwh * purchases, codes=agents
        ),
        "contract_plants": from_rows("contract_plants", ({"plant": plant.code} | period for plant, _ in serving)),
    }
