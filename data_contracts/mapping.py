"""The mapping file, which supplies what a source lacks. It is not stored as a table."""

from data_contracts.model import Column, Kind, Replaces, Table

MAPPING = Table(
    "mapping",
    "Values to replace or to fill in while loading.",
    key=("column", "from"),
    fields=(
        Column("column", Kind.TEXT, "A column, or table.column", aliases=("columna", "campo")),
        Column(
            "from",
            Kind.TEXT,
            "The value to replace, or the plant or assignment whose empty cell to fill; empty means every empty cell",
            optional=True,
            aliases=("origen",),
        ),
        Column("to", Kind.TEXT, "The value to load", aliases=("destino",)),
    ),
    replaces=Replaces.TABLE,
)
