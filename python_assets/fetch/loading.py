"""Loads the answers together. A refused load is halved again and again, until only the bad answers are left out."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from python_assets.errors import InputError
from python_assets.fetch.archive import Archive
from python_assets.fetch.download import Portion
from python_assets.fetch.queries import describe_days
from python_assets.fetch.row_filter import Filtered, RowFilter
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
    _warnings: Counter[str] = field(default_factory=Counter)
    _loads: int = 0

    @property
    def warnings(self) -> list[str]:
        """The warning that a --map matched nothing is kept only if every load gave it."""
        return [text for text, count in self._warnings.items() if not text.endswith(UNMATCHED) or count == self._loads]

    def load(self, portions: Sequence[Portion]) -> None:
        """The answers of a whole history are never split up, as a later one may correct an earlier one."""
        if history := [portion for portion in portions if portion.query.source.whole_history]:
            self._load(history, divisible=False)
        if rest := [portion for portion in portions if portion not in history]:
            self._load(rest, divisible=True)

    def _load(self, portions: Sequence[Portion], divisible: bool) -> None:
        row_filter = RowFilter(self.workspace, latest_load(self.workspace), portions)
        paths = list(dict.fromkeys(portion.path for portion in portions))
        try:
            report = load_paths(self.workspace, paths, replace(self.options, row_filter=row_filter), self.progress)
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
            if portion in row_filter.filtered:
                self._note_outcome(portion, row_filter.filtered[portion], report)
            else:
                portion.has_unknown_layout = True
                self._refuse(portion, [f"{portion.path}: it holds no {portion.name} in a layout that we know."])

    def _refuse(self, portion: Portion, problems: Sequence[str]) -> None:
        portion.refusal, portion.days = problems, set()
        self.archive.distrust(portion.query)

    def _note_outcome(self, portion: Portion, filtered: Filtered, report: LoadReport) -> None:
        if portion.series.every == "day" and filtered.days is not None:
            unfinished = {
                day for table in portion.series.targets(portion.name) for day in report.unfinished.get(table, ())
            }
            usable = {day for day in portion.days & filtered.days if str(day) not in unfinished}
            if usable != portion.days:
                self.archive.distrust(portion.query)
            portion.days = usable
        if filtered.settled:
            text = (
                f"{portion.name} of {describe_days(filtered.settled)} is stored with XM's settlement versions, "
                f"so the unversioned figures of {portion.query.source.label} were left out."
            )
            self._warnings[text] += 1
        remedy = f"to take XM's all the same, `cxc load` its answers in {portion.path.parent}"
        if filtered.own:
            portion.notes.append(f"rows that you loaded yourself stay, and XM's were left out there; {remedy}")
        if filtered.assigned:
            portion.notes.append(f"left out of months with assignments, whose PME they would decide; {remedy}")
