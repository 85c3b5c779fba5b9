"""A month's revisions: numbered manifests, each of which appears in one step and is never changed."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from decimal import Decimal
from enum import StrEnum
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from data_contracts import TABLES
from data_contracts.versions import version_rank
from python_assets.errors import InputError, unknown_name
from python_assets.months import MONTH_GLOB, add_months
from python_assets.workspace.files import damaged
from python_assets.workspace.folder import Workspace
from python_assets.workspace.inputs import Load, Piece, partition_of
from python_assets.workspace.objects import SHA256, read_rows
from python_assets.workspace.scenarios import Overrides

if TYPE_CHECKING:
    import pyarrow as pa

PUBLISH_LOCK = "publish"
DEMAND_TABLES = ("demand", "ddv", "demand_response", "rationing")
IN_XM_TERMS = ("oef_assignments", "target_demand", "exchange_rates")  # what XM's published terms stand in for
PUBLISHED, ESTIMATED = "published", "estimated"  # what a row's `source` may say, besides "computed"


class Preference(StrEnum):
    COMPUTED = "computed"
    PUBLISHED = "published"
    TERMS = "terms"


@dataclass(frozen=True)
class RunOptions:
    """The choices of a run that can change its results."""

    prefer_published: bool = False
    up_to_version: str | None = None
    prefer_terms: bool = False  # start from XM's terms even where assignments are in force
    through: str | None = None  # the ISO date up to which a month in progress is settled

    def __post_init__(self) -> None:
        if self.through is not None:
            object.__setattr__(self, "through", date.fromisoformat(self.through).isoformat())
        if self.up_to_version is not None:
            object.__setattr__(self, "up_to_version", self.up_to_version.upper())
            if version_rank(self.up_to_version) is None:
                raise InputError(f'"{self.up_to_version}" is not a settlement version. Use TX1, TX2, TXR, TXF, TX3…')

    @staticmethod
    def preferring(prefer: str, up_to_version: str | None = None) -> "RunOptions":
        if prefer not in tuple(Preference):
            raise unknown_name("preference", str(prefer), Preference)
        return RunOptions(prefer == Preference.PUBLISHED, up_to_version, prefer == Preference.TERMS)

    @property
    def flags(self) -> list[str]:
        """As they are given to `cxc run`."""
        preference = None if self.preference == "computed" else self.preference
        given = {"--prefer": preference, "--up-to-version": self.up_to_version, "--through": self.through}
        return [f"{flag} {value}" for flag, value in given.items() if value]

    @property
    def preference(self) -> str:
        return "terms" if self.prefer_terms else "published" if self.prefer_published else "computed"

    @property
    def as_columns(self) -> dict[str, str | None]:
        """The options as the models see them: columns of `run.months`."""
        prefers = {"prefer_published": self.prefer_published or self.prefer_terms, "prefer_terms": self.prefer_terms}
        return {name: str(value) for name, value in prefers.items()} | {"through": self.through}

    def months_read(self, table: str, months: Sequence[str]) -> list[str]:
        """A month in progress also reads the demand of the month before, from which it estimates obligations."""
        looks_back = self.through and table in DEMAND_TABLES
        return [add_months(months[0], -1), *months] if looks_back else list(months)


@dataclass(frozen=True)
class ScenarioOptions(RunOptions):
    scenario: str = ""
    overrides: Overrides = field(default_factory=Overrides)


@dataclass(frozen=True)
class StoredTable:
    sha256: str
    rows: int


@dataclass(frozen=True)
class Revision:
    month: str
    tables: Mapping[str, StoredTable]
    logic_sha256: str
    rules_sha256: str  # the compiled rules and parameters, kept as an object
    options: RunOptions
    load: int
    inputs: Mapping[str, Piece]  # by table; that of another month is named as in "demand 2026-11"
    not_supplied: list[str]
    basis: Mapping[str, str]  # a digest of each selection and input that the tables rest on
    skipped: Mapping[str, list[str]] = field(default_factory=dict)  # results done without, and the inputs they lack
    versions: Mapping[str, list[str]] = field(default_factory=dict)  # XM's settlement versions used, by input
    checks: Mapping[str, int] = field(default_factory=dict)  # failing rows, by check
    warnings: list[str] = field(default_factory=list)
    figures: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # of tables that have one row a month
    sources: Mapping[str, list[str]] = field(default_factory=dict)  # by table, other than "computed"
    provisional: bool = False
    number: int = 0
    published_at: str = ""

    @property
    def synthetic(self) -> bool:
        return any(piece.synthetic for piece in self.inputs.values())

    @property
    def scenario(self) -> str | None:
        return self.options.scenario if isinstance(self.options, ScenarioOptions) else None

    @property
    def overrides(self) -> Overrides:
        return self.options.overrides if isinstance(self.options, ScenarioOptions) else Overrides()

    @property
    def name(self) -> str:
        return revision_name(self.scenario, self.number, self.preliminary)

    @property
    def preliminary(self) -> bool:
        return self.options.through is not None

    @property
    def from_xm_terms(self) -> bool:
        return PUBLISHED in self.sources.get("plant_obligations", ())

    @property
    def done_without(self) -> list[str]:
        """The inputs not supplied, except those for which XM's terms stand in."""
        backing = ["backing_contracts"] if "published_backing" in self.sources else []
        replaced = [*IN_XM_TERMS, *backing] if self.from_xm_terms else []
        return [name for name in self.not_supplied if name not in replaced]

    def tables_from(self, source: str) -> list[str]:
        return [table for table, sources in self.sources.items() if source in sources]

    def as_load(self) -> Load:
        """The inputs as this revision read them."""
        pieces: dict[str, dict[str, Piece]] = {}
        for name, piece in self.inputs.items():
            table, _, month = name.partition(" ")
            if table in TABLES:
                pieces.setdefault(table, {})[partition_of(TABLES[table], month or self.month)] = piece
        return Load(self.load, pieces=pieces)

    def has_outcome_of(self, other: "Revision") -> bool:
        return all(
            getattr(self, name) == getattr(other, name) for name in ("tables", "basis", "options", "logic_sha256")
        )


def as_figure(value: Any) -> Any:
    """A table's value as a manifest holds it."""
    if isinstance(value, date):
        return value.isoformat()
    return float(value) if isinstance(value, Decimal) else value


def inputs_read(load: Load, tables: Iterable[str], month: str, options: RunOptions) -> dict[str, Piece]:
    """As `Revision.inputs` holds them."""
    return {
        table if read == month else f"{table} {read}": piece
        for table in tables
        for read in options.months_read(table, [month])
        if (piece := load.piece(TABLES[table], read))
    }


def revision_name(scenario: str | None, number: int, preliminary: bool = False) -> str:
    if preliminary:
        return f"preliminary run {number}"
    return f"scenario {scenario}, revision {number}" if scenario else f"revision {number}"


def revision_numbers(workspace: Workspace, month: str) -> list[int]:
    return workspace.revisions(month).numbers()


def settled_months(workspace: Workspace) -> list[str]:
    folders = workspace.revisions_folder.glob(MONTH_GLOB)
    return sorted(folder.name for folder in folders if revision_numbers(workspace, folder.name))


def latest_revision(workspace: Workspace, month: str) -> Revision | None:
    numbers = revision_numbers(workspace, month)
    return read_revision(workspace, month, numbers[-1]) if numbers else None


def chosen_number(workspace: Workspace, month: str, number: int | None = None) -> int:
    """This number if the month has it; by default its latest."""
    workspace.require_scenario()
    numbers = revision_numbers(workspace, month)
    if not numbers:
        raise workspace.no_results([month])
    if number is not None and number not in numbers:
        raise InputError(f"{month} has no revision {number}. Its revisions: {', '.join(map(str, numbers))}.")
    return numbers[-1] if number is None else number


def chosen_revision(workspace: Workspace, month: str, number: int | None = None) -> Revision:
    return read_revision(workspace, month, chosen_number(workspace, month, number))


def read_revision(workspace: Workspace, month: str, number: int) -> Revision:
    path = workspace.revisions(month).path(number)
    if not path.is_file():
        chosen_number(workspace, month, number)  # raises an error that lists the month's revisions
    document = workspace.revisions(month).read(number)
    try:
        revision = Revision(
            **document
            | {
                "tables": {name: StoredTable(**table) for name, table in document["tables"].items()},
                "inputs": {name: Piece(**piece) for name, piece in document["inputs"].items()},
                "options": _read_options(document["options"]),
            }
        )
    except (KeyError, TypeError, AttributeError, ValueError, InputError) as error:
        raise damaged(path) from error
    is_in_place = (revision.month, revision.number) == (month, number) and _belongs_in(workspace, revision)
    if not (is_in_place and _is_well_formed(revision)):
        raise damaged(path)
    return revision


def _belongs_in(workspace: Workspace, revision: Revision) -> bool:
    return (revision.scenario, revision.preliminary) == (workspace.scenario, workspace.preliminary)


def _is_well_formed(revision: Revision) -> bool:
    """A manifest may have been edited, or have come in a bundle."""

    def all_are(kind: type, values: Iterable[Any]) -> bool:
        return all(isinstance(value, kind) for value in values)

    stored: list[StoredTable | Piece] = [*revision.tables.values(), *revision.inputs.values()]
    hashes = [revision.rules_sha256, *(part.sha256 for part in stored)]
    lists = [revision.not_supplied, revision.warnings, *(piece.versions for piece in revision.inputs.values())]
    return (
        all_are(dict, (revision.basis, revision.skipped, revision.versions, revision.checks, revision.figures))
        and all_are(dict, (revision.sources, *revision.figures.values()))
        and all_are(list, revision.sources.values())
        and all_are(list, (*lists, *revision.skipped.values(), *revision.versions.values()))
        and all_are(int, (revision.load, *(part.rows for part in stored)))
        and all_are(str, (*hashes, *chain(*lists)))
        and all(map(SHA256.fullmatch, hashes))
    )


def _read_options(document: dict[str, Any]) -> RunOptions:
    if "scenario" not in document:
        return RunOptions(**document)
    return ScenarioOptions(**document | {"overrides": Overrides.from_document(document["overrides"])})


def publish(workspace: Workspace, draft: Revision) -> tuple[Revision, bool]:
    """Makes the draft the month's next revision. Returns the revision now current, and whether it is new."""
    if not _belongs_in(workspace, draft):
        raise ValueError(f"A run with {draft.options} does not belong in {workspace.revisions_folder}.")
    with workspace.lock(PUBLISH_LOCK):
        latest = latest_revision(workspace, draft.month)
        # A slow run must not replace the results of a run that read a later load.
        if latest and (latest.has_outcome_of(draft) or latest.load > draft.load):
            return latest, False
        revision = replace(draft, number=workspace.revisions(draft.month).next_number())
        workspace.revisions(draft.month).add(revision.number, asdict(revision))
        return revision, True


def table_path(workspace: Workspace, revision: Revision, table: str) -> Path:
    return workspace.objects.verified_path(
        revision.tables[table].sha256,
        f"The stored {table} of {revision.month}, revision {revision.number},",
        f"`{workspace.run_command(revision.month)} --force` rebuilds the current results.",
    )


def read_table(workspace: Workspace, revision: Revision, table: str) -> "pa.Table":
    return read_rows(table_path(workspace, revision, table))
