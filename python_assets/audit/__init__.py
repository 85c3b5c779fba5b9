"""Answering an auditor: why a figure is what it is, what changed, and whether it can be trusted."""
