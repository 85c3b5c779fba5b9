"""How far two figures can be apart only because of the way that XM writes its numbers."""

from decimal import Decimal

import numpy as np

from python_assets.reconciliation.figures import Figure

FOUR_DECIMALS = Decimal("0.00005")
# A figure is a few sums and products of XM's terms, each of which single precision rounds by up to 2^-24.
SINGLE_PRECISION_SHARE = Decimal(2) ** -21


def rounding_of(figure: Figure, published: Decimal) -> Decimal:
    """Half a unit of XM's last decimal, which is all that its rounding can hide; more in single precision."""
    decimals = max(figure.fewest_decimals, -int(published.normalize().as_tuple().exponent))
    rounding = max(Decimal(5).scaleb(-decimals - 1), figure.least_tolerance)
    if not is_single_precision(published):
        return rounding
    step = Decimal(f"{np.spacing(np.float32(abs(published))):.2g}")
    return max(rounding, FOUR_DECIMALS + step) if decimals > 4 or step > 2 * rounding else rounding


def is_single_precision(value: Decimal) -> bool:
    """SIMEM's JSON gives 1055.309814453125 for 1055.3098. A short number may have been rounded so too."""
    single = np.float32(value)
    return float(single) == float(value) or Decimal(str(single)) == value
