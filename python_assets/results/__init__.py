"""Reading what a workspace holds. Nothing here writes to it, or imports Dagster or dbt."""
