"""The charge that leaves demand indifferent to a change of scarcity price (CREG 140/2017 and 101 066/2024, annex 1)."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import fsum

from python_assets.quantities import KWH_PER_MWH


@dataclass(frozen=True)
class MenuTerms:
    monthly_rate: float
    horizon_months: int
    critical_months: int  # they fall at the end of the horizon
    spot_share: float


@dataclass(frozen=True)
class Menu:
    charge_usd_mwh: float
    old_price_usd_mwh: float
    new_price_usd_mwh: float
    old_present_value_usd: float
    new_present_value_usd: float


def menu(
    terms: MenuTerms,
    oef_mwh: Sequence[float],
    charge_usd_mwh: float,
    old_price_cop_kwh: float,
    new_price_cop_kwh: float,
    trm_cop_usd: float,
) -> Menu:
    """Present value is linear in the charge, so the new charge is solved for directly.

    `oef_mwh` holds twelve months, December first, and is repeated over the horizon.
    """
    old_price, new_price = (price * KWH_PER_MWH / trm_cop_usd for price in (old_price_cop_kwh, new_price_cop_kwh))
    discounted_mwh = [
        oef_mwh[index % len(oef_mwh)] / (1 + terms.monthly_rate) ** (index + 1) for index in range(terms.horizon_months)
    ]
    all_mwh = fsum(discounted_mwh)
    spot_mwh = terms.spot_share * fsum(discounted_mwh[terms.horizon_months - terms.critical_months :])
    new_charge = charge_usd_mwh + (old_price - new_price) * spot_mwh / all_mwh
    return Menu(
        new_charge,
        old_price,
        new_price,
        old_present_value_usd=charge_usd_mwh * all_mwh + old_price * spot_mwh,
        new_present_value_usd=new_charge * all_mwh + new_price * spot_mwh,
    )
