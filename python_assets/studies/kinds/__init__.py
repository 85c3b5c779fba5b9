"""One module for each `cxc solve KIND`, named after the kind and holding a `STUDY`.

`cxc solve --help` imports them all, so import heavy libraries inside functions.
"""
