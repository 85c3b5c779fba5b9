"""One revision as one ZIP archive: a small workspace that holds all that the revision rests on."""

import re
import shutil
import zipfile
import zlib
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from python_assets.audit.stored_files import manifest_objects, original_objects
from python_assets.errors import CheckFailed, InputError, WorkspaceError
from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import UnreadableFile
from python_assets.ingestion.step2_read.isolation import isolated
from python_assets.ingestion.step2_read.parquet_reader import check_within_limits
from python_assets.months import parse_month
from python_assets.workspace import Workspace
from python_assets.workspace.files import atomic_path, damaged, json_bytes, read_json
from python_assets.workspace.folder import MARKER, MARKER_CONTENT
from python_assets.workspace.inputs import read_load
from python_assets.workspace.objects import COMPRESSED, ORIGINAL, content_of, file_sha256
from python_assets.workspace.revisions import Revision
from python_assets.workspace.scenarios import scenario_name

LABEL = "cxc-bundle.json"
MOST_MEMBERS = 20_000
MOST_BYTES = 4 * 2**30
MOST_JSON_BYTES = 32 * 2**20  # these are read whole
# A member with any other name is refused, so none can be unpacked outside the folder.
MEMBER_NAME = re.compile(
    r"cxc-(workspace|bundle)\.json|loads/[0-9]{6}\.json|objects/[0-9a-f]{2}/[0-9a-f]{64}\.(parquet|json|original)"
    r"|(revisions|preliminary|scenarios/(?P<scenario>[^/]+))/[0-9]{4}-[0-9]{2}/[0-9]{6}\.json"
)


@dataclass(frozen=True)
class Label:
    """The content of LABEL: which revision the bundle holds, and whether it has the files as loaded."""

    month: str
    revision: int
    scenario: str | None
    originals: bool
    preliminary: bool = False


@dataclass(frozen=True)
class Bundle:
    path: Path
    label: Label
    files: int
    bytes: int
    sha256: str


def write_bundle(workspace: Workspace, revision: Revision, path: Path, originals: bool = True) -> Bundle:
    """The same revision gives the same bytes."""
    if path.is_dir():
        raise InputError(f"{path} is a folder. Give --out a file, such as {revision.month}.zip.")
    originals = originals and not omits_originals(workspace, revision)
    label = Label(revision.month, revision.number, revision.scenario, originals, revision.preliminary)
    members = _members(workspace, revision, label)
    sizes = {
        name: len(part) if isinstance(part, bytes) else sum(map(len, content_of(part)))
        for name, part in members.items()
    }
    if excess := _excess(sizes):
        raise InputError(f"The bundle would hold {excess}. Leave out the loaded files with --without-originals.")

    with atomic_path(path) as partial, zipfile.ZipFile(partial, "w") as archive:
        for name, content in sorted(members.items()):
            entry = zipfile.ZipInfo(name)
            entry.compress_type, entry.file_size, entry.create_system = zipfile.ZIP_DEFLATED, sizes[name], 0
            if isinstance(content, bytes):
                archive.writestr(entry, content)
            else:
                with archive.open(entry, "w") as target:
                    target.writelines(content_of(content))
    return Bundle(path, label, len(members), path.stat().st_size, file_sha256(path))


def _members(workspace: Workspace, revision: Revision, label: Label) -> dict[str, Path | bytes]:
    originals = original_objects(workspace, revision)
    remedy = f"`cxc verify {revision.month}` lists all that is wrong. No bundle was written."
    paths = [
        workspace.objects.verified_path(named.sha256, named.what, remedy, named.suffix)
        for named in manifest_objects(revision) + (originals if label.originals else [])
    ]
    paths.append(workspace.revisions(revision.month).path(revision.number))

    # The load's own record, less the months and files that this revision did not read.
    load, used = read_load(workspace, revision.load), {named.sha256 for named in originals}
    pieces = {
        table: {partition: piece for partition, piece in load.pieces.get(table, {}).items() if partition in read}
        for table, read in revision.as_load().pieces.items()
    }
    trimmed = replace(load, files=[file for file in load.files if file.sha256 in used], pieces=pieces)
    # ZIP compresses its members, so loaded files go in uncompressed, under their plain suffix.
    names = [path.with_suffix(ORIGINAL) if path.suffix == COMPRESSED else path for path in paths]
    return {
        **{name.relative_to(workspace.root).as_posix(): path for name, path in zip(names, paths, strict=True)},
        workspace.loads.path(load.number).relative_to(workspace.root).as_posix(): json_bytes(asdict(trimmed)),
        MARKER: MARKER_CONTENT,
        LABEL: json_bytes(asdict(label)),
    }


def open_bundle(path: Path, folder: Path) -> tuple[Workspace, Label]:
    """Unpacks into a new or empty folder, which is left as it was if anything is wrong."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder} is not an empty folder. Give --out a new one; nothing was changed.")
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise InputError(f"{path} is not a bundle: it is no ZIP archive, or was cut short. Copy it again.") from error

    with archive:
        entries, existed = _checked_entries(path, archive), folder.exists()
        folder.mkdir(parents=True, exist_ok=True)
        try:
            if sum(entry.file_size for entry in entries) > shutil.disk_usage(folder).free:
                raise InputError(f"{folder} has too little free space to unpack {path}.")
            for entry in sorted(entries, key=lambda entry: entry.filename == MARKER):  # the marker goes last
                _unpack(path, archive, entry, folder / entry.filename)
            _check_tables(path, folder)
            label = _read_label(folder)
            return Workspace.open(folder, label.scenario, label.preliminary), label
        except BaseException:
            for child in list(folder.iterdir()):
                shutil.rmtree(child) if child.is_dir() else child.unlink()
            if not existed:
                folder.rmdir()
            raise


def _checked_entries(path: Path, archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    def refusal(cause: str) -> InputError:
        return InputError(f"{path} is not a bundle that cxc wrote: {cause}. Nothing was unpacked.")

    entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    sizes = {entry.filename: entry.file_size for entry in entries}
    for entry in entries:
        match = MEMBER_NAME.fullmatch(entry.filename)
        if not match or (match["scenario"] and not _is_scenario_name(match["scenario"])):
            raise refusal(f'it holds "{entry.filename[:200]}"')
        # Python reads no more than an entry's declared size, but bounds its memory only for these two methods.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or entry.flag_bits & 1:
            raise refusal(f"{entry.filename} is encrypted, or compressed in another way")
    if len(sizes) < len(entries):
        raise refusal("it holds a file twice")
    if excess := _excess(sizes):
        raise refusal(f"it holds {excess}")
    if sum(sizes.values()) > max(limits.DECODED_FREELY_BYTES, limits.PACKING_RATIO * path.stat().st_size):
        raise refusal(f"it unpacks to more than {limits.PACKING_RATIO} times its size")
    if missing := [name for name in (LABEL, MARKER) if name not in sizes]:
        raise refusal(f"it lacks {' and '.join(missing)}")
    return entries


def _check_tables(path: Path, folder: Path) -> None:
    """A bundle comes from someone else, so its tables must keep to the limits of a loaded file.

    A table that does not match its hash is never read, and is left for `cxc verify` to report.
    """
    tables = [table.absolute() for table in folder.glob("objects/*/*.parquet") if file_sha256(table) == table.stem]
    size = path.stat().st_size
    try:
        with isolated(size, check_within_limits, tables, size):
            pass
    except UnreadableFile as error:
        cause = str(error).partition(". ")[0]
        raise InputError(
            f"{path} holds a table that cannot be opened safely: {cause}. Nothing was unpacked."
        ) from error


def _is_scenario_name(text: str) -> bool:
    try:
        return scenario_name(text) == text
    except InputError:
        return False


def _excess(sizes: dict[str, int]) -> str:
    """The limit that these members exceed, in words; empty if none."""
    if len(sizes) > MOST_MEMBERS:
        return f"more than {MOST_MEMBERS:,} files"
    if sum(sizes.values()) > MOST_BYTES:
        return f"more than {MOST_BYTES // 2**30} GiB"
    if any(size > MOST_JSON_BYTES for name, size in sizes.items() if name.endswith(".json")):
        return f"a manifest of more than {MOST_JSON_BYTES // 2**20} MiB"
    return ""


def _unpack(path: Path, archive: zipfile.ZipFile, entry: zipfile.ZipInfo, target: Path) -> None:
    """Always writes a plain file, even for an entry marked as a symbolic link."""
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        with archive.open(entry) as source, target.open("xb") as file:
            shutil.copyfileobj(source, file)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
        raise CheckFailed(f"{path} has altered data: {entry.filename} is damaged. Nothing was unpacked.") from error


def _read_label(folder: Path) -> Label:
    try:
        label = Label(**read_json(folder / LABEL))
        scenario = None if label.scenario is None else scenario_name(label.scenario)
        return Label(
            parse_month(label.month), int(label.revision), scenario, bool(label.originals), bool(label.preliminary)
        )
    except (TypeError, ValueError, AttributeError, InputError, WorkspaceError) as error:
        raise damaged(folder / LABEL) from error


def omits_originals(workspace: Workspace, revision: Revision) -> bool:
    """Whether the revision came in a bundle that was written without the loaded files."""
    bare = Label(revision.month, revision.number, revision.scenario, originals=False, preliminary=revision.preliminary)
    return (workspace.root / LABEL).is_file() and _read_label(workspace.root) == bare
