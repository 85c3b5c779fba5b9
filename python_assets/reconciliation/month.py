"""One month's figures, ours and XM's, by the place that each belongs to."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from data_contracts import TABLES
from python_assets.months import first_day
from python_assets.quantities import as_typed
from python_assets.reconciliation.figures import Figure
from python_assets.results.stored_inputs import rows_in_force
from python_assets.results.view import read_table
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load
from python_assets.workspace.revisions import Revision

SCARCITY_PRICES = ("pe", "pme", "pei")
SAME_PRICE_COP_KWH = Decimal("1e-9")  # prices are rounded to 1e-10 at each step


class Place(NamedTuple):
    day: date
    hour: int | None
    key: str | None


class Ours(NamedTuple):
    value: Decimal
    is_xms: bool  # taken from XM, or the repeat of a figure that was


class Published(NamedTuple):
    value: Decimal
    version: str | None


@dataclass(frozen=True)
class MonthFigures:
    workspace: Workspace
    load: Load  # the latest: XM's figures may be loaded after the run
    revision: Revision

    def ours(self, figure: Figure) -> dict[Place, Ours]:
        found = {}
        for row in self._result(figure.table):
            if row[figure.column] is not None:
                place = Place(row.get("date", self._first_day), row.get("hour"), row.get(figure.key_column))
                value = as_typed(row[figure.column])
                is_repeat = figure.may_repeat_a_price and _is_among(value, self._prices_from_xm(place))
                found[place] = Ours(value, _is_taken_from_xm(row) or is_repeat)
        return found

    def published(self, figure: Figure) -> dict[Place, Published]:
        return self._published[figure.variable]

    def is_outside_the_charge(self, figure: Figure, place: Place, value: Decimal) -> bool:
        """XM also lists zeros and non-central plants' generation. A PTB equal to the spot price moves no money."""
        if place.hour:
            spot = self._spot_prices.get(place)
            return value == 0 or (spot is not None and abs(value - spot) <= figure.tolerance(value, Decimal(0)))
        return value == 0 or place.key in self._non_central_plants

    def _prices_from_xm(self, place: Place) -> Iterator[Decimal]:
        yield from self._scarcity_prices_from_xm
        if place.hour and place in self._spot_prices:
            yield self._spot_prices[place]

    @cached_property
    def _first_day(self) -> date:
        return first_day(self.revision.month)

    @cached_property
    def _published(self) -> dict[str, dict[Place, Published]]:
        found: dict[str, dict[Place, Published]] = defaultdict(dict)
        for row in self._input("published"):
            place = Place(row["date"], row["hour"], row["key"])
            found[row["variable"]][place] = Published(as_typed(row["value"]), row["version"])
        return found

    @cached_property
    def _scarcity_prices_from_xm(self) -> list[Decimal]:
        rows = [(name, row) for name in SCARCITY_PRICES for row in self._result(name)]
        return [as_typed(row[f"{name}_cop_kwh"]) for name, row in rows if _is_taken_from_xm(row)]

    @cached_property
    def _spot_prices(self) -> dict[Place, Decimal]:
        rows = [row for row in self._input("spot_prices") if row["cop_kwh"] is not None]
        return {Place(row["date"], row["hour"], None): as_typed(row["cop_kwh"]) for row in rows}

    @cached_property
    def _non_central_plants(self) -> set[str]:
        return {row["plant"] for row in self._result("month_plants") if not row["is_central"]}

    def _result(self, table: str) -> list[dict[str, Any]]:
        return read_table(self.workspace, self.revision, table).to_pylist() if table in self.revision.tables else []

    def _input(self, name: str) -> list[dict[str, Any]]:
        """In the settlement versions that the run was allowed."""
        piece = self.load.piece(TABLES[name], self.revision.month)
        return rows_in_force(self.workspace, TABLES[name], piece, self.revision.options.up_to_version).to_pylist()


def _is_taken_from_xm(row: dict[str, Any]) -> bool:
    """PE's floor was read off XM's series, so a PE that rests on it is XM's too."""
    floor = row.get("pe_floor_cop_kwh")
    return row.get("source") == "published" or (floor is not None and row["pe_cop_kwh"] == floor)


def _is_among(value: Decimal, prices: Iterator[Decimal]) -> bool:
    return any(abs(value - price) <= SAME_PRICE_COP_KWH for price in prices)
