"""Which files are generated, and from what."""

from collections.abc import Callable

from python_assets.docs.asset_graph import asset_graph
from python_assets.docs.dbt_sources import dbt_sources
from python_assets.docs.dictionary import data_dictionary
from python_assets.docs.rules_page import rules_page
from python_assets.rules import load_rules

# dbt's sources come first, as the rules cannot compile without them.
GENERATED_FILES: dict[str, Callable[[], str]] = {
    "dbt_project/models/input_sources.yml": dbt_sources,
    "docs/reference/data-dictionary.md": lambda: data_dictionary(load_rules()),
    "docs/images/asset-graph.dot": lambda: asset_graph(load_rules()),
    "docs/reference/rules.md": lambda: rules_page(load_rules()),
}
