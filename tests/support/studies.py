"""Solving a study without files."""

from python_assets.studies.catalogue import study_kind
from python_assets.studies.examples import example_inputs
from python_assets.studies.model import Example


def solve_rows(kind, tables, **parameters):
    study = study_kind(kind)
    return study.solve(example_inputs(study, Example(tables, parameters)))


def solve_example(kind, tables=None, **parameters):
    """The kind's example, with some tables or parameters changed."""
    example = study_kind(kind).example()
    return solve_rows(kind, {**example.tables, **(tables or {})}, **{**example.parameters, **parameters})


def column(result, table, name, key="plant"):
    return {row[key]: row[name] for row in result.tables[table]}
