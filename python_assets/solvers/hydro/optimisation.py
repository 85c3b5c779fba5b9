"""One year as a mixed-integer model, on HiGHS. The methods of `_Model` add annex 9.1's families of constraints."""

from dataclasses import dataclass, replace
from typing import Any

from highspy import Highs, HighsModelStatus, SolutionStatus

from python_assets.errors import CheckFailed, CxcError, InputError
from python_assets.solvers.hydro.system import KWH_PER_MW_DAY, Operation, Schedule, Site, Year, volume_mm3

FEASIBILITY_TOLERANCE = 1e-8  # on a large reservoir, HiGHS's default would allow errors of whole kWh a day
FIRM_SLACK_MW = 1e-7  # how far a chain's second solve may fall below the firm energy of its first
EXTRA_ENERGY_WEIGHT = 1e-3  # among schedules that store as much, the one that generates most
SHORTAGE_MM3 = 1e-6
INFEASIBLE = (HighsModelStatus.kInfeasible, HighsModelStatus.kUnboundedOrInfeasible)


@dataclass(frozen=True)
class Search:
    absolute_gap: float  # in kWh a day
    time_limit_s: float


@dataclass(frozen=True)
class _Variables:
    volume: Any
    turbined: Any
    spilled: Any
    pumped: Any
    relaxed: Any
    lacking: Any  # invented water, allowed only when finding out why a year is infeasible


def best_schedule(year: Year, search: Search) -> Schedule:
    """The largest energy that the plant or chain can give in every month of the year."""
    model = _Model(year, search)
    optimal = model.maximise(KWH_PER_MW_DAY * model.firm_mw)
    if optimal is None:
        raise _infeasibility(year, search)
    schedule = model.schedule(optimal)
    if len(year.sites) == 1 or not optimal:
        return schedule  # for a single plant, the firm energy determines the schedule

    # A chain may have many schedules with this firm energy. Solve again for the one that keeps most water.
    firm_mw = schedule.firm_kwh_day / KWH_PER_MW_DAY
    model.highs.changeColBounds(model.firm_mw.index, max(0, firm_mw - FIRM_SLACK_MW), firm_mw)
    stored = sum(variables.volume for variables in model.variables.values())
    optimal = model.maximise(stored + EXTRA_ENERGY_WEIGHT * sum(model.extra_mw))
    if optimal is None:
        raise CheckFailed(f"{year.label}: HiGHS could not reach its own optimum again. Check the volumes' units.")
    return replace(model.schedule(optimal), firm_kwh_day=schedule.firm_kwh_day)


class _Model:
    def __init__(self, year: Year, search: Search, *, elastic: bool = False) -> None:
        self.year, self.highs = year, Highs()
        options = {
            "output_flag": False,
            "presolve": "off",  # it saves no time here, and can call a chain's second stage infeasible
            "mip_abs_gap": search.absolute_gap,
            "mip_rel_gap": 0.0,
            "mip_feasibility_tolerance": FEASIBILITY_TOLERANCE,
            "time_limit": float(search.time_limit_s),
        }
        for name, value in options.items():
            self.highs.setOptionValue(name, value)
        self.most_mw = sum(site.mw_per_m3_s * site.turbine_m3_s for site in year.sites)
        self.firm_mw = self.highs.addVariable(0, self.most_mw)
        self.extra_mw: list[Any] = []
        self.variables = {
            (site.name, month): self._bounds(site, month, elastic) for month in year.months for site in year.sites
        }
        for before, month in zip([None, *year.months], year.months, strict=False):
            reasons_for_extra = []
            for site in year.sites:
                self._water_balance(site, before, month)
                spilling = self._spill(site, month)
                reasons_for_extra += [self._maximum_guide(site, month, spilling), *self._minimum_release(site, month)]
                self._minimum_guide(site, month)
            self._production(month, reasons_for_extra)

    def _bounds(self, site: Site, month: str, elastic: bool) -> _Variables:
        add = self.highs.addVariable
        return _Variables(
            volume=add(site.min_mm3, site.max_mm3),
            turbined=add(0, volume_mm3(site.turbine_m3_s, month)),
            spilled=add(0, self._all_water_mm3(month)),
            pumped=add(0, volume_mm3(site.pump_m3_s, month)),
            relaxed=add(0, volume_mm3(site.min_release_m3_s, month)),
            lacking=add(0, site.losses_mm3(month) if elastic else 0),
        )

    def _water_balance(self, site: Site, before: str | None, month: str) -> None:
        own = self.variables[site.name, month]
        start = self.variables[site.name, before].volume if before else self.year.start_mm3[site.name]
        water = own.lacking + start + self.year.inflow_mm3[site.name, month] - site.losses_mm3(month)
        for other in self.year.sites:
            theirs = self.variables[other.name, month]
            if other.downstream == site.name:
                water = water + theirs.turbined + theirs.spilled + other.return_share * other.withdrawal_mm3(month)
            if other.pumps_to == site.name:
                water = water + theirs.pumped
        self._require(own.volume + own.turbined + own.spilled + own.pumped == water)

    def _spill(self, site: Site, month: str) -> Any:
        """Water is spilled only when the reservoir is full and the turbines are at their limit."""
        own, spilling = self.variables[site.name, month], self.highs.addBinary()
        self._require(
            own.spilled <= self._all_water_mm3(month) * spilling,
            own.volume >= site.min_mm3 + (site.max_mm3 - site.min_mm3) * spilling,
            own.turbined >= volume_mm3(site.turbine_m3_s, month) * spilling,
        )
        return spilling

    def _maximum_guide(self, site: Site, month: str, spilling: Any) -> Any:
        """The level may pass the curve only with the turbines at their limit. Returns a binary: curve reached."""
        own, ceiling, reached = self.variables[site.name, month], site.ceiling_mm3(month), self.highs.addBinary()
        self._require(own.volume >= site.min_mm3 + (ceiling - site.min_mm3) * reached)
        if ceiling < site.max_mm3:
            above = self.highs.addBinary()
            self._require(
                own.volume <= ceiling + (site.max_mm3 - ceiling) * above,
                own.turbined >= volume_mm3(site.turbine_m3_s, month) * above,
                spilling <= above,
                above <= reached,
            )
        return reached

    def _minimum_guide(self, site: Site, month: str) -> None:
        """Below the curve, nothing is turbined or pumped."""
        own, floor = self.variables[site.name, month], site.floor_mm3(month)
        if floor > site.min_mm3:
            below = self.highs.addBinary()
            self._require(
                own.volume >= floor - (floor - site.min_mm3) * below,
                own.turbined + own.pumped <= volume_mm3(site.turbine_m3_s + site.pump_m3_s, month) * (1 - below),
            )

    def _minimum_release(self, site: Site, month: str) -> list[Any]:
        """The minimum is waived only with the reservoir at its floor. Returns a binary: release held at minimum."""
        if not site.min_release_m3_s:
            return []
        own, floor, least = self.variables[site.name, month], site.floor_mm3(month), site.min_release_m3_s
        relaxing, held = self.highs.addBinary(), self.highs.addBinary()
        self._require(
            own.turbined + own.relaxed >= volume_mm3(least, month),
            own.relaxed <= volume_mm3(least, month) * relaxing,
            own.volume <= site.max_mm3 - (site.max_mm3 - floor) * relaxing,
            own.pumped <= volume_mm3(site.pump_m3_s, month) * (1 - relaxing),
            own.turbined <= volume_mm3(site.turbine_m3_s, month) - volume_mm3(site.turbine_m3_s - least, month) * held,
        )
        return [held]

    def _production(self, month: str, reasons_for_extra: list[Any]) -> None:
        """Every month gives the firm energy. It gives more (EDA) only when the water cannot be kept."""
        extra_mw = self.highs.addVariable(0, self.most_mw)
        self.extra_mw.append(extra_mw)
        net = sum(
            site.mw_per_m3_s * self.variables[site.name, month].turbined
            - site.pump_mw_per_m3_s * self.variables[site.name, month].pumped
            for site in self.year.sites
        )
        self._require(
            net == volume_mm3(1, month) * (self.firm_mw + extra_mw), extra_mw <= self.most_mw * sum(reasons_for_extra)
        )

    def _all_water_mm3(self, month: str) -> float:
        """An upper bound on the water that could be spilled in the month."""
        return sum(
            self.year.inflow_mm3[site.name, month] + site.max_mm3 - site.min_mm3 + volume_mm3(site.pump_m3_s, month)
            for site in self.year.sites
        )

    def _require(self, *constraints: Any) -> None:
        for constraint in constraints:
            self.highs.addConstr(constraint)

    def maximise(self, objective: Any) -> bool | None:
        """Whether the answer is proved optimal; None if there is no answer."""
        self.highs.maximize(objective)
        status = self.highs.getModelStatus()
        if status in INFEASIBLE:
            return None
        if status == HighsModelStatus.kOptimal:
            return True
        if status != HighsModelStatus.kTimeLimit:
            raise CheckFailed(f"{self.year.label}: HiGHS ended with: {self.highs.modelStatusToString(status)}.")
        if self.highs.getInfo().primal_solution_status != SolutionStatus.kSolutionStatusFeasible:
            raise CheckFailed(
                f"{self.year.label}: the optimiser reached its time limit before it found any schedule. "
                "Nothing was stored. Raise --time-limit."
            )
        return False

    def schedule(self, optimal: bool) -> Schedule:
        values = [max(0.0, value) for value in self.highs.getSolution().col_value]
        operations = {}
        for site in self.year.sites:
            for month in self.year.months:
                own = self.variables[site.name, month]
                turbined = values[own.turbined.index]
                operations[site.name, month] = Operation(
                    min(site.max_mm3, max(site.min_mm3, values[own.volume.index])),
                    turbined,
                    values[own.spilled.index],
                    values[own.pumped.index],
                    relaxed_mm3=max(0.0, volume_mm3(site.min_release_m3_s, month) - turbined),
                )
        return Schedule(values[self.firm_mw.index] * KWH_PER_MW_DAY, operations, optimal)


def _infeasibility(year: Year, search: Search) -> CxcError:
    """Too much water can always be spilled, so only a lack of it makes a year infeasible."""
    shortages = _shortages(year, search)
    if not shortages:
        return CheckFailed(f"{year.label}: HiGHS finds no schedule, though no water is lacking. Check the units.")
    unforced = replace(year, sites=[replace(site, min_release_m3_s=0) for site in year.sites])
    constraint, cause, remedy = (
        ("water balance", "", "Lower seepage_m3_s or withdrawal_m3_s, or check the inflows")
        if _shortages(unforced, search)
        else ("minimum release", ", once the minimum release has drawn it down", "Lower min_release_m3_s")
    )
    return InputError(
        f"{year.label} is infeasible. The constraint at fault is the {constraint}.",
        *(
            f"In {month}, {site} lacks {lack:.6g} Mm3 to meet its seepage and withdrawals and keep its minimum "
            f"volume{cause}."
            for (site, month), lack in shortages.items()
        ),
        f"{remedy}.",
    )


def _shortages(year: Year, search: Search) -> dict[tuple[str, str], float]:
    """Solves again with water allowed to appear from nowhere. Returns how much is needed, by site and month."""
    model = _Model(year, search, elastic=True)
    # Later water is cheaper, so that a shortage is reported in the month when the water runs out.
    cost = sum((24 - year.months.index(month)) * own.lacking for (_, month), own in model.variables.items())
    if model.maximise(-1 * cost) is None:
        return {}
    lacks = {key: model.highs.val(own.lacking) for key, own in model.variables.items()}
    return {key: lack for key, lack in lacks.items() if lack > SHORTAGE_MM3}
