"""Inputs of the firm energy that follows from a formula, and of its declaration and sale."""

from dataclasses import replace

from data_contracts.columns import AGENT, DATE, FUEL, MAX_YEARLY_KWH, MONTH, PLANT, energy
from data_contracts.model import Case, Column, Kind
from data_contracts.registry_tables import HEAT_RATES
from data_contracts.studies.common import CAPACITY_MW, IHF, daily_energy, quantity, study_table, yes_or_no

THERMAL_PLANTS = study_table(
    "thermal_plants",
    "Each thermal plant or unit, with a row for each fuel. Give each index, or the MBTU behind it and the heat rate.",
    key=("plant", "fuel"),
    fields=(
        PLANT,
        FUEL,
        CAPACITY_MW,
        IHF,
        quantity("days", "Days of the year on this fuel; all by default", "days", "días", optional=True, maximum=366),
        replace(HEAT_RATES.column("mbtu_mwh"), optional=True),
        quantity("supply_index", "Fuel supply index, IDS", "", "ids", optional=True, maximum=1),
        quantity("supply_mbtu", "Firm supply, CS: the total for those days, not a day's", "MBTU", "cs", optional=True),
        quantity("transport_index", "Gas transport index, IDT; 1 at the wellhead", "", "idt", optional=True, maximum=1),
        quantity("transport_mbtu", "Firm gas transport, CT: the total for those days", "MBTU", "ct", optional=True),
        quantity("stored_mbtu", "Fuel in store when the year begins, CA", "MBTU", "ca", optional=True),
        quantity("backing_mbtu", "Backing for maintenance, CR: the total for those days", "MBTU", "cr", optional=True),
        quantity("imm", "Share of the gas supply that its fields can meet; 1 by default", "", optional=True, maximum=1),
        quantity("tcr", "Share of the gas transport found available; 1 by default", "", optional=True, maximum=1),
        Column("mix", Kind.CODE, "Fuels burnt at the same time share a label", optional=True, aliases=("mezcla",)),
    ),
)

SMALL_PLANTS = study_table(
    "small_plants",
    "Plants that are not centrally dispatched.",
    key=("plant",),
    fields=(
        PLANT,
        CAPACITY_MW,
        quantity("availability", "Declared over the year, from 0 to 1", "", "disponibilidad", optional=True, maximum=1),
    ),
)

RENEWABLE_PLANTS = study_table(
    "renewable_plants",
    "Wind and solar plants.",
    key=("plant",),
    fields=(
        PLANT,
        Column(
            "technology",
            Kind.CHOICE,
            "Source of energy",
            choices=("wind", "solar"),
            synonyms={"eólica": "wind", "eolica": "wind"},
            aliases=("tecnología",),
        ),
        CAPACITY_MW,
        IHF,
        yes_or_no("measured", "Whether its series rests on measurements at the site"),
    ),
    aliases=("plants", "plantas"),
)

MONTHLY_ENERGY = study_table(
    "monthly_energy",
    "The net energy that each plant would have made in each month of its record.",
    key=("plant", "month"),
    fields=(PLANT, MONTH, energy("kwh", "The whole month's energy, not a day's", MAX_YEARLY_KWH, "energía")),
)

DECLARATIONS = study_table(
    "declarations",
    "Each plant's calculated, declared and last verified ENFICC.",
    key=("plant",),
    fields=(
        PLANT,
        Column("technology", Kind.CHOICE, "Source of energy", choices=("hydro", "thermal", "wind", "solar", "other")),
        daily_energy("base_kwh_day", "Calculated ENFICC; for a hydro plant, Base", "enficc base"),
        daily_energy("pss95_kwh_day", "A hydro plant's ENFICC X% PSS", "enficc 95 pss", "pss_kwh_day", optional=True),
        daily_energy("declared_kwh_day", "Declared ENFICC; by default the last", "enficc declarada", optional=True),
        daily_energy("previous_kwh_day", "The last verified ENFICC, if any", "enficc anterior", optional=True),
        yes_or_no("repowered", "Whether the change comes from repowering", optional=True),
    ),
    cases=(Case("technology", ("hydro",), filled=("pss95_kwh_day",)),),
    aliases=("declaraciones",),
)

POSITIONS = study_table(
    "positions",
    "Each plant's firm energy and commitments for a day. XM's data set d808d4 reads as it is.",
    key=("date", "plant", "published_on"),
    fields=(
        DATE,
        replace(PLANT, aliases=(*PLANT.aliases, "CodigoPlanta")),
        replace(AGENT, optional=True, aliases=(*AGENT.aliases, "CodigoSICAgente")),
        daily_energy("enficc_kwh_day", "Verified ENFICC", "ENFICCVerificada"),
        daily_energy("eda_kwh_day", "Additional available energy; 0 unless hydro", "EDA"),
        daily_energy("oef_kwh_day", "ENFICC committed in obligations", "OEF"),
        daily_energy("enficc_sold_kwh_day", "Backing already sold from ENFICC", "VCMSENFICC"),
        daily_energy("eda_sold_kwh_day", "Backing already sold from EDA", "VCMSEDA"),
        Column("published_on", Kind.DATE, "When XM published it", optional=True, aliases=("FechaPublicacion",)),
        Column(
            "published_kwh_day",
            Kind.NUMBER,
            "XM's reference energy, to compare with",
            "kWh/day",
            optional=True,
            aliases=("EnergiaReferenciaMercadoSecundario",),
        ),
    ),
)
