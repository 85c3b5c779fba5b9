"""Which files are generated, and from what."""

from collections.abc import Callable

import yaml

from data_contracts import TABLES
from python_assets.docs.asset_graph import asset_graph
from python_assets.docs.data_dictionary import data_dictionary
from python_assets.docs.rules_page import rules_page
from python_assets.rules import load_rules


def dbt_sources() -> str:
    """dbt's declaration of the input tables."""
    tables = [{"name": table.name, "description": table.description} for table in TABLES.values()]
    document = {"sources": [{"name": "inputs", "tables": tables}]}
    text = yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=110)
    return f"# Generated from data_contracts/ by `make docs`.\n{text}"


# dbt's sources come first, as the rules cannot compile without them.
GENERATED_FILES: dict[str, Callable[[], str]] = {
    "dbt_project/models/input_sources.yml": dbt_sources,
    "docs/reference/data-dictionary.md": lambda: data_dictionary(load_rules()),
    "docs/images/asset-graph.dot": lambda: asset_graph(load_rules()),
    "docs/reference/rules.md": lambda: rules_page(load_rules()),
}
