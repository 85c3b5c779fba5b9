"""Puts the sample market together, a month at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import pyarrow as pa

from data_contracts import TABLES
from python_assets.errors import InputError
from python_assets.months import add_months, charge_year, parse_month
from python_assets.progress import Progress, no_progress
from python_assets.sample import indices, registry, secondary_market
from python_assets.sample.energy_contracts import contract_tables
from python_assets.sample.fleet import build_fleet
from python_assets.sample.fuel_declarations import declarations_table, may_carry_over
from python_assets.sample.guarantees import guarantee_tables
from python_assets.sample.linked_rules import linked_tables, ndc_commitments_table
from python_assets.sample.operation import operation_tables

DEFAULT_PLANTS = 350
DEFAULT_SEED = 1
FEWEST_PLANTS = 8  # one of each kind that the rules tell apart
MOST_PLANTS = 10_000  # beyond this, one month no longer fits in a laptop's memory
SAMPLE_TABLES = tuple(name for name in TABLES if name != "published")


@dataclass(frozen=True)
class Sample:
    months: tuple[str, ...]
    plants: int
    seed: int

    @classmethod
    def checked(cls, months: Sequence[str], plants: int, seed: int) -> "Sample":
        problems = []
        if not months:
            problems.append("A sample needs at least one month, such as 2024-12.")
        if not FEWEST_PLANTS <= plants <= MOST_PLANTS:
            problems.append(f"A sample cannot have {plants} plants. Choose from {FEWEST_PLANTS} to {MOST_PLANTS}.")
        if seed < 0:
            problems.append(f"The seed cannot be {seed}. Choose a whole number from 0 up.")
        if problems:
            raise InputError(*problems)
        return cls(tuple(sorted({parse_month(month) for month in months})), plants, seed)

    def batches(self, on_month: Progress = no_progress) -> Iterator[tuple[str, pa.Table]]:
        """All the rows, in batches, each with its table's name. `on_month` is called as each month is finished."""
        fleet = build_fleet(self.plants, self.seed)
        yield "plants", registry.plants_table(fleet)
        yield "heat_rates", registry.heat_rates_table(fleet)
        yield "ndc_commitments", ndc_commitments_table(fleet)
        yield "indices", indices.indices_table(self.months)
        yield "exchange_rates", indices.exchange_rates_table(self.months)
        yield "peak_prices", indices.peak_prices_table(self.months)
        yield "target_demand", indices.target_demand_table(self.months)
        for previous, month in zip((None, *self.months), self.months, strict=False):
            if previous not in charge_year(month):
                yield "oef_assignments", registry.assignments_table(fleet, month)
            if may_carry_over(month) and previous != add_months(month, -1):
                yield "fuel_declarations", declarations_table(fleet, add_months(month, -1))
            yield "fuel_declarations", declarations_table(fleet, month)
            yield "oef_sales", secondary_market.oef_sales_table(fleet, month)
            operation = operation_tables(fleet, month)
            yield from operation.items()
            yield "backing_contracts", secondary_market.backing_contracts_table(fleet, month, operation["availability"])
            yield from contract_tables(fleet, month, operation).items()
            yield from linked_tables(fleet, month, operation).items()
            yield from guarantee_tables(fleet, month, operation).items()
            on_month(month)
