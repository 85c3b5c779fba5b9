"""Thin wiring: Dagster's assets and the `cxc` command."""

import atexit
import gc

import python_assets  # noqa: F401  (turns telemetry off before Dagster is imported)

# The libraries make a million lasting objects as they load. Spare the collector walking them again and again.
gc.set_threshold(100_000)
atexit.register(gc.freeze)
