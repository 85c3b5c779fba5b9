"""Downloads, keeps and loads: every series from its first source, then the days that it lacks from the next."""

from collections.abc import Sequence
from pathlib import Path

import requests

from data_contracts import TABLES
from python_assets.fetch.archive import Archive
from python_assets.fetch.client import Client
from python_assets.fetch.download import Downloader
from python_assets.fetch.loading import Loader
from python_assets.fetch.missing_inputs import months_in_progress, still_needed
from python_assets.fetch.report import FetchReport, build_report
from python_assets.fetch.settings import Settings
from python_assets.ingestion.load import LoadOptions, read_mapping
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
    """`maps` and `mapping` apply to every answer. Assignments load only if they give price kinds."""
    chosen, options = settings.chosen(only, service), LoadOptions(maps=tuple(maps), mapping=mapping)
    if read_mapping(options).of(TABLES["oef_assignments"], "price_kind"):
        chosen = {name: series.once_mapped() for name, series in chosen.items()}
    archive = Archive(workspace.root / FOLDER, settings)
    loader = Loader(workspace, archive, options, progress)
    with workspace.lock(LOCK), requests.Session() as session:
        downloader = Downloader(Client(settings, session, progress), archive, months, refresh, progress)
        for turn in range(max(len(series.sources) for series in chosen.values())):
            portions = [
                portion
                for name, series in chosen.items()
                for source in series.sources[turn : turn + 1]
                for portion in downloader.download(name, series, source).portions
            ]
            loader.load([portion for portion in portions if load and not portion.series.kept_only])

    prices = downloader.downloads.get("spot_prices")
    through = months_in_progress(workspace, months, prices.absent if prices else (), settings.reuse.recent_days)
    needs = still_needed(workspace, months, through, progress)
    return build_report(downloader, loader, needs, through, named={name.lower() for name in only}, was_loaded=load)
