"""One month's figures, ours and XM's, keyed by day, hour and plant or agent so that they can be paired."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property, partial
from operator import itemgetter
from typing import Any, NamedTuple

import pyarrow as pa

from data_contracts import TABLES
from python_assets.months import first_day
from python_assets.quantities import as_typed
from python_assets.reconciliation.figures import Figure
from python_assets.reconciliation.precision import (
    FOUR_DECIMALS,
    SINGLE_PRECISION_SHARE,
    is_single_precision,
    rounding_of,
)
from python_assets.results.stored_inputs import rows_in_force
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load
from python_assets.workspace.revisions import ESTIMATED, Revision, read_table

SCARCITY_PRICES = ("pe", "pme", "pei", "pep")
SAME_PRICE_COP_KWH = Decimal("1e-9")  # prices are rounded to 1e-10 at each step


class Place(NamedTuple):
    day: date
    hour: int | None
    key: str | None


class Ours(NamedTuple):
    value: Decimal
    is_xms: bool  # taken from XM, or equal to a price that was
    size: Decimal  # of its largest term


class Published(NamedTuple):
    value: Decimal
    version: str | None


@dataclass(frozen=True)
class MonthFigures:
    workspace: Workspace
    load: Load  # the latest: XM's figures may be loaded after the run
    revision: Revision
    read: Callable[[str], pa.Table]  # a table that the revision has, as stored or under another reading

    @classmethod
    def stored(cls, workspace: Workspace, load: Load, revision: Revision) -> "MonthFigures":
        return cls(workspace, load, revision, partial(read_table, workspace, revision))

    def ours(self, figure: Figure) -> dict[Place, Ours]:
        """XM gives DDOEF by agent, so an agent's units are added up."""
        found: dict[Place, Ours] = {}
        for row in self._result(figure.table):
            if row.get(figure.column) is not None and row.get("role", "generator") == "generator":
                place = Place(row.get("date", self._first_day), row.get("hour"), row.get(figure.key_column))
                value = as_typed(row[figure.column])
                size = max(abs(as_typed(row[name])) for name in (figure.column, *figure.size_columns))
                is_repeat = figure.may_repeat_a_price and _is_among(value, self._prices_from_xm(place))
                if other := found.get(place):
                    value, size = value + other.value, size + other.size
                found[place] = Ours(value, is_repeat or _is_taken_from_xm(row, figure.is_term), size)
        return found

    def published(self, figure: Figure) -> dict[Place, Published]:
        return self._published[figure.variable]

    def tolerance(self, figure: Figure, ours: Ours | None, published: Decimal) -> Decimal:
        """The difference that XM's rounding can explain: of this figure, and of XM's terms if ours rests on them."""
        tolerance = rounding_of(figure, published)
        if ours is None or ours.is_xms or not self.revision.from_xm_terms:
            return tolerance
        share = SINGLE_PRECISION_SHARE if self._has_single_precision_terms else Decimal(0)
        if figure.table in ("rrid", "cere"):
            share += self._pcc_rounding_share
        return tolerance + figure.terms_tolerance + share * ours.size

    def is_outside_the_charge(self, figure: Figure, place: Place, value: Decimal) -> bool:
        """Whether we rightly have no row for XM's figure: a zero, a non-central plant, or a PTB at the spot price.

        XM lists non-central plants' generation too, and a PTB equal to the spot price moves no money.
        """
        if place.hour:
            spot = self._spot_prices.get(place)
            return value == 0 or (spot is not None and abs(value - spot) <= rounding_of(figure, value))
        return value == 0 or place.key in self._non_central_plants

    def _prices_from_xm(self, place: Place) -> Iterator[Decimal]:
        yield from self._scarcity_prices_from_xm
        if place.hour and place in self._spot_prices:
            yield self._spot_prices[place]

    @cached_property
    def regime(self) -> str:
        return str(self._result("month_parameters")[0]["regime"])

    @cached_property
    def _first_day(self) -> date:
        return first_day(self.revision.month)

    @cached_property
    def _published(self) -> dict[str, dict[Place, Published]]:
        found: dict[str, dict[Place, Published]] = defaultdict(dict)
        through = self.revision.options.through
        for row in sorted(self._input("published"), key=itemgetter("date")):
            if through and row["date"].isoformat() > through:
                continue
            # XM repeats an agent's price for each day, and the latest counts.
            place = Place(self._first_day if row["variable"] == "peag" else row["date"], row["hour"], row["key"])
            found[row["variable"]][place] = Published(as_typed(row["value"]), row["version"])
        return found

    @cached_property
    def _has_single_precision_terms(self) -> bool:
        return all(is_single_precision(term.value) for term in self._published["oef_daily"].values())

    @cached_property
    def _pcc_rounding_share(self) -> Decimal:
        """The most that PCC's four decimals, in USD/kWh, can move an RRID that was estimated from it."""
        prices = [row["pcc_usd_mwh"] for row in self._result("rrid") if row.get("source") == ESTIMATED]
        lowest = min(filter(None, prices), default=None)
        return round(FOUR_DECIMALS * 1000 / as_typed(lowest), 6) if lowest else Decimal(0)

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
        return self.read(table).to_pylist() if table in self.revision.tables else []

    def _input(self, name: str) -> list[dict[str, Any]]:
        """In the settlement versions that the run was allowed."""
        piece = self.load.piece(TABLES[name], self.revision.month)
        return rows_in_force(self.workspace, TABLES[name], piece, self.revision.options.up_to_version).to_pylist()


def _is_taken_from_xm(row: dict[str, Any], is_term: bool = False) -> bool:
    """PE's floor was read off XM's series, so a PE that rests on it is XM's too. Its terms are still ours."""
    floor = None if is_term else row.get("pe_floor_cop_kwh")
    return row.get("source") == "published" or (floor is not None and row["pe_cop_kwh"] == floor)


def _is_among(value: Decimal, prices: Iterator[Decimal]) -> bool:
    return any(abs(value - price) <= SAME_PRICE_COP_KWH for price in prices)
