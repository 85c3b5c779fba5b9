"""Results go to standard output; progress and warnings to standard error."""

import json
import math
import re
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, is_dataclass
from decimal import Decimal
from typing import Any

from python_assets.progress import Progress

SECONDS_BETWEEN_LOG_LINES = 5
LEAST_WITH_SEPARATORS = 10_000  # so a year has none
CONTROL_CHARACTERS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Escapes control characters, so that text from a user's file cannot send commands to the terminal."""
    return CONTROL_CHARACTERS.sub(lambda match: repr(match[0])[1:-1], text)


def say(*lines: str) -> None:
    for line in lines:
        print(printable(line))


def warn(*lines: str) -> None:
    sys.stdout.flush()
    for line in lines:
        print(printable(line), file=sys.stderr, flush=True)


def print_json(document: Any) -> None:
    print(json.dumps(_as_json(document), indent=2, allow_nan=False))


def _as_json(value: Any) -> Any:
    if is_dataclass(value) and not isinstance(value, type):
        value = asdict(value)
    if isinstance(value, Mapping):
        return {key if _is_json_scalar(key) else str(key): _as_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_as_json, value))
    value = float(value) if isinstance(value, Decimal) else value
    return value if _is_json_scalar(value) else str(value)


def _is_json_scalar(value: Any) -> bool:
    return math.isfinite(value) if isinstance(value, float) else isinstance(value, str | int | None)


def print_table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    for_people = sys.stdout.isatty()
    cells = [list(header), *([_cell(value, for_people) for value in row] for row in rows)]
    widths = [max(len(row[position]) for row in cells) for position in range(len(header))]
    numeric = [any(_is_number(row[position]) for row in rows) for position in range(len(header))]
    for row in cells:
        aligned = zip(row, widths, numeric, strict=True)
        say("  ".join(cell.rjust(width) if right else cell.ljust(width) for cell, width, right in aligned).rstrip())


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _cell(value: Any, for_people: bool) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        value = float(f"{value:.15g}")  # the last two digits of a double are noise
    if for_people and _is_number(value) and abs(value) >= LEAST_WITH_SEPARATORS:
        return f"{value:,}"
    return printable(str(value)).replace("\n", "\\n")


@contextmanager
def progress(first_step: str) -> Iterator[Progress]:
    """A spinner on a terminal; in a log, a line every few seconds."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.text import Text

        with Console(stderr=True).status(Text(first_step)) as status:
            yield lambda step: status.update(Text(printable(step)))
        return

    warn(first_step)
    last_line_at = time.monotonic()

    def log(step: str) -> None:
        nonlocal last_line_at
        if time.monotonic() - last_line_at >= SECONDS_BETWEEN_LOG_LINES:
            last_line_at = time.monotonic()
            warn(step)

    yield log
