"""Combining checked rows with the stored ones, and recording the load. Start at `writing`."""
