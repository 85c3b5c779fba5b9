"""Dispatch of backing contracts (CREG 071/2006 art. 63 par. 4)."""

from itertools import groupby
from operator import itemgetter
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

OUTCOME = pa.schema(
    {
        "seller_left_kwh": pa.float64(),
        "buyer_left_kwh": pa.float64(),
        "effective_kwh": pa.float64(),
        "limited_by": pa.string(),
    }
)


def dispatch_backing(backing_requests: pa.Table) -> pa.Table:
    """Serves each day's contracts in order of registration, each from what the earlier ones left."""
    called = backing_requests.filter(backing_requests["dispatched"]).sort_by(
        [("date", "ascending"), ("registered_at", "ascending"), ("contract", "ascending")]
    )
    served = [row for _, day in groupby(called.to_pylist(), itemgetter("date")) for row in _dispatch_day(list(day))]

    idle = backing_requests.filter(pc.invert(backing_requests["dispatched"]))
    idle = idle.append_column("effective_kwh", idle["contracted_kwh"])
    schema = pa.schema([*backing_requests.schema, *OUTCOME])
    return pa.concat_tables([pa.Table.from_pylist(served, schema), idle], promote_options="default")


def _dispatch_day(contracts: list[dict[str, Any]]) -> list[dict[str, Any]]:
    # An unregistered seller has no surplus on record; a gap check refuses that month.
    surplus_kwh = {contract["seller"]: contract["surplus_kwh"] or 0.0 for contract in contracts}
    deficit_kwh = {contract["buyer"]: contract["deficit_kwh"] for contract in contracts}
    served = []
    for contract in contracts:
        seller, buyer = contract["seller"], contract["buyer"]
        limits_kwh = {
            "the contract": contract["contracted_kwh"],
            "the buyer's deficit": deficit_kwh[buyer],
            "the seller's surplus": surplus_kwh[seller],
        }
        limited_by, effective_kwh = min(limits_kwh.items(), key=itemgetter(1))
        served.append(
            contract
            | {
                "seller_left_kwh": surplus_kwh[seller],
                "buyer_left_kwh": deficit_kwh[buyer],
                "effective_kwh": effective_kwh,
                "limited_by": limited_by,
            }
        )
        surplus_kwh[seller] -= effective_kwh
        deficit_kwh[buyer] -= effective_kwh
    return served
