"""What the studies' tables share: some columns, and shorthands for declaring others."""

from functools import partial

from data_contracts.columns import MAX_DAILY_KWH
from data_contracts.model import Column, Kind, Replaces, Table

# A study reads each table whole, and never merges it with stored rows.
study_table = partial(Table, replaces=Replaces.TABLE)

MAX_MW = 1e5

CAPACITY_MW = Column(
    "capacity_mw", Kind.NUMBER, "Net effective capacity (CEN)", "MW", positive=True, maximum=MAX_MW, aliases=("cen",)
)
IHF = Column("ihf", Kind.NUMBER, "Forced-outage index, from 0 to 1", minimum=0, maximum=1)


def quantity(
    name: str, description: str, unit: str, *aliases: str, optional: bool = False, maximum: float | None = None
) -> Column:
    return Column(name, Kind.NUMBER, description, unit, optional, minimum=0, maximum=maximum, aliases=aliases)


def daily_energy(name: str, description: str, *aliases: str, optional: bool = False) -> Column:
    return quantity(name, description, "kWh/day", *aliases, optional=optional, maximum=MAX_DAILY_KWH)


def yes_or_no(name: str, description: str, *, optional: bool = False) -> Column:
    synonyms = {"sí": "yes", "si": "yes", "true": "yes", "1": "yes", "false": "no", "0": "no"}
    return Column(name, Kind.CHOICE, description, optional=optional, choices=("yes", "no"), synonyms=synonyms)
