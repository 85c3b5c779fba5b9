"""Finds the overrides that change nothing, by computing the month without each in turn until a result differs."""

import re
from collections.abc import Iterator
from dataclasses import replace

import duckdb

from python_assets.duck import identifier
from python_assets.engine.input_queries import open_database, pieces_of
from python_assets.engine.skipping import rules_applying
from python_assets.overrides.catalogue import REGIME, SOURCE, price_models
from python_assets.overrides.overlay import rules_for
from python_assets.rules import Model, Rules
from python_assets.rules.database import RuleDatabase
from python_assets.rules.parameters import parameters_in_force
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision, ScenarioOptions, read_table
from python_assets.workspace.scenarios import Overrides


def idle_overrides(workspace: Workspace, rules: Rules, revision: Revision) -> list[str]:
    """A sentence for each override without which every result of the revision would be the same."""
    sentences = []
    for text, name, others in _each_left_out(revision.overrides):
        assert isinstance(revision.options, ScenarioOptions)
        without = rules_for(rules, replace(revision.options, overrides=others))
        if not _differs(workspace, without, revision):
            sentences.append(f"{text} has no effect: {_reason(without, revision, name)}.")
    return sentences


def _each_left_out(overrides: Overrides) -> Iterator[tuple[str, str, Overrides]]:
    """For each override: its description, its name if it has one, and all the other overrides."""
    for name, value in (*overrides.parameters, *overrides.prices):
        parameters, prices = (tuple(s for s in own if s[0] != name) for own in (overrides.parameters, overrides.prices))
        yield f"{name}={value}", name, replace(overrides, parameters=parameters, prices=prices)
    changes = overrides.assignments
    for position, change in enumerate(changes):
        yield f'"{change}"', "", replace(overrides, assignments=(*changes[:position], *changes[position + 1 :]))


def _differs(workspace: Workspace, rules: Rules, revision: Revision) -> bool:
    load, months = revision.as_load(), [revision.month]
    rules = rules_applying(rules, revision)
    results = [model for model in rules.results if model.name in revision.tables]
    pieces, built = pieces_of(load, load.pieces, months, revision.options), set[str]()
    with open_database(workspace, rules, months, pieces, revision.options) as database:
        # The cheapest first: most overrides already show in a price or an obligation.
        for model in sorted(results, key=lambda model: len(rules.needed_for([model.name]))):
            try:
                for name in (name for name in rules.needed_for([model.name]) if name not in built):
                    database.build(rules.models[name])
                    built.add(name)
            except duckdb.DataError:
                return True
            if not _same_figures(database, workspace, revision, model):
                return True
    return False


def _same_figures(database: RuleDatabase, workspace: Workspace, revision: Revision, model: Model) -> bool:
    names = [name for name in model.main_columns if name != SOURCE]
    columns, order = (", ".join(map(identifier, part)) for part in (names, model.key))
    computed = database.arrow(f"select {columns} from {identifier(model.name)} order by {order}")
    return bool(computed.to_pylist() == read_table(workspace, revision, model.name).select(names).to_pylist())


def _reason(without: Rules, revision: Revision, name: str) -> str:
    in_force, prices = parameters_in_force(without, revision.month), price_models(without)
    value = dict(revision.overrides.parameters).get(name)
    if value is not None and in_force.get(name) == value:
        return "that is already its value"
    fed = [model.name for model in prices.values() if name in (model.name, *(column.name for column in model.columns))]
    for price in (price for price in fed if price in revision.tables):
        if not revision.tables[price].rows:
            return f"regime {dict(revision.overrides.parameters).get(REGIME, in_force[REGIME])} has no {price.upper()}"
        source = revision.figures.get(price, {}).get(SOURCE)
        if price != name and source not in (None, "computed"):
            origin = "taken as published" if source == "published" else "set by the scenario"
            return f"{price.upper()} is {origin}, not computed"
    running = without.without(revision.skipped)
    in_use = set(running.needed_for(model.name for model in running.results)) - set(revision.skipped)
    for table, lacking in revision.skipped.items():
        unused = set(without.needed_for([table])) - in_use
        if any(name in re.findall(r"\w+", without.models[model].sql) for model in unused):
            return f"{table} was skipped, for lack of {', '.join(lacking)}"
    return "every result built is the same without it"
