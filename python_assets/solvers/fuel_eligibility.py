"""Whether a thermal project's fuel is cheap enough for it to bid (CREG 140/2017 art. 20; 101 066/2024 art. 38)."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from python_assets.quantities import KWH_PER_MWH, as_typed


@dataclass(frozen=True)
class Ceilings:
    pe_fuel_cop_kwh: float
    pme_cop_kwh: float
    ocv_cop_kwh: float


@dataclass(frozen=True)
class FuelTest:
    cpc_cop_mbtu: float
    cvce_cop_kwh: float
    pe_ceiling_cop_kwh: float
    pme_ceiling_cop_kwh: float
    within_pe: bool
    within_pme: bool


def average_cost_cop_mbtu(daily_costs: Sequence[tuple[float, float]]) -> Decimal:
    """CPC, from the supply and transport costs of every plant and day of a month."""
    return sum((as_typed(supply) + as_typed(transport) for supply, transport in daily_costs), Decimal()) / len(
        daily_costs
    )


def fuel_test(cpc_cop_mbtu: Decimal, heat_rate_mbtu_mwh: float, com_cop_kwh: float, ceilings: Ceilings) -> FuelTest:
    cvce = as_typed(heat_rate_mbtu_mwh) * cpc_cop_mbtu / KWH_PER_MWH
    pe, pme = as_typed(ceilings.pe_fuel_cop_kwh), as_typed(ceilings.pme_cop_kwh)
    net_pme = pme - as_typed(ceilings.ocv_cop_kwh) - as_typed(com_cop_kwh)
    return FuelTest(float(cpc_cop_mbtu), float(cvce), float(pe), float(net_pme), cvce <= pe, cvce <= net_pme)
