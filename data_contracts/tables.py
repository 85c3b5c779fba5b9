"""The register of input tables, by name."""

from data_contracts import guarantee_tables, linked_tables, market_tables, operation_tables, registry_tables
from data_contracts.model import Table

TABLES: dict[str, Table] = {
    table.name: table
    for module in (registry_tables, market_tables, operation_tables, linked_tables, guarantee_tables)
    for table in module.TABLES
}
