"""Loads the kept answers together. If that is refused, it is split in two until only the bad answers are left out."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from python_assets.errors import InputError
from python_assets.fetch.archive import Archive
from python_assets.fetch.download import Portion
from python_assets.fetch.pieces import describe_days
from python_assets.fetch.sifting import PortionSieve, Sifted
from python_assets.ingestion.load import UNMATCHED, LoadOptions, LoadReport, load_paths
from python_assets.progress import Progress
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load


@dataclass
class Loader:
    workspace: Workspace
    archive: Archive
    options: LoadOptions
    progress: Progress
    changed_tables: set[str] = field(default_factory=set)
    strange: set[Portion] = field(default_factory=set)  # refused, as their layout is not one that we know
    _warnings: Counter[str] = field(default_factory=Counter)
    _loads: int = 0

    @property
    def warnings(self) -> list[str]:
        """A --map matched nothing only if it did so in every load."""
        return [text for text, count in self._warnings.items() if not text.endswith(UNMATCHED) or count == self._loads]

    def load(self, portions: Sequence[Portion]) -> None:
        """The answers of a whole history are never split up, as a later one may correct an earlier one."""
        if history := [portion for portion in portions if portion.piece.source.whole_history]:
            self._load(history, divisible=False)
        if rest := [portion for portion in portions if portion not in history]:
            self._load(rest, divisible=True)

    def _load(self, portions: Sequence[Portion], divisible: bool) -> None:
        sieve = PortionSieve(self.workspace, latest_load(self.workspace), portions)
        paths = list(dict.fromkeys(portion.path for portion in portions))
        try:
            report = load_paths(self.workspace, paths, replace(self.options, sieve=sieve), self.progress)
        except InputError as error:
            if divisible and portions[1:]:
                self._load(portions[: len(portions) // 2], divisible)
                self._load(portions[len(portions) // 2 :], divisible)
            else:
                for portion in portions:
                    self._refuse(portion, error.problems)
            return
        self._loads += 1
        self.changed_tables.update(report.changed)
        self._warnings.update(report.warnings)
        for portion in portions:
            if portion in sieve.sifted:
                self._account_for(portion, sieve.sifted[portion], report)
            else:
                self.strange.add(portion)
                self._refuse(portion, [f"{portion.path}: it holds no {portion.name} in a layout that we know."])

    def _refuse(self, portion: Portion, problems: Sequence[str]) -> None:
        portion.refusal, portion.days = problems, set()
        self.archive.distrust(portion.piece)

    def _account_for(self, portion: Portion, sifted: Sifted, report: LoadReport) -> None:
        if portion.series.every == "day" and sifted.days is not None:
            unfinished = {
                day for table in portion.series.targets(portion.name) for day in report.unfinished.get(table, ())
            }
            usable = {day for day in portion.days & sifted.days if str(day) not in unfinished}
            if usable != portion.days:
                self.archive.distrust(portion.piece)
            portion.days = usable
        if sifted.settled:
            text = (
                f"{portion.name} of {describe_days(sifted.settled)} is stored with XM's settlement versions, "
                f"so the unversioned figures of {portion.piece.source.label} were left out."
            )
            self._warnings[text] += 1
        remedy = f"to take XM's all the same, `cxc load` its answers in {portion.path.parent}"
        if sifted.own:
            portion.notes.append(f"rows that you loaded yourself stay, and XM's were left out there; {remedy}")
        if sifted.assigned:
            portion.notes.append(f"left out of months with assignments, whose PME they would decide; {remedy}")
