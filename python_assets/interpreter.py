"""Settings of the Python interpreter, for processes that cxc owns. `import cxc` changes none of them."""

import atexit
import gc
import os
import sys

COLLECT_AFTER_OBJECTS = 100_000
KEEP_FREED_MEMORY = "MIMALLOC_PURGE_DELAY"  # an environment variable, in milliseconds

_is_cxc_program = False


def mark_as_cxc_program() -> None:
    global _is_cxc_program
    _is_cxc_program = True


def is_cxc_program() -> bool:
    """Whether this process runs one `cxc` command and ends. If not, it is a user's, and must be left as it is."""
    return _is_cxc_program


def tune_interpreter() -> None:
    # Importing the libraries makes a million objects that are never freed, so collecting garbage often is wasted.
    gc.set_threshold(COLLECT_AFTER_OBJECTS)
    atexit.register(gc.freeze)
    # DuckDB and Arrow work in threads beside Python code. Each waits this long for the interpreter; 5 ms by default.
    sys.setswitchinterval(0.0005)
    # We do no linear algebra, and NumPy's threads for it would spin on the other cores as it loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Arrow's allocator would give freed memory back to the system too soon, only to have it cleared again.
    os.environ.setdefault(KEEP_FREED_MEMORY, "10000")


def leave_out_pandas() -> None:
    """Arrow imports pandas if it can, which takes a third of a second. After this call, it cannot."""
    sys.meta_path.insert(0, _WithoutPandas())


class _WithoutPandas:
    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name == "pandas":
            raise ModuleNotFoundError("This process of cxc leaves pandas out, to start sooner.", name=name)
