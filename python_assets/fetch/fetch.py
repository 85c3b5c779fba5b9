"""Downloads, keeps, loads, and accounts for every day asked for."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import requests

from python_assets.fetch.archive import Archive
from python_assets.fetch.client import Client
from python_assets.fetch.download import Downloaded, Downloader, Taken
from python_assets.fetch.loading import Loader
from python_assets.fetch.needs import still_needed
from python_assets.fetch.pieces import describe_days
from python_assets.fetch.report import Absence, Failure, FetchReport, Obtained
from python_assets.fetch.settings import Series, Settings
from python_assets.ingestion.load import LoadOptions
from python_assets.progress import Progress
from python_assets.workspace import Workspace

FOLDER = "fetched"
LOCK = "fetch"


def fetch_months(
    workspace: Workspace,
    months: Sequence[str],
    settings: Settings,
    progress: Progress,
    *,
    only: Sequence[str] = (),
    service: str | None = None,
    refresh: bool = False,
    load: bool = True,
    maps: Sequence[str] = (),
    mapping: Path | None = None,
) -> FetchReport:
    """`maps` and `mapping` give the assignments what XM omits."""
    chosen = settings.chosen(only, service)
    if maps or mapping:
        chosen = {name: series.once_mapped() for name, series in chosen.items()}
    archive, loader = Archive(workspace.root / FOLDER, settings), Loader(workspace, progress)
    with workspace.lock(LOCK), requests.Session() as session:
        downloader = Downloader(Client(settings, session, progress), archive, months, refresh, progress)
        downloads = {name: downloader.download(series) for name, series in chosen.items()}
        to_load = {name: found for name, found in downloads.items() if load and not chosen[name].kept_only}
        for needs_mapping, paths in _paths_by_source(to_load, chosen):
            loader.load(paths, LoadOptions(maps=tuple(maps), mapping=mapping) if needs_mapping else LoadOptions())

    all_taken = [(name, taken) for name, found in downloads.items() for taken in found.taken]
    return FetchReport(
        folder=str(archive.folder),
        answers_downloaded=len(downloader.answered),
        answers_reused=len({path for _, taken in all_taken for path in taken.paths} - set(downloader.answered)),
        obtained=[
            _obtained(name, chosen[name], taken, loader if name in to_load else None)
            for name, taken in all_taken
            if taken.paths
        ],
        not_published=[absence for name, found in downloads.items() for absence in _absences(name, found)],
        failures=[failure for name, found in downloads.items() for failure in _failures(name, found)],
        refusals=[problem for problems in loader.refused.values() for problem in problems],
        changed_tables=sorted(loader.changed_tables),
        warnings=loader.warnings,
        still_needed=still_needed(workspace, months),
    )


def _paths_by_source(
    downloads: Mapping[str, Downloaded], chosen: Mapping[str, Series]
) -> list[tuple[bool, list[Path]]]:
    """API XM's go first: rows without a version replace all others, so they must not come after SIMEM's."""
    paths: dict[tuple[str, str, bool], set[Path]] = defaultdict(set)
    for name, found in downloads.items():
        for taken in found.taken:
            paths[taken.source.service, taken.source.name, chosen[name].needs_mapping].update(taken.paths)
    return [(needs_mapping, sorted(own)) for (_, _, needs_mapping), own in sorted(paths.items()) if own]


def _obtained(name: str, series: Series, taken: Taken, loader: Loader | None) -> Obtained:
    state = "kept"
    if loader:
        refused = [path for path in taken.paths if path in loader.refused]
        state = "refused" if refused == taken.paths else "partly loaded" if refused else "loaded"
    files, note = [str(path) for path in taken.paths], series.kept_only or taken.source.caution
    return Obtained(name, taken.source.label, describe_days(taken.days), files, state, note)


def _absences(name: str, found: Downloaded) -> Iterator[Absence]:
    failed = {day for taken in found.taken for days in taken.failed.values() for day in days}
    if days := found.absent - failed:
        yield Absence(name, describe_days(days))


def _failures(name: str, found: Downloaded) -> Iterator[Failure]:
    for position, taken in enumerate(found.taken):
        later = {day for other in found.taken[position + 1 :] for day in other.days}
        for cause, days in taken.failed.items():
            yield Failure(name, taken.source.label, describe_days(days), cause, made_good=days <= later)
