"""Dagster's view of the input and result tables."""
