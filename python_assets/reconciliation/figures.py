"""Which of our figures answers to each of XM's, and how close the two must be."""

from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True)
class Figure:
    variable: str  # in the input table `published`
    table: str
    column: str
    unit: str
    key_column: str = ""  # ours, for XM's `key`
    fewest_decimals: int = 2  # XM writes 85.00 as 85
    least_tolerance: Decimal = Decimal("0.000001")  # XM writes up to 39 digits, from inputs that it gives with 10
    may_repeat_a_price: bool = False  # it can be a scarcity price or the spot price, passed through
    no_row_is_zero: bool = False  # so a figure that only XM has is a difference

    def tolerance(self, published: Decimal, relative: Decimal) -> Decimal:
        """Half a unit of XM's last decimal, which is all that its rounding can hide."""
        decimals = max(self.fewest_decimals, -int(published.normalize().as_tuple().exponent))
        return max(Decimal(5).scaleb(-decimals - 1), self.least_tolerance, relative * abs(published))


CENTAVO = Decimal("0.01")
FIGURES = (
    Figure("fuel_reference_cost", "fuel_reference_costs", "cost_cop_mbtu", "COP/MBTU", key_column="fuel"),
    Figure("pe", "pe", "pe_cop_kwh", "COP/kWh"),
    Figure("pme", "pme", "pme_cop_kwh", "COP/kWh"),
    Figure("pei", "pei", "pei_cop_kwh", "COP/kWh"),
    Figure("pea", "scarcity_prices", "activation_cop_kwh", "COP/kWh", may_repeat_a_price=True),
    Figure("pep", "pep", "pep_cop_kwh", "COP/kWh", may_repeat_a_price=True),
    Figure("cee", "cee", "cee_cop_kwh", "COP/kWh"),
    Figure(
        "oef_daily", "oef_daily", "odefr_kwh", "kWh", "plant", least_tolerance=Decimal("0.005"), no_row_is_zero=True
    ),
    Figure("ptb", "ptb", "ptb_cop_kwh", "COP/kWh", may_repeat_a_price=True, no_row_is_zero=True),
    Figure("rrid", "rrid", "rrid_cop", "COP", "plant", least_tolerance=CENTAVO, no_row_is_zero=True),
    Figure("cere", "cere", "cere_cop_kwh", "COP/kWh"),
)
