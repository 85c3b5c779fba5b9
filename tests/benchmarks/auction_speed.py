"""Times each auction's solver on 200 synthetic offers, 30 of them indivisible and tied at the closing price.

Run it as `python -m tests.benchmarks.auction_speed [--tied N] [--seeds N]`.
"""

import argparse
import time
from datetime import date, datetime, timedelta
from fractions import Fraction
from functools import partial
from random import Random

from python_assets.studies.catalogue import study_kind
from python_assets.studies.examples import example_inputs
from python_assets.studies.model import Example

OFFERS, CLOSING_USD_MWH = 200, 15.0
TERMS = {"assigned_on": date(2024, 2, 15), "price_kind": "PME"}


def blocks(random, tied):
    """The tied blocks come first; every other price is different."""
    steps = random.sample([step for step in range(-7000, 7000) if step], OFFERS - tied)
    prices = [CLOSING_USD_MWH] * tied + [float(15 + Fraction(step, 1000)) for step in steps]
    return [
        {"offer": f"P{i}", "plant": f"P{i}", "price_usd_mwh": price, "kwh_day": random.randint(100_000, 3_000_000)}
        for i, price in enumerate(prices)
    ]


def amid_the_tie(offers, sign=1):
    """The energy of the better offers, and half of the tied ones."""
    better = sum(offer["kwh_day"] for offer in offers if sign * offer["price_usd_mwh"] < sign * CLOSING_USD_MWH)
    return better + sum(offer["kwh_day"] for offer in offers if offer["price_usd_mwh"] == CLOSING_USD_MWH) // 2


def demand(offers):
    target = amid_the_tie(offers)
    curve = {"m1_kwh_day": target - 3_000_000, "target_kwh_day": target, "m2_kwh_day": target + 3_000_000}
    return TERMS | curve | {"ce_usd_mwh": CLOSING_USD_MWH, "year": 2027}


def clock(offers, **parameters):
    rows = [
        offer
        | {"agent": offer["plant"], "category": "new", "exit_usd_mwh": offer["price_usd_mwh"]}
        | {"online_on": date(2027, 1, 1) + timedelta(offer["kwh_day"] % 300)}
        for offer in offers
    ]
    return "clock-auction", Example({"offers": rows}, demand(offers) | parameters)


def sealed(offers, **parameters):
    opened = datetime(2019, 2, 28, 8)
    rows = [
        offer | {"agent": offer["plant"], "category": "new", "submitted_at": opened + timedelta(seconds=number)}
        for number, offer in enumerate(offers)
    ]
    return "sealed-bid-auction", Example({"offers": rows}, demand(offers) | parameters)


def purchase(offers):
    return "reconfiguration-purchase", Example({"offers": offers}, demand(offers))


def sale(offers, objective):
    parameters = {"surplus_kwh_day": amid_the_tie(offers, -1), "year": 2027, "objective": objective}
    return "reconfiguration-sale", Example({"offers": offers}, parameters)


def gpps(offers):
    tables = {
        "offers": [o | {"enficc_kwh_day": o["kwh_day"], "min_kwh_day": o["kwh_day"], "years": 20} for o in offers],
        "quantities": [offer | {"year": 2030} for offer in offers],
        "years": [{"year": 2030, "max_kwh_day": amid_the_tie(offers)}],
    }
    return "gpps-auction", Example(tables, TERMS | {"pmgpps_usd_mwh": 22.0})


CASES = {
    "clock": clock,
    "sealed": sealed,
    "clock, bidder": partial(clock, bidder="P0"),
    "sealed, bidder": partial(sealed, bidder="P0"),
    "purchase": purchase,
    "sale, value": partial(sale, objective="value"),
    "sale, gap": partial(sale, objective="gap"),
    "gpps": gpps,
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tied", type=int, default=30)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--case", choices=CASES, action="append")
    options = parser.parse_args()
    for case in options.case or CASES:
        for seed in range(options.seeds):
            name, example = CASES[case](blocks(Random(seed), options.tied))
            kind = study_kind(name)
            limited = Example(example.tables, {**example.parameters, "time_limit_s": options.time_limit})
            inputs = example_inputs(kind, limited)
            started = time.process_time()
            result = kind.solve(inputs)
            seconds = time.process_time() - started
            price = max(row["paid_usd_mwh"] or 0 for row in result.tables["awards"])
            print(f"{case:14} seed {seed}: {seconds:6.2f} s of CPU, {result.status}, at {price} USD/MWh")


if __name__ == "__main__":
    main()
