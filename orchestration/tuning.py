"""Settings of the interpreter, for processes that are ours alone. `import cxc` leaves a team's process as it is."""

import atexit
import gc
import os
import sys

COLLECT_AFTER_OBJECTS = 100_000


def tune_interpreter() -> None:
    # The libraries make a million lasting objects as they load. Spare the collector walking them again and again.
    gc.set_threshold(COLLECT_AFTER_OBJECTS)
    atexit.register(gc.freeze)
    # DuckDB and Arrow work in threads beside Python code. Each waits this long for the interpreter; 5 ms by default.
    sys.setswitchinterval(0.0005)
    # We do no linear algebra, and NumPy's threads for it would spin on the other cores as it loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def leave_out_pandas() -> None:
    """Arrow imports pandas, if it can, on first meeting a Python list. Settling needs none of it."""
    sys.meta_path.insert(0, _WithoutPandas())


class _WithoutPandas:
    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name == "pandas":
            raise ModuleNotFoundError("`cxc run` leaves pandas out, to start sooner.", name=name)
