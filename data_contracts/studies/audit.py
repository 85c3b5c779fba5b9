"""The findings of an audit of declared parameters (CREG 071/2006 annex 6.3)."""

from data_contracts.columns import PLANT
from data_contracts.model import Case, Column, Kind
from data_contracts.studies.common import quantity, study_table, yes_or_no

TESTED = ("heat_rate", "conversion_factor", "thermal_capacity")
NOT_ABOVE = (
    "generation_arc",
    "discharge_arc",
    "pumping_arc",
    "return_factor",
    "maximum_discharge",
    "tunnel_capacity",
    "fuel_storage",
    "maintenance_energy",
    "inflow",
)
NOT_BELOW = ("withdrawal", "seepage", "waiting_volume_declared", "guide_curve_declared")
NOT_DIFFERENT = ("fuel_supply", "gas_transport", "contract_in_order", "topology_in_order")
PARAMETERS = (*TESTED, "ihf", "connection_capacity", "metered_capacity", *NOT_ABOVE, *NOT_BELOW, *NOT_DIFFERENT)

FINDINGS = study_table(
    "findings",
    "Each declared parameter beside the auditor's value. A fact is written 1 for yes and 0 for no.",
    key=("plant", "parameter", "item"),
    fields=(
        PLANT,
        Column("parameter", Kind.CHOICE, "What was verified", choices=PARAMETERS, aliases=("parámetro",)),
        Column("item", Kind.TEXT, "The unit, fuel or month, where a plant has several", optional=True),
        quantity("declared", "The agent's value", "", "declarado", maximum=1e15),
        quantity("verified", "The auditor's value, in the same unit", "", "verificado", maximum=1e15),
        yes_or_no("tested", "Whether a new test was run, and not an earlier one's report read", optional=True),
    ),
    cases=(Case("parameter", TESTED, filled=("tested",)),),
    aliases=("hallazgos",),
)
