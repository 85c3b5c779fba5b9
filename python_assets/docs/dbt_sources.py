"""dbt's declaration of the input tables, derived from the contracts."""

import yaml

from data_contracts import TABLES


def dbt_sources() -> str:
    tables = [{"name": table.name, "description": table.description} for table in TABLES.values()]
    document = {"sources": [{"name": "inputs", "tables": tables}]}
    return "# Generated from data_contracts/ by `make docs`.\n" + yaml.safe_dump(
        document, sort_keys=False, allow_unicode=True, width=110
    )
