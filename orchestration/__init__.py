"""Thin wiring: Dagster's assets and the `cxc` command."""

import atexit
import gc
import sys

import python_assets  # noqa: F401  (turns telemetry off before Dagster is imported)

# The libraries make a million lasting objects as they load. Spare the collector walking them again and again.
gc.set_threshold(100_000)
atexit.register(gc.freeze)

# DuckDB and Arrow work in threads beside Python code. Each waits this long for the interpreter; the default is 5 ms.
sys.setswitchinterval(0.0005)
