"""The combination of indivisible blocks that covers a need with least excess (CREG 071/2006 annex 10 §3.12.2).

Meet in the middle: two tables list every total that their share of the projects can make, and a binary search pairs
them. Projects that fit in neither table are enumerated, with a pairing for each of their combinations.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from python_assets.solvers.auctions.common import Deadline, OutOfTime

TABLE_ROWS = 2**18  # the two tables then hold 36 blocks of unrelated sizes, in some tens of MB


class Block(NamedTuple):
    name: str
    kwh_day: int
    ties: tuple[int, ...]  # tie-breakers: between combinations of equal energy, their sums are compared in order


Project = Sequence[Block]  # at most one of its blocks is taken
Rank = tuple[int, ...]  # the sums of kwh_day and of each tie; the lowest wins


@dataclass(frozen=True)
class Combination:
    blocks: tuple[Block, ...]
    proven: bool


class _Table:
    """The best combination for each total, in order of total."""

    def __init__(self, ties: int) -> None:
        self.ranks = np.zeros((1, 1 + ties), dtype=np.int64)
        self._steps: list[tuple[Project, int, np.ndarray]] = []

    def fits(self, project: Project) -> bool:
        return len(self.ranks) * (len(project) + 1) <= TABLE_ROWS

    def add(self, project: Project) -> None:
        grown = np.concatenate([self.ranks, *(self.ranks + rank_of([block]) for block in project)])
        order = np.lexsort(grown.T[::-1])
        kept = order[np.diff(grown[order, 0], prepend=-1) > 0]
        self._steps.append((project, len(self.ranks), kept.astype(np.int32)))
        self.ranks = grown[kept]

    def blocks(self, row: int) -> tuple[Block, ...]:
        taken = []
        for project, rows_before, kept in reversed(self._steps):
            choice, row = divmod(int(kept[row]), rows_before)
            if choice:
                taken.append(project[choice - 1])
        return tuple(taken)


def least_excess(projects: Sequence[Project], need_kwh_day: int, deadline: Deadline) -> Combination:
    """Least total that is at least the need, then least sum of each tie. The need must be within reach."""
    if need_kwh_day <= 0:
        return Combination((), proven=True)
    ordered = sorted((sorted(project) for project in projects), key=lambda project: (_most(project), project))
    best = _largest_first(ordered, need_kwh_day)
    try:
        left, right, others = _tabulate(ordered, deadline)
        tabled = int(left.ranks[-1, 0] + right.ranks[-1, 0])
        reach = list(accumulate(map(_most, others), initial=tabled))
        pending: list[tuple[int, tuple[Block, ...]]] = [(len(others), ())]
        while pending:
            deadline.check()
            undecided, taken = pending.pop()
            total = rank_of(taken)[0]
            if total + reach[undecided] < need_kwh_day or total > rank_of(best)[0]:
                continue
            if not undecided:
                best = min(best, taken + _pair(left, right, need_kwh_day - total), key=rank_of)
                continue
            # Totals are densest at the middle of the tables' range, so the choice that aims there is tried first.
            aim = need_kwh_day - tabled // 2
            choices = [taken, *((*taken, block) for block in others[undecided - 1])]
            choices.sort(key=lambda choice: -abs(aim - rank_of(choice)[0]))
            pending += [(undecided - 1, choice) for choice in choices]
    except OutOfTime:
        return Combination(best, proven=False)
    return Combination(best, proven=True)


def _most(project: Project) -> int:
    return max(block.kwh_day for block in project)


def rank_of(blocks: Sequence[Block]) -> Rank:
    return tuple(map(sum, zip(*((block.kwh_day, *block.ties) for block in blocks), strict=True))) or (0,)


def _largest_first(ordered: Sequence[Project], need_kwh_day: int) -> tuple[Block, ...]:
    """A quick cover of the need, which the search then improves on."""
    taken = []
    for project in reversed(ordered):
        if need_kwh_day > 0:
            taken.append(max(project, key=lambda block: block.kwh_day))
            need_kwh_day -= _most(project)
    return tuple(taken)


def _tabulate(ordered: Sequence[Project], deadline: Deadline) -> tuple[_Table, _Table, list[Project]]:
    """Shares the projects between two tables. Also returns those that fit in neither."""
    ties = len(ordered[0][0].ties)
    left, right, others = _Table(ties), _Table(ties), []
    for project in ordered:
        deadline.check()
        smaller = min(left, right, key=lambda table: len(table.ranks))
        if smaller.fits(project):
            smaller.add(project)
        else:
            others.append(project)
    return left, right, others


def _pair(left: _Table, right: _Table, need_kwh_day: int) -> tuple[Block, ...]:
    """The best combination of one row from each table that covers the need."""
    partners = np.searchsorted(right.ranks[:, 0], need_kwh_day - left.ranks[:, 0])
    rows = np.flatnonzero(partners < len(right.ranks))
    for column in range(left.ranks.shape[1]):
        sums = left.ranks[rows, column] + right.ranks[partners[rows], column]
        rows = rows[sums == sums.min()]
    return left.blocks(int(rows[0])) + right.blocks(int(partners[rows[0]]))
