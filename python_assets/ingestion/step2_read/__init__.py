"""A file of any format as raw cells, with the line of each row. Start at `opening`."""
