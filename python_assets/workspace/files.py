"""Files that appear whole or not at all."""

import json
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from python_assets.errors import WorkspaceError

PARTIAL_SUFFIX = ".partial"


@contextmanager
def atomic_path(target: Path) -> Iterator[Path]:
    """A path to write to, which takes the target's place only if the block succeeds."""
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{uuid.uuid4().hex}{PARTIAL_SUFFIX}")
    try:
        yield partial
        partial.replace(target)
    except BaseException:
        partial.unlink(missing_ok=True)
        raise


def write_atomically(target: Path, content: bytes) -> None:
    with atomic_path(target) as partial, partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def json_bytes(document: Any) -> bytes:
    return json.dumps(document, indent=1, sort_keys=True, ensure_ascii=False).encode()


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except ValueError as error:
        raise damaged(path) from error


def damaged(path: Path) -> WorkspaceError:
    return WorkspaceError(f"{path} is damaged. Restore it from a copy of the workspace.")


def numbered_path(folder: Path, number: int) -> Path:
    return folder / f"{number:06d}.json"


def numbers_in(folder: Path) -> list[int]:
    """The numbers of a folder's numbered documents, in order."""
    return sorted(int(path.stem) for path in folder.glob("*.json") if path.stem.isdecimal())
