"""Shortcuts that make Great Expectations start and run faster. None of them changes what a suite finds."""

import contextlib
import gc
import importlib
import sys
import threading
from collections.abc import Iterator
from copy import copy
from types import ModuleType
from typing import Any

from python_assets.interpreter import is_cxc_program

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
    with contextlib.ExitStack() as undo:
        for module in map(_Deferred, DEFERRED):
            sys.modules.setdefault(module.__name__, module)
            undo.callback(module.withdraw)
        if gc.isenabled():
            gc.disable()  # the import makes many lasting objects, and no garbage
            undo.callback(gc.enable)
        if is_cxc_program():
            _take_lasting_shortcuts(undo)
        with contextlib.suppress(Exception):  # the suite's own import will fail again, where the error can be seen
            importlib.import_module("great_expectations")


def _take_lasting_shortcuts(undo: contextlib.ExitStack) -> None:
    """These leave Great Expectations unfit for other uses, so they are not for a user's process."""
    from pydantic.v1.fields import ModelField

    if "sqlalchemy" not in sys.modules:
        sys.modules["sqlalchemy"] = None  # type: ignore[assignment]  # its import fails, and databases are left out
        undo.callback(sys.modules.pop, "sqlalchemy")
    ModelField.__deepcopy__ = _copy_of_field  # type: ignore[attr-defined]
    undo.callback(delattr, ModelField, "__deepcopy__")


def _copy_of_field(field: Any, _: object) -> Any:
    """Pydantic deep-copies each inherited field, which is a third of the import. It then changes only these parts."""
    twin = copy(field)
    twin.field_info, twin.class_validators = copy(field.field_info), dict(field.class_validators)
    return twin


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
