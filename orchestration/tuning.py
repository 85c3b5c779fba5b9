"""Settings of the interpreter, for processes that are ours alone. `import cxc` leaves a team's process as it is."""

import atexit
import gc
import sys

COLLECT_AFTER_OBJECTS = 100_000


def tune_interpreter() -> None:
    # The libraries make a million lasting objects as they load. Spare the collector walking them again and again.
    gc.set_threshold(COLLECT_AFTER_OBJECTS)
    atexit.register(gc.freeze)
    # DuckDB and Arrow work in threads beside Python code. Each waits this long for the interpreter; 5 ms by default.
    sys.setswitchinterval(0.0005)
