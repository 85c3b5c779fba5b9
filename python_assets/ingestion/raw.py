"""What every reader gives: a file's cells, before anything is known of their meaning."""

from collections.abc import Iterator
from dataclasses import dataclass

import pyarrow as pa


@dataclass(frozen=True)
class RawBlock:
    columns: list[pa.Array]  # one per header: text, unless the format has types of its own; null where empty
    lines: pa.Array  # where each row starts: its line in a text file, else its number


@dataclass(frozen=True)
class RawTable:
    headers: list[str]
    blocks: Iterator[RawBlock]  # read as they are asked for, so no file need fit in memory
