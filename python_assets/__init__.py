"""Plain typed functions that know nothing of Dagster."""

import os
from pathlib import Path

PACKAGE_ROOT = Path(__file__).resolve().parents[1]  # the checkout, or the folder that the wheel was installed in
DBT_PROJECT = PACKAGE_ROOT / "dbt_project"

# Set before any of these libraries is imported, and inherited by child processes: cxc sends no telemetry.
os.environ.update(
    DO_NOT_TRACK="1",
    DBT_SEND_ANONYMOUS_USAGE_STATS="false",
    GX_ANALYTICS_ENABLED="false",
    DAGSTER_DISABLE_TELEMETRY="1",
)
