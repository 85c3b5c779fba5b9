"""The callback through which slow work reports its current step."""

from collections.abc import Callable

Progress = Callable[[str], None]


def no_progress(_: str) -> None:
    pass
