"""Grouping items, and listing them in a sentence."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

Item = TypeVar("Item")
Key = TypeVar("Key")


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    """Groups and items both keep their order."""
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def unbroken_runs(items: Iterable[Item], number_of: Callable[[Item], int]) -> list[list[Item]]:
    """The distinct items in order of their numbers, cut wherever a number is skipped."""
    ordered = enumerate(sorted(set(items), key=number_of))
    runs = grouped(ordered, lambda pair: number_of(pair[1]) - pair[0])
    return [[item for _, item in run] for run in runs.values()]


def span_of(run: Sequence[object], between: str) -> str:
    return str(run[0]) if len(run) == 1 else f"{run[0]}{between}{run[-1]}"


def listed(texts: Sequence[str], most: int, separator: str = ", ") -> str:
    return separator.join(texts[:most]) + (f" and {len(texts) - most:,} more" if len(texts) > most else "")
