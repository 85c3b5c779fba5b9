"""A folder of numbered JSON documents, such as a month's revisions. Each appears in one step and never changes."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from python_assets.workspace.files import damaged, json_bytes, read_json, rename, write_atomically

SET_ASIDE_SUFFIX = ".damaged"
# An empty file stands beside each document. Without it, if the latest were lost, the one before would pass as current.
ISSUED_SUFFIX = ".issued"
_NAME = re.compile(rf"\.?([0-9]{{6}})(\.json|\{SET_ASIDE_SUFFIX}|\{ISSUED_SUFFIX})")


@dataclass(frozen=True)
class Numbered:
    folder: Path

    def path(self, number: int) -> Path:
        return self.folder / f"{number:06d}.json"

    def numbers(self) -> list[int]:
        """In order. A document that has gone missing counts, until it is set aside."""
        found = self._by_suffix()
        return sorted(found[".json"] | (found[ISSUED_SUFFIX] - found[SET_ASIDE_SUFFIX]))

    def next_number(self) -> int:
        """No number is used twice."""
        return max(set().union({0}, *self._by_suffix().values())) + 1

    def read(self, number: int) -> Any:
        try:
            return read_json(self.path(number))
        except FileNotFoundError as error:
            raise damaged(self.path(number)) from error

    def add(self, number: int, document: Any) -> None:
        """Hold a lock from choosing the number until here."""
        write_atomically(self.path(number), json_bytes(document))
        with suppress(OSError):  # the document is already written, so this must not look like a failure
            (self.folder / f".{number:06d}{ISSUED_SUFFIX}").touch()

    def _by_suffix(self) -> dict[str, set[int]]:
        """A folder that cannot be listed is not taken for empty."""
        found: dict[str, set[int]] = {".json": set(), SET_ASIDE_SUFFIX: set(), ISSUED_SUFFIX: set()}
        with suppress(FileNotFoundError, NotADirectoryError):
            for match in filter(None, (_NAME.fullmatch(path.name) for path in self.folder.iterdir())):
                found[match[2]].add(int(match[1]))
        return found


def set_aside(document: Path) -> Path:
    """Renames a damaged document. For a missing one, it creates an empty file under that name."""
    aside = document.with_suffix(SET_ASIDE_SUFFIX)
    with suppress(FileNotFoundError):
        rename(document, aside)
    aside.touch()
    return aside
