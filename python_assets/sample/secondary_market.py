"""The secondary market: backing contracts and sales of obligations, each within one month."""

from datetime import date, datetime, time, timedelta

import numpy as np
import pyarrow as pa

from python_assets.months import days_between, first_day, last_day
from python_assets.sample.fleet import Fleet
from python_assets.sample.history import FIRST_101_097_MONTH, dryness, has_scarcity
from python_assets.sample.randomness import random_stream
from python_assets.sample.registry import thermal_obligations, yearly_obligations
from python_assets.sample.to_arrow import from_rows

OEFV_USD_MWH = 0.6
HEAVIEST_DAY = 1.15  # no day's obligation is above this multiple of the year's mean


def backing_contracts_table(fleet: Fleet, month: str, availability: pa.Table) -> pa.Table:
    rng = random_stream(fleet.seed, "backing", month)
    obliged = yearly_obligations(fleet, month)
    spare_kwh_day = np.array([max(24 * plant.capacity_kw - kwh_year / 365, 1.0) for plant, kwh_year in obliged])
    start, end = first_day(month), last_day(month)
    rows = []
    for number in range(1, round(len(obliged) * (1 + dryness(month))) + 1):
        seller = int(rng.choice(len(obliged), p=spare_kwh_day / spare_kwh_day.sum()))
        buyer, buyer_kwh_year = obliged[(seller + int(rng.integers(1, len(obliged)))) % len(obliged)]
        valid_from = start + timedelta(days=int(rng.integers(0, end.day - 3)))
        notice = timedelta(minutes=int(rng.integers(24 * 60, 10 * 24 * 60)))
        rows.append(
            {
                "contract": f"B{month}-{number:04d}",
                "seller": obliged[seller][0].code,
                "buyer": buyer.code,
                "valid_from": valid_from,
                "valid_to": min(end, valid_from + timedelta(days=int(rng.integers(2, 25)))),
                "kwh_day": round(rng.uniform(0.05, 0.3) * min(buyer_kwh_year / 365, spare_kwh_day[seller])),
                "registered_at": datetime.combine(valid_from, time()) - notice,
            }
        )
    return within_availability(from_rows("backing_contracts", rows), "seller", fleet, month, availability)


def within_availability(contracts: pa.Table, seller: str, fleet: Fleet, month: str, availability: pa.Table) -> pa.Table:
    """CREG 101 097 art. 6: each contract is cut to what its `seller` has to spare on its worst day, or dropped."""
    if month < FIRST_101_097_MONTH:
        return contracts
    owed_kwh = {plant.code: HEAVIEST_DAY * kwh_year / 365 for plant, kwh_year in yearly_obligations(fleet, month)}
    spare_kwh: dict[tuple[str, date], float] = {}
    for day in availability.group_by(["plant", "date"]).aggregate([("kw", "sum")]).to_pylist():
        spare_kwh[day["plant"], day["date"]] = day["kw_sum"] - owed_kwh.get(day["plant"], 0)
    kept = []
    for contract in contracts.to_pylist():
        days = [(contract[seller], day) for day in days_between(contract["valid_from"], contract["valid_to"])]
        kwh_day = int(min(contract["kwh_day"], *(spare_kwh[day] for day in days)))
        if kwh_day > 0:
            kept.append(contract | {"kwh_day": kwh_day})
            spare_kwh |= {day: spare_kwh[day] - kwh_day for day in days}
    return pa.Table.from_pylist(kept, contracts.schema)


def oef_sales_table(fleet: Fleet, month: str) -> pa.Table:
    rng = random_stream(fleet.seed, "oef sales", month)
    thermal = thermal_obligations(fleet, month)
    sellers = [thermal[position] for position in sorted(rng.permutation(len(thermal))[: 1 + len(thermal) // 15])]
    return from_rows(
        "oef_sales",
        (
            {
                "plant": plant.code,
                "valid_from": first_day(month),
                "valid_to": last_day(month),
                "kwh_day": round(rng.uniform(0.03, 0.1) * kwh_year / 365),
                "price_usd_mwh": OEFV_USD_MWH if has_scarcity(month) else None,
            }
            for plant, kwh_year in sellers
        ),
    )
