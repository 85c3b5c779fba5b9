"""Plain typed functions that know nothing of Dagster."""

import os

# Set before any of these libraries is imported, and inherited by child processes: cxc sends no telemetry.
os.environ.update(
    DO_NOT_TRACK="1",
    DBT_SEND_ANONYMOUS_USAGE_STATS="false",
    GX_ANALYTICS_ENABLED="false",
    DAGSTER_DISABLE_TELEMETRY="1",
)
