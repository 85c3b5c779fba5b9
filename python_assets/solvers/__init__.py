"""Rules that iterate or optimise, and so are not SQL."""
