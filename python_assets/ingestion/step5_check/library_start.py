"""Starting Great Expectations in about half the time that a plain import takes."""

import contextlib
import gc
import importlib
import sys
import threading
from types import ModuleType
from typing import Any

# It imports these for charts and statistical tests, which our suites do not use.
DEFERRED = ("scipy.stats", "altair")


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
    gc.disable()  # the import makes many lasting objects, and no garbage
    with contextlib.suppress(Exception):  # the suite's own import will fail again, where the error can be seen
        importlib.import_module("great_expectations")
    for module in deferred:
        module.withdraw()
    if was_collecting:
        gc.enable()
