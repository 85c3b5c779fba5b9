"""Writes DataFrames to temporary files, so that they are read, checked and kept for audits as any file is."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeAlias

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from python_assets.errors import CxcError, InputError

Source: TypeAlias = str | os.PathLike[str] | pd.DataFrame
Sources: TypeAlias = Source | Iterable[Source] | Mapping[str, pd.DataFrame]

UNNAMED = "frame"
NAME = re.compile(r"\w[\w -]{0,99}")


@dataclass
class FrameFiles:
    folder: Path
    written: int = 0

    def paths_of(self, sources: Sources, name: str = UNNAMED) -> list[Path]:
        """The keys of a dict of DataFrames become the files' names."""
        if isinstance(sources, str | os.PathLike):
            return [Path(sources).expanduser()]
        if isinstance(sources, pd.DataFrame):
            return [self._write(sources, name)]
        if isinstance(sources, Mapping) and all(isinstance(frame, pd.DataFrame) for frame in sources.values()):
            return [self._write(frame, str(key)) for key, frame in sources.items()]
        if isinstance(sources, Iterable) and not isinstance(sources, Mapping | bytes | pd.Series):
            return [path for source in sources for path in self.paths_of(source, name)]
        raise InputError(
            f"A {type(sources).__name__} cannot be read. Give a path or a pandas DataFrame, a list of them, or a dict "
            "of DataFrames by table."
        )

    def named(self, text: str) -> str:
        """The text with each temporary file's path replaced by its DataFrame's name or number."""
        pattern = rf"{re.escape(str(self.folder))}[\\/](\d+)[\\/]({NAME.pattern})\.(?:parquet|csv)"
        return re.sub(pattern, lambda found: f"DataFrame {found[1] if found[2] == UNNAMED else found[2]}", text)

    def _write(self, frame: pd.DataFrame, name: str) -> Path:
        if not NAME.fullmatch(name):
            raise InputError(f'"{name}" cannot name a DataFrame. Use the name of its table, such as spot_prices.')
        self.written += 1
        (folder := self.folder / str(self.written)).mkdir()
        frame = _with_index_as_columns(frame)
        if _has_header_among_rows(frame):  # only the readers of text and sheets look for it there
            frame.to_csv(path := folder / f"{name}.csv", index=False, header=not _is_unlabelled(frame))
        else:
            columns = [_as_arrow(frame.iloc[:, place]) for place in range(frame.shape[1])]
            pq.write_table(pa.table(columns, list(map(_header, frame.columns))), path := folder / f"{name}.parquet")
        return path


@contextmanager
def frame_files() -> Iterator[FrameFiles]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        files = FrameFiles(Path(folder))
        try:
            yield files
        except CxcError as error:
            raise type(error)(*map(files.named, error.problems)) from None


def _with_index_as_columns(frame: pd.DataFrame) -> pd.DataFrame:
    if isinstance(frame.index, pd.DatetimeIndex) and frame.index.name is None and "date" not in frame.columns:
        frame = frame.rename_axis("date")
    levels = [name for name in frame.index.names if name is not None and name not in frame.columns]
    return frame.reset_index(levels) if levels else frame


def _is_unlabelled(frame: pd.DataFrame) -> bool:
    return list(frame.columns) == list(range(frame.shape[1]))


def _has_header_among_rows(frame: pd.DataFrame) -> bool:
    """As pandas leaves a sheet that has titles above its header."""
    return _is_unlabelled(frame) or 2 * sum(str(name).startswith("Unnamed: ") for name in frame) >= frame.shape[1]


def _header(label: object) -> str:
    """A pivot gives labels of several levels; the header is the innermost that is not empty."""
    return str(next((part for part in reversed(label) if part != ""), "") if isinstance(label, tuple) else label)


def _as_arrow(cells: pd.Series) -> pa.Array:
    if not isinstance(cells.dtype, pd.PeriodDtype):
        try:
            return pa.array(cells, from_pandas=True)
        except (pa.ArrowException, OverflowError):
            pass  # a column of mixed types is written as text, and the reader then names any wrong cell
    return pa.array(cells.astype(object).map(str, na_action="ignore"), pa.string(), from_pandas=True)
