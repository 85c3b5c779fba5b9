"""Columns that several tables share."""

from dataclasses import replace

from data_contracts.model import Column, Kind

# Limits stand far above Colombia's system (about 11 GW, 250 GWh a day): they catch wrong units, not odd days.
MAX_HOURLY_KWH = 1e9
MAX_DAILY_KWH = 1e10
MAX_YEARLY_KWH = 1e12
MAX_PRICE_COP_KWH = 1e5

DATE = Column("date", Kind.DATE, "Operating day", aliases=("fecha", "día"))
HOUR = Column("hour", Kind.HOUR, "1 to 24; hour 1 starts at midnight", minimum=1, maximum=24, aliases=("hora",))
MONTH = Column("month", Kind.MONTH, "Month", aliases=("mes",))
PLANT = Column("plant", Kind.CODE, "The plant's code", aliases=("planta", "código planta", "código recurso"))
AGENT = Column("agent", Kind.CODE, "The agent's code", aliases=("agente", "código agente"))
FUEL = Column("fuel", Kind.CODE, "XM's fuel code, such as GASN, GANI, CARB or ACPM", aliases=("combustible",))
VALID_FROM = Column("valid_from", Kind.DATE, "First day in force", aliases=("vigente desde", "fecha inicio", "desde"))
VALID_TO = Column("valid_to", Kind.DATE, "Last day in force", aliases=("vigente hasta", "fecha fin", "hasta"))
OPEN_VALID_TO = Column(
    "valid_to", Kind.DATE, "Last day in force; empty means open", optional=True, aliases=VALID_TO.aliases
)


def energy(name: str, description: str, maximum: float, *aliases: str) -> Column:
    return Column(name, Kind.NUMBER, description, unit="kWh", minimum=0, maximum=maximum, aliases=aliases)


def hourly_kwh(description: str) -> Column:
    return energy("kwh", description, MAX_HOURLY_KWH, "energía", "energía kwh", "valor")


def price(name: str, description: str, *aliases: str) -> Column:
    return Column(name, Kind.NUMBER, description, unit="COP/kWh", minimum=0, maximum=MAX_PRICE_COP_KWH, aliases=aliases)


def optional(column: Column) -> Column:
    return replace(column, optional=True)
