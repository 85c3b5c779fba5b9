"""A thermal plant's firm energy (CREG 071/2006 annex 3.2). The formulas are read from their legends."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import fsum

from python_assets.quantities import HOURS_PER_DAY
from python_assets.solvers.firm_energy import full_load_kwh_day


@dataclass(frozen=True)
class Fuel:
    """One fuel's contracts, for all the days on which it is burnt."""

    supply_mbtu: float = 0  # CS
    stored_mbtu: float = 0  # CA
    backing_mbtu: float = 0  # CR
    imm: float = 1  # the share of the gas contracts that their fields can meet
    transport_mbtu: float | None = None  # CT
    tcr: float = 1  # the share of that transport that CREG finds available
    transport_index: float = 1  # used when no transport is given in MBTU

    @property
    def firm_mbtu(self) -> float:
        return self.imm * self.supply_mbtu + self.stored_mbtu


def full_load_mbtu(capacity_mw: float, heat_rate_mbtu_mwh: float, days: float) -> float:
    """CM: the fuel needed to run at full load for so many days."""
    return capacity_mw * heat_rate_mbtu_mwh * HOURS_PER_DAY * days


def supply_index(fuels: Sequence[Fuel], needed_mbtu: float) -> float:
    """IDS (§3.2.2), of one fuel or of several burnt together."""
    return min(1.0, fsum(fuel.firm_mbtu + fuel.backing_mbtu for fuel in fuels) / needed_mbtu)


def transport_index(fuels: Sequence[Fuel], needed_mbtu: float) -> float:
    """IDT (§3.2.3). Of fuels burnt together, each needs transport for its share of their firm energy."""
    firm_mbtu = fsum(fuel.firm_mbtu for fuel in fuels)
    covered = []
    for fuel in fuels:
        share = fuel.firm_mbtu / firm_mbtu if firm_mbtu else 1 / len(fuels)
        if fuel.transport_mbtu is None:
            covered.append(share * fuel.transport_index)
        else:
            covered.append(min(share, (fuel.tcr * fuel.transport_mbtu + fuel.backing_mbtu) / needed_mbtu))
    return fsum(covered)


def thermal_kwh_day(capacity_mw: float, ihf: float, ids: float, idt: float) -> tuple[float, str]:
    """Daily firm energy while on one fuel or mix, and the name of the term that limits it."""
    shares = {"ihf": 1 - ihf, "fuel_supply": ids, "gas_transport": idt}
    binding = min(shares, key=lambda name: round(shares[name], 12))
    return full_load_kwh_day(capacity_mw) * shares[binding], binding
