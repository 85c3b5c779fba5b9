"""The problems and warnings of a load, gathered so that the user sees them all at once."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from typing import Any

from python_assets.errors import InputError

NOTHING_LOADED = "Nothing was loaded."
LONGEST_QUOTE = 60


class UnreadableFile(Exception):
    """Ends the reading of one file; the message gives the cause and the remedy."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


class NotATable(UnreadableFile):
    """The file holds nothing that is known: an error if it was given by name, and passed over in a folder."""

    def __init__(self, reason: str, remedy: str = "") -> None:
        super().__init__(f"{reason}. {remedy}".strip())
        self.reason, self._remedy = reason, remedy

    def __reduce__(self) -> tuple[type, tuple[str, str]]:
        return NotATable, (self.reason, self._remedy)


@dataclass
class _Finding:
    text: str
    line: int
    rows: int


class Findings:
    """Messages by file and line. Of each kind in a file, only the first is shown, with a count of the rest."""

    def __init__(self, one_more: str, many_more: str) -> None:
        self._one_more, self._many_more = one_more, many_more
        self._found: dict[tuple[str, Hashable], _Finding] = {}

    def __bool__(self) -> bool:
        return bool(self._found)

    def add(self, file: str, text: str) -> None:
        self._found[file, text] = _Finding(f"{file}: {text}" if file else text, 0, 1)

    def add_rows(self, file: str, line: int, text: str, kind: Hashable, rows: int = 1, column: str = "") -> None:
        """`text` describes the first of `rows` rows, which is at `line`."""
        place = f"{file}, row {line}" + (f", column {quoted(column)}" if column else "")
        finding = self._found.setdefault((file, (kind, column)), _Finding("", line, 0))
        finding.rows += rows
        if line <= finding.line:
            finding.text, finding.line = f"{place}: {text}", line

    def forget(self, file: str) -> None:
        self._found = {key: finding for key, finding in self._found.items() if key[0] != file}

    def mention(self, file: str) -> bool:
        return any(key[0] == file for key in self._found)

    def __iter__(self) -> Iterator[str]:
        for _, finding in sorted(self._found.items(), key=lambda item: (item[0][0], item[1].line)):
            more = max(0, finding.rows - 1)
            tail = self._one_more if more == 1 else self._many_more
            yield f"{finding.text} {more:,} more {tail}." if more else finding.text


class Log:
    def __init__(self) -> None:
        self.problems = Findings("row has the same problem", "rows have the same problem")
        self.warnings = Findings("row is like it", "rows are like it")
        self._notes: dict[str, dict[str, None]] = {}

    def note(self, file: str, text: str) -> None:
        """How a file was read, for the load's report."""
        self._notes.setdefault(file, {})[text] = None

    def take_notes(self, file: str) -> list[str]:
        return list(self._notes.pop(file, ()))

    def refuse_if_problems(self) -> None:
        if self.problems:
            raise InputError(*self.problems, NOTHING_LOADED)


@contextmanager
def reporting(label: str, log: Log, strangers: dict[str, NotATable] | None = None) -> Iterator[None]:
    """Logs what ends the reading of a file or sheet. One that holds no table goes to `strangers`, if that is given."""
    try:
        yield
    except UnreadableFile as error:
        if strangers is not None and isinstance(error, NotATable):
            strangers[label] = error
            log.problems.forget(label)
            log.warnings.forget(label)
        elif error.line:
            log.problems.add_rows(label, error.line, str(error), kind="unreadable file")
        else:
            log.problems.add(label, str(error))
    except OSError as error:
        log.problems.add(label, cannot_read(error))


def cannot_read(error: OSError) -> str:
    if isinstance(error, FileNotFoundError):
        return "there is no such file or folder. Check the path."
    return f"it cannot be read ({error.strerror or error}). Check its permissions."


def plain(value: object) -> str:
    """A cell as a user would write it, on one short line."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if isinstance(value, date):
        return str(value)
    text = "" if value is None else str(value)
    shown = "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in text[:LONGEST_QUOTE])
    return shown + ("…" if len(text) > LONGEST_QUOTE else "")


def quoted(value: object) -> str:
    return f'"{plain(value)}"'


def describe_key(names: Sequence[str], row: Mapping[str, Any]) -> str:
    return ", ".join(f"{name} {plain(row[name])}" for name in names if row[name] is not None)
