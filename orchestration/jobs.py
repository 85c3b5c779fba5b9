"""The jobs that settle months, and a request in the terms that Dagster takes it."""

from dataclasses import asdict
from typing import Any

import dagster as dg

from orchestration.assets.settlement import SETTLEMENT_OP, SettlementConfig
from orchestration.names import UNPREFIXED, Names
from python_assets.engine.plan import Request
from python_assets.rules import Rules

SETTLE_JOB = "settle"
PRICES_JOB = "prices"
PRICES = ("scarcity_prices", "pep", "cee")  # what is published before a month begins


def settlement_jobs(rules: Rules, names: Names) -> list[Any]:
    return [
        dg.define_asset_job(
            names.of(PRICES_JOB),
            _needed_assets(rules, PRICES, names),
            description="Before the month: the scarcity prices, PEP and CEE. It needs no hourly data.",
        ),
        dg.define_asset_job(
            names.of(SETTLE_JOB),
            [names.key(model.name) for model in rules.results],
            description="After the month: every result table of the chosen months.",
        ),
    ]


def selected_assets(rules: Rules, request: Request, names: Names = UNPREFIXED) -> list[dg.AssetKey] | None:
    return _needed_assets(rules, tuple(request.select), names) or None


def run_tags(request: Request) -> dict[str, str]:
    """`request.months` must be consecutive."""
    return {
        "dagster/asset_partition_range_start": request.months[0],
        "dagster/asset_partition_range_end": request.months[-1],
    }


def run_config(request: Request, names: Names = UNPREFIXED) -> dict[str, Any]:
    options = {name: value for name, value in asdict(request.options).items() if name in SettlementConfig.model_fields}
    config = {"force": request.force, "tables": list(request.select), **options}
    return {"ops": {names.of(SETTLEMENT_OP): {"config": config}}}


def _needed_assets(rules: Rules, tables: tuple[str, ...], names: Names) -> list[dg.AssetKey]:
    return [names.key(name) for name in rules.needed_for(tables) if rules.models[name].result]
