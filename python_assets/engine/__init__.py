"""Runs the compiled rules on stored inputs, checks the results, and publishes each month's revision.

plan      decides from hashes which months to build, using `staleness` and `skipping`
batches   divides those months into batches
workers   gives each batch to a thread or a process, which runs the next two
compute   builds the models in a scratch DuckDB, from `input_queries`, and runs `checks` on them
storing   writes each month's tables, and drafts its revision
settle    publishes the drafts, and gives each month's `outcome`
"""
