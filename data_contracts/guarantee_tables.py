"""Optional inputs of the guarantees. What they need of earlier months is supplied here, not read from results."""

from dataclasses import replace

from data_contracts.columns import AGENT, DATE, HOUR, MAX_HOURLY_KWH, MAX_YEARLY_KWH, MONTH, energy, optional, price
from data_contracts.linked_tables import history_table, monthly_table, optional_table
from data_contracts.model import Column, Kind

MAX_COP = 1e14
WEEK = replace(DATE, description="The Saturday that opens the week guaranteed (s+2)")
LINK = Column("link", Kind.CODE, "The international link's code", aliases=("enlace",))


def money(name: str, description: str, *aliases: str) -> Column:
    return Column(name, Kind.NUMBER, description, unit="COP", minimum=0, maximum=MAX_COP, aliases=aliases)


def exchange_adjustment(which: str) -> Column:
    description = f"Exchange difference that the hedge left at the {which} adjustment; empty means none"
    return replace(optional(money(f"{which}_exchange_cop", description)), minimum=-MAX_COP)


TABLES = (
    optional_table(
        "import_weeks",
        "semanas importación",
        "Each week of imports to guarantee, with XM's prices for the week three before it (s−1). "
        "A week belongs to the month of its Saturday.",
        (WEEK, LINK),
        money("hedge_cop", "Cost of hedging the exchange risk (CC)", "cobertura"),
        price("prior_cee_cop_kwh", "CEE of week s−1"),
        price("prior_pep_cop_kwh", "PEp of week s−1"),
        price("prior_activation_cop_kwh", "Activation price of week s−1; under 101 066, the lowest scarcity price"),
        exchange_adjustment("first"),
        exchange_adjustment("second"),
    ),
    history_table(
        "import_transfers",
        "transferencias importación",
        "Each link's hours. A week in import_weeks needs all 168, even those that fall in the next month.",
        (DATE, HOUR, LINK),
        energy("max_kwh", "Greatest transfer estimated (MXT)", MAX_HOURLY_KWH, "mxt"),
        price("prior_spot_cop_kwh", "Weighted spot price of the same hour in week s−1 (PM)"),
        optional(energy("real_kwh", "Real transfer (RT); empty until it is metered", MAX_HOURLY_KWH, "real kwh")),
        optional(price("spot_cop_kwh", "The hour's spot price; empty until it is settled")),
    ),
    optional_table(
        "import_buyers",
        "compradores importación",
        "Each agent's estimated spot purchases for a week of imports.",
        (WEEK, AGENT),
        money("purchases_cop", "Value of its estimated spot purchases (VOB)", "vob"),
    ),
    optional_table(
        "import_deviations",
        "desviaciones importación",
        "For a week of imports, what each agent owed on each day of the last week settled before it.",
        (WEEK, AGENT, Column("deviated_on", Kind.DATE, "A day of the last week settled", aliases=("día desviación",))),
        money("deviation_cop", "Value of its negative deviations or uncovered demand (DesvOEF)", "desviación"),
    ),
    monthly_table(
        "guarantee_positions",
        "posiciones garantías",
        "Each agent's energy in a month or week that its market guarantee has to cover.",
        (
            replace(MONTH, description="The last month billed, whose prices apply"),
            AGENT,
            Column("covers_from", Kind.DATE, "First day of the month or week covered", aliases=("inicio cobertura",)),
            Column("period", Kind.CHOICE, "What is covered", choices=("month", "week"), aliases=("periodo",)),
        ),
        energy("contract_sales_kwh", "Sales under contracts that may be dispatched (VCONT)", MAX_YEARLY_KWH, "vcont"),
        energy("contract_purchases_kwh", "Purchases under contracts (CCONT)", MAX_YEARLY_KWH, "ccont"),
        energy(
            "mean_generation_kwh", "Mean ideal generation of the last three months billed", MAX_YEARLY_KWH, "genideal"
        ),
        energy("commercial_kwh", "Commercial demand (DDACIAL)", MAX_YEARLY_KWH, "ddacial"),
        optional(price("week_spot_cop_kwh", "Weighted PB of the last week settled; if empty, it is computed")),
    ),
)
