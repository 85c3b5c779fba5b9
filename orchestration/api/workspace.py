"""The commands as Python calls. Like the commands, each imports its heavy libraries only when it is called."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, Literal

import pandas as pd

from orchestration.api import return_types
from orchestration.api.dataframe_files import Sources, frame_files
from orchestration.api.return_types import grouped_frame, printed
from orchestration.running import raise_problems, run_months
from python_assets import workspace as stored
from python_assets.api import Months, Results, frame_of, months_of, notify, open_existing, revision_number
from python_assets.engine.plan import Request
from python_assets.errors import CheckFailed, InputError
from python_assets.months import parse_month
from python_assets.progress import no_progress
from python_assets.results.notices import revision_notices
from python_assets.results.summary import headline
from python_assets.workspace.revisions import RunOptions

PathLike = Path | str
Texts = str | Iterable[str]
RUN_FIGURES = ("regime", "activation_cop_kwh", "pep_cop_kwh", "critical_hours", "rrt_cop", "cere_cop_kwh")


def open(
    workspace: PathLike | None = None,
    *,
    create: bool = False,
    scenario: str | None = None,
    exact: bool = True,
    preliminary: bool = False,
) -> "Workspace":
    """The given folder, else $CXC_WORKSPACE, else ./workspace. Money is decimal, or with `exact=False` float."""
    if create:
        stored.Workspace.open(workspace).create()
    return Workspace(open_existing(workspace, scenario, preliminary), exact)


class Workspace(Results):
    """Each call takes its command's options. What the command would warn of comes as a `Notice`."""

    def __repr__(self) -> str:
        return f"<cxc workspace {self.workspace.root}{self.workspace.flags}>"

    def load(
        self,
        sources: Sources,
        table: str | None = None,
        *,
        month: str | pd.Period | None = None,
        merge: bool = False,
        whole_months: bool = False,
        year: int | None = None,
        maps: Texts = (),
        mapping: PathLike | None = None,
        decimal: Literal["point", "comma"] | None = None,
        dates: Literal["day-first", "month-first"] | None = None,
        hours: Literal["0-23", "1-24"] | None = None,
        encoding: str | None = None,
        accept_magnitudes: bool = False,
    ) -> return_types.Loaded:
        """Checks a path, a DataFrame, a list of them or a dict of DataFrames by table, and stores all or nothing."""
        from orchestration.cli.commands.load import print_load_report
        from python_assets.ingestion.load import LoadOptions, load_paths
        from python_assets.ingestion.report import TakenFile

        options = LoadOptions(
            table=table,
            month=None if month is None else str(month),
            merge=merge,
            whole_months=whole_months,
            year=year,
            decimal=decimal,
            dates=dates,
            hours=hours,
            encoding=encoding,
            maps=_texts(maps),
            mapping=_path(mapping),
            accept_magnitudes=accept_magnitudes,
        )
        with frame_files() as files:
            report = load_paths(self._official, files.paths_of(sources), options)
        report = replace(
            report,
            files=[replace(file, path=files.named(file.path)) for file in report.files],
            ignored=[replace(file, path=files.named(file.path)) for file in report.ignored],
        )
        notices, taken = notify(map(files.named, report.warnings)), frame_of(TakenFile, report.files)
        return return_types.Loaded(printed(print_load_report, report), notices, report.number, report.changed, taken)

    def fetch(
        self,
        months: Months,
        *,
        only: Texts = (),
        service: Literal["simem", "api_xm"] | None = None,
        refresh: bool = False,
        load: bool = True,
        maps: Texts = (),
        mapping: PathLike | None = None,
        config: PathLike | None = None,
    ) -> return_types.Fetched:
        """Downloads from XM's services, then loads. If a piece fails, the rest is kept and `CheckFailed` is raised."""
        from orchestration.cli.commands import fetch as command
        from python_assets.fetch.fetch import fetch_months
        from python_assets.fetch.settings import read_settings

        wanted = _some_months(months)
        report = fetch_months(
            self._official,
            wanted,
            read_settings(_path(config)),
            no_progress,
            only=_texts(only),
            service=service,
            refresh=refresh,
            load=load,
            maps=_texts(maps),
            mapping=_path(mapping),
        )
        if not report.is_complete:
            notify(report.warnings)
            raise CheckFailed(*command.problems_of(report), command.INCOMPLETE)
        parts = printed(command.print_obtained, report), printed(command.print_needs, report, self._official, wanted)
        return return_types.Fetched(
            "\n\n".join(parts), notify([*report.warnings, *command.problems_of(report)]), report
        )

    def run(
        self,
        months: Months,
        *,
        select: Texts = (),
        force: bool = False,
        prefer: Literal["computed", "published", "terms"] = "computed",
        up_to_version: str | None = None,
        through: date | str | None = None,
        scenario: str | None = None,
        set: Mapping[str, object] | None = None,
        overrides: PathLike | None = None,
    ) -> pd.DataFrame:
        """Settles what is not up to date, and returns a row for each month. A refused month raises, after the rest."""
        opened = self.seen_as(scenario or self.workspace.scenario, through is not None)
        day = f"{through:%Y-%m-%d}" if isinstance(through, date) else through
        request = Request(_some_months(months), _texts(select), force, RunOptions.preferring(prefer, up_to_version))
        settings = [f"{name}={_as_typed(value)}" for name, value in (set or {}).items()]
        ran = run_months(opened, request, day or ("latest" if opened.preliminary else None), settings, _path(overrides))
        revisions = [outcome.revision for outcome in ran.outcomes if outcome.revision]
        notices = notify([*ran.notices, *ran.warnings, *revision_notices(revisions)])
        raise_problems(opened, ran.outcomes)
        rows = [
            {
                "month": revision.month,
                "state": str(outcome.state),
                "revision": None if revision.preliminary else revision.number,
                **{name: value for name, value in headline(revision).items() if name in RUN_FIGURES},
                "not_supplied": revision.done_without,
                "skipped": list(revision.skipped),
            }
            for outcome, revision in zip(ran.outcomes, revisions, strict=True)
        ]
        frame = pd.DataFrame(rows, columns=["month", "state", "revision", *RUN_FIGURES, "not_supplied", "skipped"])
        frame.attrs["notices"] = notices
        return frame

    def explain(
        self,
        subject: str,
        month: str | pd.Period,
        /,
        *,
        depth: int | None = None,
        rows: int | None = None,
        lang: Literal["en", "es"] = "en",
        revision: int | None = None,
        scenario: str | None = None,
        preliminary: bool = False,
        **where: object,
    ) -> return_types.Explanation:
        """How one figure of TABLE or TABLE.COLUMN came about. `where` chooses the row: `plant="GVIO"`."""
        from orchestration.cli.commands.explain import explain_figure

        opened, selection = self.seen_as(scenario, preliminary), [f"{k}={_as_typed(v)}" for k, v in where.items()]
        number = revision_number(revision)
        repeated = (f" --revision {number}" if number else "") + opened.flags
        found, lines, notices = explain_figure(
            opened, subject, str(month), selection, depth, rows, number, lang, repeated
        )
        return return_types.Explanation("\n".join(lines), notify(notices), found.figures)

    def reconcile(
        self,
        months: Months,
        *,
        tolerance: float = 0,
        largest: int = 5,
        readings: bool = False,
        out: PathLike | None = None,
        scenario: str | None = None,
        preliminary: bool = False,
    ) -> return_types.Reconciliation:
        """Our figures against XM's. `tolerance` is a percentage. A difference is returned, and raises nothing."""
        from orchestration.cli.commands.reconcile import print_reconciliation, reconciled
        from python_assets.reconciliation.other_readings import Reading
        from python_assets.reconciliation.reconcile import Comparison, Difference

        opened = self.seen_as(scenario, preliminary)
        result, tried = reconciled(opened, _some_months(months), tolerance, largest, readings, _path(out))
        return return_types.Reconciliation(
            printed(print_reconciliation, result, tried, tolerance),
            notify(result.notices),
            result.compared,
            result.beyond_tolerance,
            result.first_disagreement,
            frame_of(Comparison, result.figures).drop(columns="largest_differences"),
            grouped_frame("figure", Difference, {each.figure: each.largest_differences for each in result.figures}),
            grouped_frame("month", Reading, {each.month: each.readings for each in tried}),
        )

    def diff(
        self, month: str | pd.Period, *sides: str | int, scenario: str | None = None, preliminary: bool = False
    ) -> return_types.Difference:
        """Two revisions or scenarios; by default the last two revisions. The answer is true if they differ."""
        from orchestration.cli.commands.diff import ROWS_SHOWN, print_difference
        from python_assets.audit.diff import choose_sides, compare_revisions, side_notices
        from python_assets.audit.row_changes import Move
        from python_assets.rules import load_rules

        opened = self.seen_as(scenario, preliminary)
        before, after = choose_sides(opened, parse_month(str(month)), list(map(str, sides)))
        found = compare_revisions(before, after)
        return return_types.Difference(
            printed(print_difference, before, after, found, ROWS_SHOWN),
            notify(side_notices(load_rules(), before, after)),
            grouped_frame("table", Move, {table: rows.moves for table, rows in found.figures.items()}),
            None if found.restatements is None else self._restatement_frame(found.restatements, ()),
            found,
        )

    def solve(
        self,
        kind: str,
        sources: Sources = (),
        /,
        *,
        name: str | None = None,
        again: bool = False,
        out: PathLike | None = None,
        decimal: Literal["point", "comma"] | None = None,
        dates: Literal["day-first", "month-first"] | None = None,
        hours: Literal["0-23", "1-24"] | None = None,
        encoding: str | None = None,
        **given: Any,
    ) -> return_types.Study:
        """A study. `given` has its tables, as paths or DataFrames, and its parameters, named as the flags are."""
        from orchestration.cli.commands.solve import print_result
        from python_assets.ingestion.options import LoadOptions
        from python_assets.studies.catalogue import study_kind
        from python_assets.studies.exporting import write_study
        from python_assets.studies.solving import StudyRequest, solve_study

        study = study_kind(kind)
        flagged = {parameter.option[2:].replace("-", "_"): parameter.name for parameter in study.parameters}
        reading = LoadOptions(decimal=decimal, dates=dates, hours=hours, encoding=encoding)
        with frame_files() as files:
            paths = files.paths_of(sources)
            tables = {table.name: files.paths_of(given.pop(table.name, ()), table.name) for table in study.tables}
            parameters = {flagged.get(key, key): _as_typed(value) for key, value in given.items() if value is not None}
            solved = solve_study(self._official, study, StudyRequest(paths, tables, parameters, name, again, reading))
        if out:
            write_study(solved, Path(out))
        result = solved.result
        return return_types.Study(
            "\n".join([printed(print_result, solved), "", *solved.notices]),
            [*notify(map(files.named, solved.warnings)), *solved.notices],
            str(result.status),
            result.figures,
            {table: pd.DataFrame(rows) for table, rows in result.tables.items()},
            {table: pd.DataFrame(rows) for table, rows in result.loadable.items() if rows},
        )

    @property
    def _official(self) -> stored.Workspace:
        return stored.Workspace(self.workspace.root)


def _some_months(given: Months) -> Sequence[str]:
    if not (months := months_of(given)):
        raise InputError("Give the months: 2024-12, 2015-01..2024-12 or a list.")
    return months


def _texts(given: Texts) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)


def _path(given: PathLike | None) -> Path | None:
    return None if given is None else Path(given).expanduser()


def _as_typed(value: object) -> str:
    """As a user would type it in a command."""
    if isinstance(value, date):
        return f"{value:%Y-%m-%d}"
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(_as_typed, value))
    return str(value).lower() if pd.api.types.is_bool(value) else str(value)
