"""Assignment without an auction (CREG 071/2006 arts. 25 and 83)."""

from collections.abc import Sequence
from dataclasses import dataclass

from python_assets.errors import InputError
from python_assets.solvers.auctions.common import draw


@dataclass(frozen=True)
class Declaration:
    plant: str
    enficc_kwh_day: int
    committed_kwh_day: int = 0  # earlier obligations still in force

    @property
    def free_kwh_day(self) -> int:
        return self.enficc_kwh_day - self.committed_kwh_day


@dataclass(frozen=True)
class Sharing:
    needed_kwh_day: int
    assigned_kwh_day: dict[str, int]

    @property
    def uncovered_kwh_day(self) -> int:
        return self.needed_kwh_day - sum(self.assigned_kwh_day.values())


def share_pro_rata(
    declarations: Sequence[Declaration], target_kwh_day: int, ndc_contracted_kwh_day: int, seed: int
) -> Sharing:
    """Shares uncovered demand in proportion to uncommitted ENFICC. Odd kWh go to the largest remainders."""
    if problems := [
        f"Plant {row.plant} has {row.committed_kwh_day:,} kWh/day committed, above its ENFICC of "
        f"{row.enficc_kwh_day:,}. Correct one of the two."
        for row in declarations
        if row.free_kwh_day < 0
    ]:
        raise InputError(*problems)
    covered = ndc_contracted_kwh_day + sum(row.committed_kwh_day for row in declarations)
    needed = max(0, target_kwh_day - covered)
    free = {row.plant: row.free_kwh_day for row in declarations}
    all_free = sum(free.values())
    if all_free <= needed:
        return Sharing(needed, free)

    shares = {plant: divmod(needed * kwh_day, all_free) for plant, kwh_day in free.items()}
    odd_kwh = needed - sum(whole for whole, _ in shares.values())
    rounded_up = set(sorted(shares, key=lambda plant: (-shares[plant][1], draw(seed, plant)))[:odd_kwh])
    return Sharing(needed, {plant: whole + (plant in rounded_up) for plant, (whole, _) in shares.items()})
