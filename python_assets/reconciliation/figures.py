"""Which of our columns corresponds to each of XM's figures, in the order in which they are computed."""

from dataclasses import dataclass
from decimal import Decimal

from python_assets.rules import Rules


@dataclass(frozen=True)
class Figure:
    variable: str  # in the input table `published`
    table: str
    column: str
    unit: str
    key_column: str = ""  # our column that matches `key` in `published`
    computed_in: tuple[str, ...] = ()  # the models that compute it, if `table` only gathers their rows
    is_term: bool = False  # it is a term of its table's formula, and not the result
    fewest_decimals: int = 2  # XM writes 85.00 as 85
    least_tolerance: Decimal = Decimal("0.000001")  # XM writes up to 39 digits, from inputs that it gives with 10
    terms_tolerance: Decimal = Decimal(0)  # added in a month built from XM's terms, which have only four decimals
    size_columns: tuple[str, ...] = ()  # if it is a difference: the terms, whose size sets its rounding error
    may_repeat_a_price: bool = False  # it can be a scarcity price or the spot price, passed through
    no_row_is_zero: bool = False  # a row that we lack means zero, so one that only XM has is a difference

    def rests_on(self, other: "Figure", rules: Rules) -> bool:
        if self.table == other.table:
            return FIGURES.index(other) < FIGURES.index(self) and not self.is_term
        return bool(rules.upstream_of(self.table).intersection(other.computed_in or [other.table]))


CENTAVO, PESO, TENTH_KWH = Decimal("0.01"), Decimal(1), Decimal("0.1")
FACTORS, DEVIATIONS = ("party_factors", "unit_factors"), ("party_deviations", "unit_deviations")
FIGURES = (
    Figure("fuel_reference_cost", "fuel_reference_costs", "cost_cop_mbtu", "COP/MBTU", key_column="fuel"),
    Figure("pe_fuel", "pe", "fuel_cop_kwh", "COP/kWh", is_term=True),
    Figure("pe_com", "pe", "com_cop_kwh", "COP/kWh", is_term=True),
    Figure("pe_ocv", "pe", "ocv_cop_kwh", "COP/kWh", is_term=True),
    Figure("pe", "pe", "pe_cop_kwh", "COP/kWh"),
    Figure("pme", "pme", "pme_cop_kwh", "COP/kWh"),
    Figure("pei", "pei", "pei_cop_kwh", "COP/kWh"),
    Figure("pea", "scarcity_prices", "activation_cop_kwh", "COP/kWh", may_repeat_a_price=True),
    Figure("pep", "pep", "pep_cop_kwh", "COP/kWh", may_repeat_a_price=True),
    Figure("cee", "cee", "cee_cop_kwh", "COP/kWh"),
    Figure(
        "oef_daily", "oef_daily", "odefr_kwh", "kWh", "plant", least_tolerance=Decimal("0.005"), no_row_is_zero=True
    ),
    Figure("peag", "agent_prices", "peag_cop_kwh", "COP/kWh", "agent", may_repeat_a_price=True),
    Figure("fa", "adjustment_factor", "fa", "share", computed_in=FACTORS, fewest_decimals=4),
    Figure(
        "dnc",
        "adjustment_factor",
        "dnc_kwh",
        "kWh",
        computed_in=FACTORS,
        terms_tolerance=TENTH_KWH,
        size_columns=("demand_kwh",),
    ),
    Figure(
        "ddoef",
        "oef_deviations",
        "ddoef_kwh",
        "kWh",
        "party",
        DEVIATIONS,
        terms_tolerance=TENTH_KWH,
        size_columns=("day_gi_kwh", "odefa_kwh"),
        no_row_is_zero=True,
    ),
    Figure(
        "ptb",
        "ptb",
        "ptb_cop_kwh",
        "COP/kWh",
        terms_tolerance=Decimal("0.0001"),
        may_repeat_a_price=True,
        no_row_is_zero=True,
    ),
    Figure(
        "rrid", "rrid", "rrid_cop", "COP", "plant", least_tolerance=CENTAVO, terms_tolerance=PESO, no_row_is_zero=True
    ),
    Figure("cere", "cere", "cere_cop_kwh", "COP/kWh"),
)
