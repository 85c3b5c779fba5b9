"""Sparing Great Expectations work that our suites do not need. None of it changes what a suite finds."""

import contextlib
import gc
import importlib
import sys
import threading
from collections.abc import Iterator
from types import ModuleType
from typing import Any

# It imports these for charts and statistical tests, which our suites do not use.
DEFERRED = ("scipy.stats", "altair")
_left_out: set[str] = set()


class _Deferred(ModuleType):
    """Stands for a module, and imports it when something in it is first used."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):  # the import system asks for these
            raise AttributeError(name)
        self.withdraw()
        return getattr(importlib.import_module(self.__name__), name)

    def withdraw(self) -> None:
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]


def leave_out_databases() -> None:
    """For a process in which nobody else uses Great Expectations, as it will then be unable to reach a database."""
    _left_out.add("sqlalchemy")


def start_importing() -> threading.Thread:
    """Imports it in another thread, so that the files can be read meanwhile."""
    importlib.import_module("pandas")  # first, as Arrow imports it too, and two threads must not race to do so
    thread = threading.Thread(target=_import_quietly, daemon=True)
    thread.start()
    return thread


def _import_quietly() -> None:
    if "great_expectations" in sys.modules:
        return
    deferred, was_collecting = [_Deferred(name) for name in DEFERRED], gc.isenabled()
    for module in deferred:
        sys.modules.setdefault(module.__name__, module)
    hidden = _left_out - sys.modules.keys()
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]  # None makes an import fail
    gc.disable()  # the import makes many lasting objects, and no garbage
    with contextlib.suppress(Exception):  # the suite's own import will fail again, where the error can be seen
        importlib.import_module("great_expectations")
    for module in deferred:
        module.withdraw()
    for name in hidden:
        del sys.modules[name]
    if was_collecting:
        gc.enable()


@contextlib.contextmanager
def without_repeated_work() -> Iterator[None]:
    """While a suite runs. It would hash each batch, and rebuild each expectation's settings some eighty times."""
    from great_expectations.execution_engine import pandas_execution_engine as engine
    from great_expectations.expectations.expectation import Expectation

    threshold, settings = engine.HASH_THRESHOLD, Expectation.configuration
    known: dict[int, tuple[Any, Any]] = {}  # it keeps each expectation alive, so that no other gets its id

    def remembered(expectation: Any) -> Any:
        if id(expectation) not in known:
            known[id(expectation)] = expectation, settings.fget(expectation)
        return known[id(expectation)][1]

    engine.HASH_THRESHOLD, Expectation.configuration = 0, property(remembered)
    try:
        yield
    finally:
        engine.HASH_THRESHOLD, Expectation.configuration = threshold, settings
