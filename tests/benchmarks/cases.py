"""The work that is timed, and the target of each piece of it."""

import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from operator import attrgetter
from pathlib import Path

from python_assets.months import parse_months
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from tests.benchmarks.measuring import Cost, measure, typical
from tests.properties import crafted as bombs
from tests.support.servers import CXC

REPEATS = 3  # of whatever takes only seconds
REAL_PLANTS = 350
SCARCITY_MONTH = "2024-10"


@dataclass(frozen=True)
class Row:
    work: str
    cost: Cost
    target: str = ""
    met: bool | None = None
    remark: str = ""


class Market:
    """A sample market in files. Each step is measured when it is first needed."""

    def __init__(self, scratch: Path, months: str, plants: int = REAL_PLANTS, repeats: int = 1) -> None:
        self.months, self.repeats, self.folder = months, repeats, Path(tempfile.mkdtemp(dir=scratch))
        self.files, self.workspace = self.folder / "files", self.folder / "workspace"
        measure(CXC, "sample", months, "--plants", plants, "--out", self.files)

    def cxc(self, *arguments: object) -> Cost:
        return measure(CXC, *arguments, "--workspace", self.workspace)

    def repeated(self, *arguments: object) -> Cost:
        return typical([self.cxc(*arguments) for _ in range(REPEATS)])

    @cached_property
    def load(self) -> Cost:
        return self.cxc("load", self.files)

    @cached_property
    def run(self) -> Cost:
        """Always a first run: it stores every table, and creates Dagster's records."""
        self.load  # noqa: B018
        costs = []
        for _ in range(self.repeats - 1):
            copy = shutil.copytree(self.workspace, self.folder / "copy")
            costs.append(measure(CXC, "run", self.months, "--workspace", copy))
            shutil.rmtree(copy)
        return typical([*costs, self.cxc("run", self.months)])

    @cached_property
    def whole(self) -> Cost:
        return self.load + self.run

    @cached_property
    def rows(self) -> int:
        self.load  # noqa: B018
        pieces = latest_load(Workspace.open(self.workspace)).pieces
        return sum(piece.rows for table in pieces.values() for piece in table.values())

    def peer(self, command: Sequence[str]) -> Cost:
        months = parse_months(self.months)
        return measure(*command, self.files, months[0], months[-1], self.folder / "peer")

    def bare_read(self) -> Cost:
        with tempfile.TemporaryDirectory(dir=self.folder) as out:
            return measure(sys.executable, Path(__file__).with_name("bare_read.py"), self.files, out)


@dataclass
class Bench:
    scratch: Path
    peer: Sequence[str]

    @cached_property
    def one(self) -> Market:
        return Market(self.scratch, SCARCITY_MONTH, repeats=REPEATS)

    @cached_property
    def sixty(self) -> Market:
        return Market(self.scratch, "2021-01..2025-12")


def month(bench: Bench) -> Iterator[Row]:
    one = bench.one
    yield Row("One month: load", one.load, remark=f"{one.rows:,} rows")
    yield Row("One month: run", one.run, "12 s, 1 GB", one.run.wall_s <= 12 and one.run.peak_mb <= 1000)
    if bench.peer:
        yield Row("One month: the peer", one.peer(bench.peer))
    yield _nothing_changed("One month", one, one)
    usage = typical([measure(CXC, "--help") for _ in range(REPEATS)])
    yield Row("`cxc --help`", usage, "0.4 s", usage.wall_s <= 0.4)


def sixty(bench: Bench) -> Iterator[Row]:
    market = bench.sixty
    yield Row("60 months: DuckDB's bare reading", market.bare_read())
    yield Row("60 months: load", market.load, remark=f"{market.rows:,} rows")
    yield _times("60 months: run", market.run, 4, "one month", bench.one.run)
    if bench.peer:
        peer = market.peer(bench.peer)
        yield Row("60 months: the peer", peer)
        yield _times("60 months: load and run", market.whole, 3, "the peer", peer)
    else:
        yield Row("60 months: load and run", market.whole, "3 times the peer", remark="no peer was given")
    yield _nothing_changed("60 months", market, bench.one)
    for label, cost in (
        ("`cxc show` of one month", market.repeated("show", "agent_statements", SCARCITY_MONTH)),
        ("`cxc status`", market.repeated("status")),
    ):
        yield Row(f"60 months: {label}", cost, "1 s", cost.wall_s <= 1)


def history(bench: Bench) -> Iterator[Row]:
    yield from _growth("240 months", Market(bench.scratch, "2006-12..2026-11"), "60 months", bench.sixty)


def plants(bench: Bench) -> Iterator[Row]:
    months = "2024-09..2024-11"
    small, large = Market(bench.scratch, months), Market(bench.scratch, months, 10 * REAL_PLANTS)
    yield Row("3 months: load", small.load)
    yield Row("3 months: run", small.run)
    yield from _growth("3 months, ten times the plants", large, "3 months", small)


def crafted(bench: Bench) -> Iterator[Row]:
    """The peak is that of the larger of two processes: the load, and its reader."""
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
    for label, size in (("slowest", attrgetter("wall_s")), ("largest", attrgetter("peak_mb"))):
        name = max(costs, key=lambda name: size(costs[name]))
        yield Row(f"The {label} load of {len(costs)} crafted files", costs[name], remark=name)


def _nothing_changed(label: str, market: Market, one: Market) -> Row:
    first_s, cost = one.run.wall_s, market.repeated("run", market.months)
    met = cost.wall_s <= min(2, first_s / 4)
    remark = f"{cost.wall_s / first_s:.2f} of one month"
    return Row(f"{label}: run with nothing changed", cost, "2 s, and a quarter of one month", met, remark)


def _times(work: str, cost: Cost, most: int, other: str, other_cost: Cost) -> Row:
    ratio = cost.wall_s / other_cost.wall_s
    return Row(work, cost, f"{most} times {other}", ratio <= most, f"{ratio:.1f} times")


def _growth(label: str, large: Market, other: str, small: Market) -> Iterator[Row]:
    rows = large.rows / small.rows
    for step, cost, before in (("load", large.load, small.load), ("run", large.run, small.run)):
        time = cost.wall_s / before.wall_s
        remark = f"{time:.1f} times the time of {other}, for {rows:.1f} times the rows"
        is_met = time <= rows and cost.peak_mb < 4000
        yield Row(f"{label}: {step}", cost, "grows no faster than the rows; 4 GB", is_met, remark)
    shutil.rmtree(large.folder)


CASES = {case.__name__: case for case in (month, sixty, history, plants, crafted)}
