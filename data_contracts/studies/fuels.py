"""Inputs about fuels: their costs for an auction's eligibility test, and their shares for a menu."""

from dataclasses import replace

from data_contracts.columns import DATE, FUEL, MAX_PRICE_COP_KWH, MAX_YEARLY_KWH, PLANT, energy
from data_contracts.registry_tables import HEAT_RATES
from data_contracts.studies.common import quantity, study_table, yes_or_no

CANDIDATES = study_table(
    "candidates",
    "The thermal projects that would bid, with a row for each fuel.",
    key=("plant", "fuel"),
    fields=(
        PLANT,
        FUEL,
        HEAT_RATES.column("mbtu_mwh"),
        quantity("com_cop_kwh", "Operation and maintenance cost", "COP/kWh", "com", maximum=MAX_PRICE_COP_KWH),
        quantity("cpc_cop_mbtu", "Published or reported CPC, for a fuel not in fuel_costs", "COP/MBTU", optional=True),
        yes_or_no("fossil", "Whether the fuel is fossil; yes by default", optional=True),
    ),
)

FUEL_COSTS = study_table(
    "fuel_costs",
    "Existing plants' daily fuel costs. The last month in it gives each fuel's CPC.",
    key=("date", "plant", "fuel"),
    fields=(
        DATE,
        PLANT,
        FUEL,
        quantity("supply_cop_mbtu", "Cost of supply", "COP/MBTU", "csc"),
        quantity("transport_cop_mbtu", "Cost of transport; 0 if there is none", "COP/MBTU", "ctc"),
    ),
    optional=True,
)

FUEL_SHARES = study_table(
    "fuel_shares",
    "How much of a thermal plant's obligation each fuel backs, as in the result variable_costs.",
    key=("plant", "fuel"),
    fields=(PLANT, replace(FUEL, may_be_blank=True), energy("oef_kwh", "Obligation backed", MAX_YEARLY_KWH)),
    optional=True,
    aliases=("variable_costs",),
)
