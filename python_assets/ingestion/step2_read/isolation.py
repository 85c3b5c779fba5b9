"""Reading a file in another process, which is stopped if it takes too much memory or time.

A few bytes of a workbook, of Parquet or of JSON can stand for gigabytes, and their libraries cannot be given a limit.
"""

import atexit
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any

import psutil

from python_assets import PACKAGE_ROOT
from python_assets.errors import CxcError
from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import UnreadableFile
from python_assets.ingestion.step2_read.raw_cells import RawBlock, RawTable

SECONDS_BETWEEN_LOOKS = 0.02
KEPT_MEMORY_BYTES = 256 * limits.MIB  # a process that holds more after a file is not used for the next


class _Reader:
    def __init__(self) -> None:
        self._started = subprocess.Popen(
            [sys.executable, "-m", "python_assets.ingestion.step2_read.reader_process"],
            cwd=PACKAGE_ROOT,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        self._talk, self._is_stopped = ThreadPoolExecutor(max_workers=1), False
        try:
            # The reader sends its own id, because on Windows the process that we start is only a launcher.
            self._process = psutil.Process(self._receive())
        except EOFError as error:
            raise CxcError(f"{sys.executable} cannot start a process to read files in. Install cxc again.") from error

    def begin(self, allowance: limits.Allowance) -> None:
        self._allowance, self._earlier_cpu_seconds = allowance, self._cpu_seconds()

    def ask(self, *request: Any) -> Any:
        try:
            exchange = self._talk.submit(self._exchange, request)
            while True:
                is_answered = wait([exchange], SECONDS_BETWEEN_LOOKS).done
                self._allowance.check(self._cpu_seconds() - self._earlier_cpu_seconds, self._process.memory_info().rss)
                if is_answered:
                    break
            if isinstance(answer := exchange.result(), MemoryError):
                raise answer
        except BaseException as error:
            self.stop()
            if isinstance(error, MemoryError | EOFError | OSError | pickle.UnpicklingError | psutil.Error):
                raise UnreadableFile(f"reading it ran out of memory, or failed. {limits.SHRINK}") from error
            raise
        if isinstance(answer, Exception):
            raise answer
        return answer

    def is_fit_for_more(self) -> bool:
        with suppress(psutil.Error):
            is_running = not self._is_stopped and self._started.poll() is None
            return is_running and self._process.memory_info().rss <= KEPT_MEMORY_BYTES
        return False

    def stop(self) -> None:
        if self._is_stopped:
            return
        self._is_stopped = True
        with suppress(psutil.Error):
            self._process.kill()
        self._talk.shutdown()
        with suppress(OSError), self._started:  # closes the pipes, and waits
            pass

    def _exchange(self, request: tuple[Any, ...]) -> Any:
        assert self._started.stdin
        pickle.dump(request, self._started.stdin, pickle.HIGHEST_PROTOCOL)
        self._started.stdin.flush()
        return self._receive()

    def _receive(self) -> Any:
        assert self._started.stdout
        return pickle.load(self._started.stdout)

    def _cpu_seconds(self) -> float:
        return sum(self._process.cpu_times()[:2])


_idle: list[_Reader] = []  # kept for the next file, as starting one takes longer than reading most files


@contextmanager
def isolated(size: int, read: Callable[..., list[RawTable]], *arguments: Any) -> Iterator[list[RawTable]]:
    """What `read(*arguments)` gives, within the allowance of a file of this size."""
    reader, allowance, unpacked_bytes = _take_reader(), limits.Allowance.for_file(size), 0

    def blocks(table: int) -> Iterator[RawBlock]:
        nonlocal unpacked_bytes
        while block := reader.ask("next_block", table):
            unpacked_bytes += block.size_bytes
            limits.check_decoded(unpacked_bytes, size)
            yield block

    try:
        reader.begin(allowance)
        yield [replace(raw, blocks=blocks(place)) for place, raw in enumerate(reader.ask("open", read, *arguments))]
    finally:
        _put_away(reader)


def _take_reader() -> _Reader:
    with suppress(IndexError):
        while not (reader := _idle.pop()).is_fit_for_more():
            reader.stop()
        return reader
    return _Reader()


def _put_away(reader: _Reader) -> None:
    if reader.is_fit_for_more():
        with suppress(UnreadableFile):
            reader.ask("close")
            _idle.append(reader)
    else:
        reader.stop()


@atexit.register
def _stop_idle_readers() -> None:
    while _idle:
        _idle.pop().stop()
