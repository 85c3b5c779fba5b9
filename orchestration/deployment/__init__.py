"""How Dagster is set up on a workspace: its settings, where it keeps its records, and how it starts runs."""
