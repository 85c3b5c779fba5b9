"""Runs compiled SQL against other tables than those it names."""

import re

from python_assets.rules.database import RuleDatabase
from python_assets.workspace.revisions import RunOptions

RELATION = re.compile(r'"memory"\."(\w+)"\."(\w+)"')


def redirected(sql, tables):
    """`tables` are the stand-ins, by the names that a model's `reads` uses."""
    return RELATION.sub(lambda found: tables.get(f"{found[1]}.{found[2]}".removeprefix("main."), found[0]), sql)


def open_database(rules, months=(), **options):
    database = RuleDatabase(rules, months, options=RunOptions(**options))
    database.connection.execute("set threads = 1")  # the tables are tiny
    return database
