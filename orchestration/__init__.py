"""Thin wiring: Dagster's assets and the `cxc` command."""

import python_assets  # noqa: F401  (turns telemetry off before Dagster is imported)
