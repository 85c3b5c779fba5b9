"""The process in which `isolation` has a file decoded. It ends when its standard input is closed."""

import importlib
import os
import pickle
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from python_assets.interpreter import KEEP_FREED_MEMORY, leave_out_pandas

if TYPE_CHECKING:
    from python_assets.ingestion.step2_read.raw_cells import RawBlock, RawTable


class Session:
    """One file at a time. A request names one of these methods."""

    def __init__(self) -> None:
        self._blocks: list[Iterator[RawBlock]] = []

    def open(self, read: Callable[..., "list[RawTable]"], *arguments: Any) -> "list[RawTable]":
        tables = read(*arguments)
        self._blocks = [(part for block in raw.blocks for part in block.in_parts()) for raw in tables]
        return [replace(raw, blocks=iter(())) for raw in tables]

    def next_block(self, table: int) -> "RawBlock | None":
        return next(self._blocks[table], None)

    def close(self) -> None:
        self._blocks = []


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which then ends this process
    leave_out_pandas()
    os.environ.pop(KEEP_FREED_MEMORY, None)  # it would count against the file's allowance
    importlib.import_module("pyarrow.compute")  # now, so that its time is not counted against the first file
    with suppress(ImportError):  # Windows has none
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))  # a decoder aborts when it is denied memory
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # nothing that a library prints may come between the answers
    session, answer = Session(), os.getpid()
    with suppress(EOFError, BrokenPipeError):
        while True:
            pickle.dump(answer, answers, pickle.HIGHEST_PROTOCOL)
            answers.flush()
            method, *arguments = pickle.load(sys.stdin.buffer)
            answer = _attempt(getattr(session, method), arguments)


def _attempt(method: Callable[..., Any], arguments: list[Any]) -> Any:
    try:
        return method(*arguments)
    except Exception as error:  # raised again in the parent
        return error


if __name__ == "__main__":
    serve()
