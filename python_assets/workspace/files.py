"""Files that appear whole or not at all."""

import json
import os
import re
import sys
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from python_assets.errors import WorkspaceError

PARTIAL_SUFFIX = ".partial"
PARTIAL_PATTERN = f".{'[0-9a-f]' * 32}{PARTIAL_SUFFIX}"
WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\..*)?")  # no file or folder may be named so
ABANDONED_AFTER_SECONDS = 24 * 3600
RENAME_WAITS_SECONDS = (0.01, 0.05, 0.1, 0.25, 0.5, 1, 1, 2)
REPAIR_REMEDY = "Restore it from a copy of the workspace, or run `cxc repair` to go on without it."


def partial_path(target: Path) -> Path:
    return target.with_name(f".{uuid.uuid4().hex}{PARTIAL_SUFFIX}")


def rename(source: Path, target: Path) -> None:
    """Windows refuses while another program has either open, as an antivirus, an indexer or OneDrive briefly does."""
    for seconds in RENAME_WAITS_SECONDS if sys.platform == "win32" else ():
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(seconds)
    source.replace(target)


@contextmanager
def atomic_path(target: Path) -> Iterator[Path]:
    """A path to write to, which takes the target's place only if the block succeeds."""
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = partial_path(target)
    try:
        yield partial
        rename(partial, target)
    except BaseException as error:
        with suppress(OSError):
            partial.unlink()
        if isinstance(error, OSError) and error.errno and str(error.filename or partial) == str(partial):
            raise OSError(error.errno, os.strerror(error.errno), str(target)) from error  # not the partial's name
        raise


def write_atomically(target: Path, content: bytes) -> None:
    with atomic_path(target) as partial, partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def is_abandoned(partial: Path) -> bool:
    """Whether its writer has died. No lock guards such a file, so only its age can tell."""
    try:
        return time.time() - partial.stat().st_mtime > ABANDONED_AFTER_SECONDS
    except FileNotFoundError:
        return False


def json_bytes(document: Any) -> bytes:
    return json.dumps(document, indent=1, sort_keys=True, ensure_ascii=False).encode()


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (ValueError, RecursionError) as error:
        raise damaged(path) from error


def damaged(path: Path) -> WorkspaceError:
    return WorkspaceError(f"{path} is {'damaged' if path.exists() else 'missing'}. {REPAIR_REMEDY}")
