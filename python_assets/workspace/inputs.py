"""The record of loads. Each load names every stored piece of every input table, so the latest is the whole state."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path

from data_contracts import TABLES, Table
from python_assets.workspace.files import damaged
from python_assets.workspace.folder import Workspace
from python_assets.workspace.objects import SHA256

WHOLE = "all"  # the one partition of a table that is not stored by month


@dataclass(frozen=True)
class Piece:
    """One Parquet object, in the table's stored schema: a month of the table, or all of it."""

    sha256: str
    rows: int
    expectations_met: int  # the outcome of the table's Great Expectations suite on these rows
    expectations_run: int
    versions: list[str] = field(default_factory=list)  # XM's settlement versions among the rows
    synthetic: bool = False  # some rows came from `cxc sample`
    spans: list[list[str]] | None = None  # of a table of periods: the first and last month of each stretch in force

    def __post_init__(self) -> None:
        counts = (self.rows, self.expectations_met, self.expectations_run)
        is_typed = all(isinstance(count, int) for count in counts) and isinstance(self.versions, list)
        if not (is_typed and all(isinstance(name, str) for name in self.versions) and SHA256.fullmatch(self.sha256)):
            raise TypeError(f"{self} is not a stored piece.")
        if not all(isinstance(span, list) and [*map(type, span)] == [str, str] for span in self.spans or ()):
            raise TypeError(f"{self.spans} are not stretches of months.")


@dataclass(frozen=True)
class LoadedFile:
    name: str
    sha256: str
    tables: list[str]


@dataclass(frozen=True)
class Load:
    number: int = 0
    loaded_at: str = ""
    files: list[LoadedFile] = field(default_factory=list)  # those of this load alone
    pieces: Mapping[str, Mapping[str, Piece]] = field(default_factory=dict)  # by table, then by month or WHOLE

    def piece(self, table: Table, month: str) -> Piece | None:
        """The piece that a run of this month reads."""
        return self.pieces.get(table.name, {}).get(partition_of(table, month))

    def supplies(self, table: str, month: str) -> bool:
        piece = self.piece(TABLES[table], month)
        if not (piece and piece.rows):
            return False
        return piece.spans is None or any(first <= month <= last for first, last in piece.spans)

    @property
    def months(self) -> list[str]:
        return sorted({partition for pieces in self.pieces.values() for partition in pieces} - {WHOLE})


def partition_of(table: Table, month: str) -> str:
    return month if table.stored_by_month else WHOLE


def read_load(workspace: Workspace, number: int) -> Load:
    document = workspace.loads.read(number)
    try:
        return Load(
            number=number,
            loaded_at=document["loaded_at"],
            files=[LoadedFile(**file) for file in document["files"]],
            pieces={
                table: {partition: Piece(**piece) for partition, piece in pieces.items()}
                for table, pieces in document["pieces"].items()
            },
        )
    except (KeyError, TypeError, AttributeError) as error:
        raise damaged(workspace.loads.path(number)) from error


def latest_load(workspace: Workspace) -> Load:
    numbers = workspace.loads.numbers()
    return read_load(workspace, numbers[-1]) if numbers else Load()


def require_load(workspace: Workspace, number: int) -> None:
    """Refuses a workspace that has lost this load, which one of its revisions was built from."""
    if number > max(workspace.loads.numbers(), default=0):
        raise damaged(workspace.loads.path(number))


def record_load(workspace: Workspace, load: Load) -> None:
    """The one step that makes a load visible. Hold LOAD_LOCK from reading the previous load until here."""
    workspace.loads.add(load.number, asdict(load))


def piece_path(workspace: Workspace, table: str, piece: Piece) -> Path:
    return workspace.objects.verified_path(piece.sha256, f"The stored input {table}", "Load its file again.")
