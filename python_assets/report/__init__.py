"""One offline HTML page about a month, or a range of months."""
