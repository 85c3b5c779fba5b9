"""Sizes that a contract allows, but that suggest a wrong unit. These are judgements, not regulation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Usual:
    """A value outside the range draws a warning. Zero never does: it is the same in every unit."""

    table: str
    column: str
    least: float
    most: float
    where: tuple[str, ...] = ()  # a column, then the values of it to which the range applies


@dataclass(frozen=True)
class Total:
    """A column whose daily total is of the size of the system's demand."""

    table: str
    column: str


USUAL = (
    Usual("spot_prices", "cop_kwh", 3, 20_000),
    Usual("oef_assignments", "price_usd_mwh", 1, 100),
    Usual("heat_rates", "mbtu_mwh", 3, 40),
    Usual("fuel_declarations", "supply_cop_mbtu", 500, 2_000_000),
    Usual("exchange_rates", "cop_usd", 500, 20_000),
    Usual("published", "value", 20, 20_000, ("variable", "pe", "pme", "pei", "pep", "peag", "ptb")),
    Usual("published", "value", 0.001, 0.1, ("variable", "pcc")),
    Usual("published", "value", 5, 1_000, ("variable", "cee", "cere")),
    Usual("oef_assignments", "energy_kwh_year", 100_000, 1e11),
)

# Where the figures of Colombia, which uses about 9 GWh an hour, fall when they are written in MWh.
IN_MWH = (
    Usual("demand", "kwh", 3_000, 20_000),
    Usual("target_demand", "target_kwh", 3e6, 15e6),
)

DEMAND = Total("demand", "kwh")
LIKE_DEMAND = (Total("real_generation", "kwh"), Total("ideal_generation", "kwh"), Total("availability", "kw"))
SHARE_OF_DEMAND = (Total("spot_purchases", "kwh"),)  # a third of demand or so, but it may be partial: only a warning

# API XM's unfinished days hold about a sixth of the usual demand. We take it that no holiday falls below this share.
FINISHED_DAY_SHARE = 0.6

# Units differ by 1,000, and honest totals by far less than this.
UNIT_SLIP_RATIO = 300
