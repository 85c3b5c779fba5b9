"""Inputs of the forced-outage index, IHF (CREG 071/2006 annex 3.4)."""

from dataclasses import replace

from data_contracts.columns import DATE, PLANT
from data_contracts.model import Column, Kind
from data_contracts.studies.common import CAPACITY_MW, MAX_MW, quantity, study_table, yes_or_no

UNITS = study_table(
    "units",
    "The plants or units whose IHF is wanted.",
    key=("plant",),
    fields=(
        PLANT,
        Column(
            "technology",
            Kind.CHOICE,
            "Its fuel, or its source of energy",
            choices=("gas", "liquid", "coal", "other", "hydro", "wind", "solar"),
            synonyms={"líquidos": "liquid", "carbón": "coal", "otro": "other", "hidráulica": "hydro", "eólica": "wind"},
            aliases=("tecnología",),
        ),
        CAPACITY_MW,
        Column("online_on", Kind.DATE, "Entry into operation, as now configured", aliases=("fecha entrada",)),
        yes_or_no("new_or_special", "Whether it is classed as new or special; no by default", optional=True),
    ),
    aliases=("plants", "plantas", "unidades"),
)

OUTAGES = study_table(
    "outages",
    "The hours that each unit ran or was out: a row for each event, or for each month and state.",
    key=(),
    fields=(
        PLANT,
        replace(DATE, description="A day of the month in which the hours fell"),
        Column(
            "state",
            Kind.CHOICE,
            "forced also covers maintenance without backing; excluded is for grid events and rationing",
            choices=("operating", "forced", "backed_maintenance", "reserve", "excluded"),
            synonyms={
                "operación": "operating",
                "forzada": "forced",
                "mantenimiento respaldado": "backed_maintenance",
                "reserva": "reserve",
                "excluida": "excluded",
            },
            aliases=("estado",),
        ),
        quantity("hours", "Hours of that month in that state", "h", "horas", maximum=744),
        quantity("available_mw", "Capacity left, if it ran derated", "MW", "disponible", optional=True, maximum=MAX_MW),
    ),
    optional=True,
    aliases=("eventos", "indisponibilidades"),
)
