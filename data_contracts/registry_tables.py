"""Tables of things in force between two dates: plants, obligations and contracts."""

from dataclasses import replace

from data_contracts.columns import (
    AGENT,
    FUEL,
    MAX_DAILY_KWH,
    MAX_YEARLY_KWH,
    OPEN_VALID_TO,
    PLANT,
    VALID_FROM,
    VALID_TO,
    energy,
)
from data_contracts.model import Column, Kind, Replaces, Table

PLANTS = Table(
    "plants",
    "Each plant and the agent that represents it. A plant that changes hands has a row for each period.",
    key=("plant", "valid_from"),
    fields=(
        PLANT,
        VALID_FROM,
        OPEN_VALID_TO,
        Column("name", Kind.TEXT, "The plant's name", optional=True, aliases=("nombre",)),
        AGENT,
        Column(
            "technology",
            Kind.CHOICE,
            "Source of energy",
            choices=("hydro", "thermal", "wind", "solar", "import", "other"),
            aliases=("tecnología",),
        ),
        Column(
            "dispatch",
            Kind.CHOICE,
            "Whether it is centrally dispatched",
            choices=("central", "non_central"),
            aliases=("despacho",),
        ),
        Column(
            "capacity_kw",
            Kind.NUMBER,
            "Net effective capacity",
            unit="kW",
            optional=True,
            minimum=0,
            maximum=1e9,
            aliases=("capacidad kw",),
        ),
    ),
    replaces=Replaces.TABLE,
    aliases=("plantas",),
)

OEF_ASSIGNMENTS = Table(
    "oef_assignments",
    "Firm-energy obligations as assigned, in force for whole months.",
    key=("assignment", "valid_from"),
    fields=(
        Column("assignment", Kind.CODE, "The assignment's identifier", aliases=("asignación",)),
        VALID_FROM,
        VALID_TO,
        PLANT,
        energy("energy_kwh_year", "Obligation for a charge year", MAX_YEARLY_KWH, "energía kwh año"),
        Column(
            "price_usd_mwh",
            Kind.NUMBER,
            "Price of the charge as assigned",
            unit="USD/MWh",
            minimum=0,
            maximum=1000,
            aliases=("precio usd mwh",),
        ),
        Column("assigned_on", Kind.DATE, "Date of the auction whose price it takes", aliases=("fecha asignación",)),
        Column(
            "price_kind",
            Kind.CHOICE,
            "The scarcity price that applies; PES means PME",
            choices=("PE", "PME", "PEI"),
            synonyms={"PES": "PME"},
            aliases=("tipo precio",),
        ),
    ),
    replaces=Replaces.TABLE,
    whole_months=True,
    aliases=("asignaciones",),
)

HEAT_RATES = Table(
    "heat_rates",
    "Heat rates of thermal plants, by fuel. Without any, XM's published PME is used.",
    key=("plant", "fuel", "valid_from"),
    fields=(
        PLANT,
        FUEL,
        VALID_FROM,
        OPEN_VALID_TO,
        Column(
            "mbtu_mwh",
            Kind.NUMBER,
            "Heat rate",
            unit="MBTU/MWh",
            positive=True,
            maximum=100,
            aliases=("consumo específico",),
        ),
        Column(
            "reference_fuel",
            Kind.CODE,
            "The fuel whose reference cost applies, if another",
            optional=True,
            aliases=("combustible referencia",),
        ),
    ),
    replaces=Replaces.TABLE,
    needed_when="PME is not published",
    aliases=("consumos específicos",),
)

KWH_DAY = energy("kwh_day", "Quantity for each day", MAX_DAILY_KWH, "kwh día")

BACKING_CONTRACTS = Table(
    "backing_contracts",
    "Secondary-market contracts, by which one plant backs another's obligation.",
    key=("contract",),
    fields=(
        Column("contract", Kind.CODE, "The contract's identifier", aliases=("contrato",)),
        replace(PLANT, name="seller", description="The selling plant", aliases=("vendedor",)),
        replace(PLANT, name="buyer", description="The buying plant", aliases=("comprador",)),
        VALID_FROM,
        VALID_TO,
        KWH_DAY,
        Column(
            "registered_at",
            Kind.TIMESTAMP,
            "When it was registered; earlier ones are dispatched first",
            aliases=("fecha registro",),
        ),
    ),
    replaces=Replaces.TABLE,
    optional=True,
    distinct_columns=("seller", "buyer"),
    aliases=("contratos respaldo",),
)

OEF_SALES = Table(
    "oef_sales",
    "Obligations sold in a reconfiguration auction (OEFV).",
    key=("plant", "valid_from"),
    fields=(
        PLANT,
        VALID_FROM,
        VALID_TO,
        KWH_DAY,
        replace(
            OEF_ASSIGNMENTS.column("price_usd_mwh"),
            description="The auction's price, which the plant pays; without it no payment is settled",
            optional=True,
        ),
    ),
    replaces=Replaces.TABLE,
    optional=True,
    aliases=("oef venta",),
)

CONTRACT_PLANTS = Table(
    "contract_plants",
    "The plants that their agents declared to serve energy contracts. Without it, every central plant does.",
    key=("plant", "valid_from"),
    fields=(PLANT, VALID_FROM, OPEN_VALID_TO),
    replaces=Replaces.TABLE,
    optional=True,
    aliases=("plantas contratos",),
)

TABLES = (PLANTS, OEF_ASSIGNMENTS, HEAT_RATES, BACKING_CONTRACTS, OEF_SALES, CONTRACT_PLANTS)
