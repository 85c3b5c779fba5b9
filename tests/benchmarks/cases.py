"""The work that is timed, and the target of each piece of it."""

import shutil
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path

from data_contracts import market_tables, operation_tables, registry_tables
from python_assets.months import parse_months
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from tests.benchmarks.measuring import Cost, measure, typical
from tests.properties import crafted as bombs
from tests.support.servers import CXC

ROUNDS = 5  # of whatever is compared with the peer
REPEATS = 3  # of the commands that only read
REAL_PLANTS = 350
SCARCITY_MONTH, FIVE_YEARS = "2024-10", "2021-01..2025-12"
# The inputs of the settlement proper, which are all that the peer reads.
CORE_TABLES = {table.name for module in (market_tables, operation_tables, registry_tables) for table in module.TABLES}
CORE_TABLES |= {"retailer_demand"}


@dataclass(frozen=True)
class Row:
    work: str
    cost: Cost | None
    target: str = ""
    met: bool | None = None
    remark: str = ""


class Market:
    """A sample market in files. Each step is measured when it is first needed."""

    def __init__(
        self,
        scratch: Path,
        months: str,
        plants: int = REAL_PLANTS,
        repeats: int = 1,
        linked: bool = False,
        peer: Sequence[str] = (),
    ) -> None:
        self.months, self.repeats, self.peer, self.folder = months, repeats, peer, Path(tempfile.mkdtemp(dir=scratch))
        self.files, self.workspace = self.folder / "files", self.folder / "workspace"
        measure(CXC, "sample", months, "--plants", plants, "--out", self.files)
        for path in self.files.glob("*.csv"):
            if not linked and path.stem not in CORE_TABLES:
                path.unlink()

    def cxc(self, *arguments: object) -> Cost:
        return measure(CXC, *arguments, "--workspace", self.workspace)

    def repeated(self, *arguments: object) -> Cost:
        return typical([self.cxc(*arguments) for _ in range(REPEATS)])

    @cached_property
    def rounds(self) -> dict[str, list[Cost]]:
        """A first load, a first run and the peer take turns, so that a busy spell of the machine slows them alike."""
        costs, months = defaultdict(list), parse_months(self.months)
        for turn in range(self.repeats):
            # Not in place of the last one: ext4 is slow to make files just after thousands were deleted.
            self.workspace = self.folder / f"workspace-{turn}"
            costs["load"].append(self.cxc("load", self.files))
            costs["run"].append(self.cxc("run", self.months))
            if self.peer:
                costs["peer"].append(measure(*self.peer, self.files, months[0], months[-1], self.folder / "peer"))
        return costs

    @property
    def load(self) -> Cost:
        return typical(self.rounds["load"])

    @property
    def run(self) -> Cost:
        return typical(self.rounds["run"])

    @cached_property
    def whole(self) -> Cost:
        return self.load + self.run

    @cached_property
    def rows(self) -> int:
        self.load  # noqa: B018
        pieces = latest_load(Workspace.open(self.workspace)).pieces
        return sum(piece.rows for table in pieces.values() for piece in table.values())

    def bare_read(self) -> Cost:
        with tempfile.TemporaryDirectory(dir=self.folder) as out:
            return measure(sys.executable, Path(__file__).with_name("bare_read.py"), self.files, out)


@dataclass
class Bench:
    scratch: Path
    peer: Sequence[str]

    @cached_property
    def one(self) -> Market:
        return Market(self.scratch, SCARCITY_MONTH, repeats=ROUNDS, peer=self.peer)

    @cached_property
    def sixty(self) -> Market:
        return Market(self.scratch, FIVE_YEARS, repeats=ROUNDS, peer=self.peer)


def month(bench: Bench) -> Iterator[Row]:
    one = bench.one
    yield from _against_the_peer("One month", one, 5)
    yield _nothing_changed("One month", one, one)
    usage = typical([measure(CXC, "--help") for _ in range(REPEATS)])
    yield Row("`cxc --help`", usage, "0.4 s", usage.wall_s <= 0.4)


def sixty(bench: Bench) -> Iterator[Row]:
    market = bench.sixty
    yield Row("60 months: DuckDB's bare reading", market.bare_read())
    yield from _against_the_peer("60 months", market, 1.5)
    loaded_mb, kept_mb = _size_mb(market.files), _size_mb(market.workspace)
    remark = f"{kept_mb / loaded_mb:.2f} times: {kept_mb:.0f} MB for {loaded_mb:.0f} MB"
    yield Row("60 months: the workspace", None, "0.7 times the files loaded", kept_mb <= 0.7 * loaded_mb, remark)
    yield _times("60 months: the same load again", market.cxc("load", market.files), 0.2, "the first", market.load)
    yield _nothing_changed("60 months", market, bench.one)
    for label, cost in (
        ("`cxc show` of one month", market.repeated("show", "agent_statements", SCARCITY_MONTH)),
        ("`cxc status`", market.repeated("status")),
    ):
        yield Row(f"60 months: {label}", cost, "1 s", cost.wall_s <= 1)


def linked(bench: Bench) -> Iterator[Row]:
    market = Market(bench.scratch, FIVE_YEARS, linked=True)
    remark = f"{market.load.wall_s:.1f} + {market.run.wall_s:.1f} s"
    yield Row("60 months with the linked rules: load and run", market.whole, remark=remark)
    shutil.rmtree(market.folder)


def history(bench: Bench) -> Iterator[Row]:
    yield from _growth("240 months", Market(bench.scratch, "2006-12..2026-11"), "60 months", bench.sixty)


def plants(bench: Bench) -> Iterator[Row]:
    months = "2024-09..2024-11"
    small, large = Market(bench.scratch, months), Market(bench.scratch, months, 10 * REAL_PLANTS)
    yield Row("3 months: load", small.load)
    yield Row("3 months: run", small.run)
    yield from _growth("3 months, ten times the plants", large, "3 months", small)


def crafted(bench: Bench) -> Iterator[Row]:
    files = {name: partial(make, bombs.TIMES_FOR_THE_REAL_LIMITS) for name, (make, _) in bombs.STOPPED_LATE.items()}
    files |= {name: make for name, (make, _) in bombs.STOPPED_EARLY.items()}
    files |= {
        "empty cells.parquet": partial(bombs.empty_cells, 40),
        "counted dates.parquet": partial(bombs.counted_dates, 40),
        "one day repeated.csv.gz": partial(bombs.hours_across, 1_000_000),
    }
    costs = {}
    for name, make in files.items():
        (path := bench.scratch / name).write_bytes(make())
        load = (CXC, "load", path, "--table", "demand", "--workspace", bench.scratch / "crafted")
        costs[f"{name}, {path.stat().st_size / 1000:,.0f} kB"] = measure(*load, statuses=(0, 2))
    for label, size, most, unit in (("slowest", "wall_s", 15, "s"), ("largest", "peak_mb", 2000, "MB")):
        name = max(costs, key=lambda name: getattr(costs[name], size))
        is_met = getattr(costs[name], size) < most
        yield Row(f"The {label} load of {len(costs)} crafted files", costs[name], f"{most:,} {unit}", is_met, name)


def _against_the_peer(label: str, market: Market, most: float) -> Iterator[Row]:
    yield Row(f"{label}: load", market.load, remark=f"{market.rows:,} rows")
    yield Row(f"{label}: run", market.run)
    if not market.peer:
        yield Row(f"{label}: load and run", market.whole, f"{most} times the peer", remark="no peer was given")
        return
    yield Row(f"{label}: the peer", peer := typical(market.rounds["peer"]))
    yield _times(f"{label}: load and run", market.whole, most, "the peer", peer)


def _size_mb(folder: Path) -> float:
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file()) / 1e6


def _nothing_changed(label: str, market: Market, one: Market) -> Row:
    first_s, cost = one.run.wall_s, market.repeated("run", market.months)
    met = cost.wall_s <= min(2, first_s / 4)
    remark = f"{cost.wall_s / first_s:.2f} of one month"
    return Row(f"{label}: run with nothing changed", cost, "2 s, and a quarter of one month", met, remark)


def _times(work: str, cost: Cost, most: float, other: str, other_cost: Cost) -> Row:
    ratio = cost.wall_s / other_cost.wall_s
    return Row(work, cost, f"{most} times {other}", ratio <= most, f"{ratio:.2f} times")


def _growth(label: str, large: Market, other: str, small: Market) -> Iterator[Row]:
    rows = large.rows / small.rows
    for step, cost, before in (("load", large.load, small.load), ("run", large.run, small.run)):
        time = cost.wall_s / before.wall_s
        remark = f"{time:.1f} times the time of {other}, for {rows:.1f} times the rows"
        is_met = time <= rows and cost.peak_mb < 4000
        yield Row(f"{label}: {step}", cost, "grows no faster than the rows; 4 GB", is_met, remark)
    shutil.rmtree(large.folder)


CASES = {case.__name__: case for case in (month, sixty, linked, history, plants, crafted)}
