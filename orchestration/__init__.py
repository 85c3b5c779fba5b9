"""Thin wiring: Dagster's assets, the `cxc` command and the calls of `import cxc`."""

import python_assets  # noqa: F401  (turns telemetry off before Dagster is imported)
