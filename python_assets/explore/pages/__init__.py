"""Each kind of page, as blocks of the report."""
