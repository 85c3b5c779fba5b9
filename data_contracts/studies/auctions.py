"""Inputs of the pro-rata assignment and the auctions."""

from dataclasses import replace

from data_contracts.columns import AGENT, PLANT
from data_contracts.model import Column, Kind
from data_contracts.registry_tables import OEF_ASSIGNMENTS
from data_contracts.studies.common import quantity, study_table

MAX_KWH_DAY = 1e9  # four times Colombia's demand: it catches a yearly figure given as a daily one
FIRST_YEAR, LAST_YEAR = 2006, 2079  # a twenty-year obligation from the last year must end by 2099


def _kwh_day(name: str, description: str, *aliases: str, optional: bool = False) -> Column:
    return quantity(name, description, "kWh/day", *aliases, optional=optional, maximum=MAX_KWH_DAY)


def _count(name: str, description: str, minimum: int, maximum: int, *aliases: str) -> Column:
    return Column(name, Kind.NUMBER, description, optional=True, minimum=minimum, maximum=maximum, aliases=aliases)


OFFER = Column("offer", Kind.CODE, "The offer's identifier", aliases=("oferta",))
SIZE = replace(_kwh_day("kwh_day", "Energy offered", "kwh día", "energía"), minimum=None, positive=True)
ENFICC = _kwh_day("enficc_kwh_day", "Declared firm energy", "enficc")
PRICE = replace(OEF_ASSIGNMENTS.column("price_usd_mwh"), description="Price offered", aliases=("precio",))
PRICE_KIND = replace(OEF_ASSIGNMENTS.column("price_kind"), description="Overrides --price-kind", optional=True)
PROJECT = Column("project", Kind.CODE, "Plants of one project exclude each other", optional=True, aliases=("proyecto",))
YEAR = Column(
    "year", Kind.NUMBER, "Its charge year opens in December", minimum=FIRST_YEAR, maximum=LAST_YEAR, aliases=("año",)
)
YEARS = _count("years", "Length of the obligation; 1 if empty", 1, 20, "años", "vigencia")  # annex 11 §3 g
MINIMUM = _kwh_day("min_kwh_day", "The least it would take; empty means all or nothing", "mínimo", optional=True)

DECLARATIONS = study_table(
    "declarations",
    "Each centrally dispatched plant's latest ENFICC.",
    key=("plant",),
    fields=(
        PLANT,
        ENFICC,
        _kwh_day("committed_kwh_day", "Earlier obligations in force that year", "comprometida", optional=True),
        replace(PRICE, description="Overrides --price-usd-mwh, as for a group of plants", optional=True),
        PRICE_KIND,
    ),
    aliases=("declaraciones",),
)

CLOCK_OFFERS = study_table(
    "offers",
    "Each size that a plant offers, and the price at which it withdraws. A plant's rows are alternatives.",
    key=("offer",),
    fields=(
        OFFER,
        PLANT,
        AGENT,
        Column(
            "category",
            Kind.CHOICE,
            "existing also covers works already begun; works is an existing plant with works not yet begun",
            choices=("existing", "works", "new"),
            synonyms={"existente": "existing", "obras": "works", "nueva": "new"},
            aliases=("categoría",),
        ),
        SIZE,
        replace(
            PRICE,
            name="exit_usd_mwh",
            description="It withdraws at this price; empty means never",
            optional=True,
            aliases=("precio retiro",),
        ),
        YEARS,
        PROJECT,
        Column(
            "online_on",
            Kind.DATE,
            "Declared entry into operation; if empty, the obligation's first day",
            optional=True,
            aliases=("fecha entrada",),
        ),
        Column("study_bid_usd", Kind.NUMBER, "Bid for a shared project's study", "USD", optional=True, minimum=0),
        _count("missed_round", "A round in which its agent sent nothing admissible", 1, 1000),
        Column(
            "group",
            Kind.CHOICE,
            "Lower or higher variable prices (CREG 101 066/2024 art. 2)",
            optional=True,
            choices=("PCVI", "PCVS"),
            aliases=("grupo",),
        ),
        PRICE_KIND,
    ),
    aliases=("ofertas",),
)

_SEALED_COLUMNS = {
    "exit_usd_mwh": replace(
        PRICE, description="Price of that size; empty for an existing plant that stays", optional=True
    ),
    "missed_round": Column(
        "submitted_at", Kind.TIMESTAMP, "When it came in, which breaks ties", optional=True, aliases=("registro",)
    ),
}
SEALED_OFFERS = replace(
    CLOCK_OFFERS,
    description="Each total size that a plant offers, and its price. A plant's rows are alternatives.",
    fields=tuple(_SEALED_COLUMNS.get(column.name, column) for column in CLOCK_OFFERS.fields),
)

COMMITMENTS = study_table(
    "commitments",
    "Existing plants' ENFICC that is not on offer, which counts towards an agent's market share.",
    key=("agent",),
    fields=(AGENT, _kwh_day("kwh_day", "ENFICC committed earlier", "kwh día")),
    optional=True,
    aliases=("compromisos",),
)

GPPS_OFFERS = study_table(
    "offers",
    "Each plant's sealed offer.",
    key=("plant",),
    fields=(
        PLANT,
        PRICE,
        ENFICC,
        _kwh_day("min_kwh_day", "The least it would take, over all the years", "mínimo"),
        replace(YEARS, description="Length of the obligation, from its first assigned year", optional=False),
        PROJECT,
        _kwh_day("earlier_kwh_day", "Assigned to it in earlier GPPS auctions", optional=True),
        _count("seniority_years", "How many years ago it was first assigned", 0, 10, "antigüedad"),
        replace(YEAR, name="first_year", description="When that obligation starts", optional=True, aliases=()),
        PRICE_KIND,
    ),
    aliases=("ofertas",),
)

GPPS_QUANTITIES = study_table(
    "quantities",
    "The further energy that each plant offers from each year on.",
    key=("plant", "year"),
    fields=(PLANT, YEAR, SIZE),
    aliases=("cantidades",),
)

GPPS_YEARS = study_table(
    "years",
    "The years auctioned, each with its maximum or its growth of demand.",
    key=("year",),
    fields=(
        YEAR,
        _kwh_day("growth_kwh_day", "Target demand less the year before's", "incremento", optional=True),
        _kwh_day("earlier_kwh_day", "Earlier GPPS assignments that start this year", optional=True),
        _kwh_day("max_kwh_day", "The most that can be assigned; overrides the other two", "máximo", optional=True),
    ),
    aliases=("años",),
)

PURCHASE_OFFERS = study_table(
    "offers",
    "Sealed offers of uncommitted ENFICC. A plant's rows add up.",
    key=("offer",),
    fields=(
        OFFER,
        PLANT,
        PRICE,
        SIZE,
        MINIMUM,
        _kwh_day("free_kwh_day", "The plant's uncommitted ENFICC, to check its offers against", optional=True),
        PRICE_KIND,
    ),
    aliases=("ofertas",),
)

SALE_OFFERS = study_table(
    "offers",
    "Sealed bids to be relieved of obligations. A plant's rows add up.",
    key=("offer",),
    fields=(
        OFFER,
        PLANT,
        replace(PRICE, description="The most that it would pay"),
        SIZE,
        MINIMUM,
        _kwh_day("oef_kwh_day", "The plant's obligations that year, to check its bids against", optional=True),
    ),
    aliases=("ofertas",),
)
