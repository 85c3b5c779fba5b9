"""Optional inputs of the rules that hang on the scarcity prices. Without its table, a rule is skipped."""

from dataclasses import replace
from functools import partial

from data_contracts.columns import (
    AGENT,
    DATE,
    HOUR,
    MAX_DAILY_KWH,
    MAX_HOURLY_KWH,
    MAX_YEARLY_KWH,
    MONTH,
    OPEN_VALID_TO,
    PLANT,
    VALID_FROM,
    energy,
    optional,
    price,
)
from data_contracts.model import Column, Kind, Replaces, Table
from data_contracts.operation_tables import operation_table
from data_contracts.registry_tables import BACKING_CONTRACTS

optional_table = partial(operation_table, optional=True)


def monthly_table(name: str, alias: str, description: str, key: tuple[Column, ...], *values: Column) -> Table:
    return replace(optional_table(name, alias, description, key, *values), replaces=Replaces.MONTHS)


def history_table(name: str, alias: str, description: str, key: tuple[Column, ...], *values: Column) -> Table:
    """A month may read the days of other months."""
    return replace(optional_table(name, alias, description, key, *values), stored_by_month=False)


def capacity(name: str, description: str) -> Column:
    return replace(optional(energy(name, description, MAX_HOURLY_KWH)), unit="kW")


TABLES = (
    optional_table(
        "predispatch_prices",
        "precios predespacho",
        "The highest offer of the ideal predispatch, for national demand. A day that is present needs every hour.",
        (DATE, HOUR),
        price("predispatch_cop_kwh", "Highest offer of the ideal predispatch (MPO)", "precio predespacho"),
    ),
    history_table(
        "peak_prices",
        "precios pbp",
        "The daily price PBP of CREG 026/2014. A day's index needs the seven days before it.",
        (DATE,),
        price("pbp_cop_kwh", "The day's PBP", "pbp"),
    ),
    optional_table(
        "demand_response_bids",
        "ofertas respuesta demanda",
        "Offers to reduce demand at a bus, each with that bus's programme for the hour.",
        (DATE, HOUR, AGENT, Column("bus", Kind.CODE, "The bus's code", aliases=("barra",))),
        price("offer_cop_kwh", "Price offered", "precio oferta"),
        energy("offered_kwh", "Reduction offered", MAX_HOURLY_KWH, "ofertada kwh"),
        energy("forecast_kwh", "The bus's forecast demand", MAX_HOURLY_KWH, "pronóstico kwh"),
        energy("limited_kwh", "Its programmed limitation of supply", MAX_HOURLY_KWH, "limitación kwh"),
        energy("rationed_kwh", "Its programmed rationing", MAX_HOURLY_KWH, "racionada kwh"),
        energy("disconnected_kwh", "Its programmed disconnectable demand", MAX_HOURLY_KWH, "desconectable kwh"),
        energy("unserved_kwh", "Its demand not served", MAX_HOURLY_KWH, "no atendida kwh"),
    ),
    optional_table(
        "retailer_demand",
        "demanda comercializadores",
        "Each retailer's commercial demand. Under regime 101 097 it shares uncovered demand, and needs every critical "
        "day; without it retailers are one party, RETAILERS. A month with a charge to return by it needs every day.",
        (DATE, AGENT),
        energy("commercial_kwh", "Commercial demand", MAX_DAILY_KWH, "demanda comercial"),
    ),
    optional_table(
        "retailer_rationing",
        "racionamiento comercializadores",
        "The energy rationed to each retailer.",
        (DATE, AGENT),
        energy("rationed_kwh", "Energy rationed", MAX_DAILY_KWH, "racionada kwh"),
    ),
    Table(
        "ndc_commitments",
        "The declared ENFICC of each plant not centrally dispatched, while it has contracts to sell energy.",
        key=("plant", "valid_from"),
        fields=(
            PLANT,
            VALID_FROM,
            OPEN_VALID_TO,
            energy("enficc_kwh", "Declared ENFICC, for a day", MAX_DAILY_KWH, "enficc"),
            Column(
                "price_group",
                Kind.CHOICE,
                "Its group, which only a scenario with ndc_by_group reads; empty means PCVS for a thermal plant "
                "and PCVI for any other",
                optional=True,
                choices=("PCVI", "PCVS"),
                aliases=("grupo",),
            ),
        ),
        replaces=Replaces.TABLE,
        optional=True,
        aliases=("enficc ndc",),
    ),
    monthly_table(
        "prior_demand",
        "demanda mes anterior",
        "Domestic demand of the month before, by day type, from which a month's obligations are estimated.",
        (replace(MONTH, description="The month estimated"),),
        energy("ordinary_kwh", "Added over the ordinary days", MAX_YEARLY_KWH, "ordinarios kwh"),
        energy("saturday_kwh", "Added over the Saturdays", MAX_YEARLY_KWH, "sábados kwh"),
        energy("holiday_kwh", "Added over the Sundays and holidays", MAX_YEARLY_KWH, "festivos kwh"),
    ),
    optional_table(
        "self_supply",
        "cogeneradores autogeneradores",
        "What cogenerators and self-generators drew. A self-generator needs a baseline, or both capacities.",
        (DATE, HOUR, Column("site", Kind.CODE, "The site's code", aliases=("frontera",))),
        replace(AGENT, description="The retailer that serves it"),
        Column("kind", Kind.CHOICE, "What the site is", choices=("cogenerator", "self_generator"), aliases=("tipo",)),
        energy("drawn_kwh", "Energy drawn; for a cogenerator, as backup", MAX_HOURLY_KWH, "consumo kwh"),
        optional(energy("baseline_kwh", "A self-generator's baseline consumption", MAX_HOURLY_KWH, "línea base")),
        capacity("connection_kw", "Capacity of its connection"),
        capacity("capacity_kw", "Effective capacity of its plant"),
    ),
    optional_table(
        "stored_energy",
        "energía vendida embalsada",
        "Energy sold and stored (EVE), which counts from regime 101 066 on.",
        (DATE, PLANT),
        energy("eve_kwh", "Energy sold and stored (EVE)", MAX_DAILY_KWH, "eve"),
    ),
    replace(
        BACKING_CONTRACTS,
        name="last_resort_contracts",
        description="Contracts by which a last-resort asset, a central plant without OEF, backs a plant's obligation.",
        fields=tuple(
            replace(PLANT, name="asset", description="The last-resort asset", aliases=("activo",))
            if column.name == "seller"
            else column
            for column in BACKING_CONTRACTS.fields
        ),
        distinct_columns=("asset", "buyer"),
        aliases=("contratos última instancia",),
    ),
    history_table(
        "test_runs",
        "pruebas disponibilidad",
        "Each availability test and each repeat. A failure also reaches the months before and after its own.",
        (DATE, replace(HOUR, description="The test's first hour"), PLANT),
        energy("target_kwh", "Generation programmed over the test", MAX_DAILY_KWH, "objetivo kwh"),
        energy("generated_kwh", "Real generation over the test", MAX_DAILY_KWH, "generada kwh"),
        Column(
            "last_generated_on",
            Kind.DATE,
            "The last day before it on which the plant generated for four hours running; a failed test needs it",
            optional=True,
            aliases=("última generación",),
        ),
    ),
    optional_table(
        "reconciliation_costs",
        "costos reconciliación",
        "The plants and hours for which PD is wanted, with the prices of CREG 034/2001 that it takes.",
        (DATE, HOUR, PLANT),
        price("positive_cop_kwh", "Positive reconciliation price, without start-stop costs", "precio positiva"),
        price("offer_cop_kwh", "Price offered", "precio oferta"),
        optional(energy("tie_kwh", "Ideal generation for TIE; empty means none", MAX_HOURLY_KWH)),
        optional(energy("international_kwh", "Other international ideal generation; empty means none", MAX_HOURLY_KWH)),
    ),
    optional_table(
        "marginal_offers",
        "máximos precios oferta",
        "The highest offers (MPO) of the ideal dispatch, which negative reconciliation may take.",
        (DATE, HOUR),
        price("national_mpo_cop_kwh", "National MPO", "mpo nacional"),
        optional(price("tie_mpo_cop_kwh", "MPO including TIE", "mpo tie")),
        optional(price("international_mpo_cop_kwh", "MPO including international trade", "mpo internacional")),
    ),
)
