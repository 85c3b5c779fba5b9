"""Tables that prices are built from, and XM's own figures."""

from dataclasses import replace

from data_contracts.columns import DATE, FUEL, HOUR, MAX_YEARLY_KWH, MONTH, PLANT, energy
from data_contracts.model import Case, Column, Kind, Replaces, Table

MAX_FUEL_COP_MBTU = 1e8

TARGET_DEMAND = Table(
    "target_demand",
    "Target demand of each month. A run needs all twelve months of its charge year (December to November).",
    key=("month",),
    fields=(
        MONTH,
        Column(
            "target_kwh",
            Kind.NUMBER,
            "Target demand",
            unit="kWh",
            positive=True,
            maximum=MAX_YEARLY_KWH,
            aliases=("demanda objetivo",),
        ),
        Column(
            "projected_kwh",
            Kind.NUMBER,
            "Projected demand; without it there is no CEE",
            unit="kWh",
            optional=True,
            positive=True,
            maximum=MAX_YEARLY_KWH,
            aliases=("demanda proyectada",),
        ),
    ),
    replaces=Replaces.MONTHS,
    aliases=("demanda objetivo",),
)

FUEL_DECLARATIONS = Table(
    "fuel_declarations",
    "Fuel costs declared by thermal plants; several rows per plant and fuel. Without any, XM's costs are used.",
    key=(),
    fields=(
        MONTH,
        PLANT,
        FUEL,
        Column(
            "supply_cop_mbtu",
            Kind.NUMBER,
            "Supply cost",
            unit="COP/MBTU",
            minimum=0,
            maximum=MAX_FUEL_COP_MBTU,
            aliases=("costo suministro",),
        ),
        Column(
            "transport_cop_mbtu",
            Kind.NUMBER,
            "Transport cost; only gas has one",
            unit="COP/MBTU",
            optional=True,
            minimum=0,
            maximum=MAX_FUEL_COP_MBTU,
            aliases=("costo transporte",),
        ),
        energy("energy_kwh", "Obligation backed at this cost", MAX_YEARLY_KWH, "energía", "energía kwh"),
        Column(
            "declared_at",
            Kind.TIMESTAMP,
            "When it was declared; empty means on time",
            optional=True,
            aliases=("fecha declaración",),
        ),
    ),
    replaces=Replaces.MONTHS,
    merged_by=("month", "plant", "fuel"),
    needed_when="PME is computed and fuel costs are not published",
    aliases=("declaraciones combustible",),
)

INDICES = Table(
    "indices",
    "Monthly series. us_ppi, ipc, fuel_oil and coal_cpc are dated by the month observed; "
    "the com_ and ocv_ series, in COP/kWh, by the month priced. Where ocv_pe is absent it is the sum of ocv_charge "
    "(CEE or CERE), ocv_fazni, ocv_law99 and ocv_agc. rationing_cost is the second step of that cost, in COP/kWh.",
    key=("series", "month"),
    fields=(
        Column(
            "series",
            Kind.CHOICE,
            "Which series",
            aliases=("serie",),
            choices=(
                "us_ppi",
                "ipc",
                "fuel_oil",
                "coal_cpc",
                "com_gas",
                "com_coal",
                "com_other",
                "ocv_thermal",
                "ocv_hydro",
                "ocv_pe",
                "ocv_charge",
                "ocv_fazni",
                "ocv_law99",
                "ocv_agc",
                "rationing_cost",
            ),
        ),
        MONTH,
        Column("value", Kind.NUMBER, "The series' value", minimum=0, maximum=1e9, aliases=("valor",)),
    ),
    replaces=Replaces.MONTHS,
    replaces_per="series",
    cases=(Case("series", ("us_ppi", "ipc", "fuel_oil", "coal_cpc"), positive=("value",)),),  # these are divided by
    needed_when="a price is computed or indexed",
    aliases=("índices",),
)

EXCHANGE_RATES = Table(
    "exchange_rates",
    "The official exchange rate (TRM). A day takes the latest rate, if at most 7 days old.",
    key=("date",),
    fields=(
        replace(DATE, description="First day on which the rate applies"),
        Column("cop_usd", Kind.NUMBER, "TRM", unit="COP/USD", minimum=100, maximum=1e5, aliases=("trm", "valor")),
    ),
    replaces=Replaces.DAYS,
    aliases=("trm",),
)

# XM's figures, by what each belongs to. pe_fuel, pe_com and pe_ocv are the three terms of PE.
MONTHLY = ("pe", "pme", "pei", "pea", "pep", "cee", "cere", "pe_fuel", "pe_com", "pe_ocv")
DAILY = ("fa", "dnc")
BY_PLANT = ("oef_daily", "rrid", "rrid_max", "pcc", "backing_purchases", "backing_sales")
BY_AGENT = ("peag", "ddoef")
VARIABLES = (*MONTHLY, "fuel_reference_cost", "ptb", *DAILY, *BY_PLANT, *BY_AGENT)

PUBLISHED = Table(
    "published",
    "XM's own figures, to reconcile with. Prices stand in where their inputs are not supplied, and a month without "
    "assignments starts from oef_daily, rrid_max or pcc, backing_purchases, backing_sales, pep and peag.",
    key=("variable", "date", "hour", "key"),
    fields=(
        Column(
            "variable",
            Kind.CHOICE,
            "Which figure",
            synonyms={"pes": "pme"},
            choices=VARIABLES,
        ),
        replace(DATE, description="Its day; a monthly figure is dated the first"),
        replace(HOUR, description="For ptb only", optional=True),
        Column(
            "key",
            Kind.CODE,
            "The fuel of a fuel_reference_cost; the agent of a peag or ddoef; the plant of any other figure by plant",
            optional=True,
            aliases=("clave",),
        ),
        Column(
            "value",
            Kind.NUMBER,
            "The figure, in the unit of the matching result table; pcc is in USD/kWh, and only ddoef may be negative",
            minimum=-1e13,
            maximum=1e13,
            aliases=("valor",),
        ),
    ),
    replaces=Replaces.DAYS,
    replaces_per="variable",
    stored_by_month=True,
    cases=(
        Case("variable", MONTHLY, empty=("hour", "key"), first_of_month=("date",)),
        Case("variable", ("fuel_reference_cost",), filled=("key",), empty=("hour",), first_of_month=("date",)),
        Case("variable", ("ptb",), filled=("hour",), empty=("key",)),
        Case("variable", DAILY, empty=("hour", "key")),
        Case("variable", (*BY_PLANT, *BY_AGENT), filled=("key",), empty=("hour",)),
        Case("variable", tuple(name for name in VARIABLES if name != "ddoef"), not_negative=("value",)),
    ),
    needed_when="a scarcity price is not computed",
    aliases=("publicado",),
)

TABLES = (TARGET_DEMAND, FUEL_DECLARATIONS, INDICES, EXCHANGE_RATES, PUBLISHED)
