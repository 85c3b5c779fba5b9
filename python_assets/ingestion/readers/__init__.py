"""A file's bytes as raw columns, whatever its format and encoding."""
