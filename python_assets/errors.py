"""Failures that a user can mend. The command line prints them without a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches

LONGEST_NAME_SHOWN = 80


class CxcError(Exception):
    """One or more problems, each a full sentence with its place, cause and remedy."""

    exit_status = 2

    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = problems


class InputError(CxcError):
    """Bad or missing input, or bad usage."""


class WorkspaceError(CxcError):
    """The workspace cannot be read or written."""


class CheckFailed(CxcError):
    """A check failed, or a difference was found."""

    exit_status = 1


def unknown_name(what: str, name: str, known: Iterable[str]) -> InputError:
    names = sorted(known)
    close = get_close_matches(name.lower(), names, n=1)
    hint = f"Did you mean {close[0]}? " if close else ""
    shown = name if len(name) <= LONGEST_NAME_SHOWN else f"{name[:LONGEST_NAME_SHOWN]}…"
    return InputError(f'There is no {what} "{shown}". {hint}Choose from: {", ".join(names)}.')
