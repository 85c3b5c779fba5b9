"""Raw columns as typed rows of a known table."""
