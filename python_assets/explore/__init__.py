"""Read-only pages on which an auditor clicks from a statement to its input lines."""
