"""Month-by-month checks of the optimiser's answers, which use no optimiser."""

from collections.abc import Iterator

from python_assets.solvers.hydro.system import (
    KWH_PER_MW_DAY,
    Schedule,
    Site,
    Year,
    let_go_mm3,
    net_kwh_day,
    volume_mm3,
)

HALVINGS = 50
TOLERANCE_MM3 = 1e-4
TOLERANCE_KWH_DAY = 1


def simulated_firm_kwh_day(year: Year) -> float | None:
    """Finds a single plant's firm energy by bisection. None if it runs dry even with no firm energy asked of it."""
    (site,) = year.sites
    if not _lasts(year, site, 0):
        return None
    low_m3_s, high_m3_s = 0.0, site.turbine_m3_s
    for _ in range(HALVINGS):
        middle = (low_m3_s + high_m3_s) / 2
        low_m3_s, high_m3_s = (middle, high_m3_s) if _lasts(year, site, middle) else (low_m3_s, middle)
    return low_m3_s * site.mw_per_m3_s * KWH_PER_MW_DAY


def _lasts(year: Year, site: Site, firm_m3_s: float) -> bool:
    """Whether the plant can turbine this flow in every month of the year."""
    level = year.start_mm3[site.name]
    for month in year.months:
        level += year.inflow_mm3[site.name, month] - site.losses_mm3(month)
        usable = max(0, level - site.floor_mm3(month))
        if level < site.min_mm3 - 1e-9 or usable < volume_mm3(firm_m3_s, month):
            return False
        owed = min(usable, volume_mm3(max(firm_m3_s, site.min_release_m3_s), month))
        unkeepable = min(level - site.ceiling_mm3(month), volume_mm3(site.turbine_m3_s, month))
        level = min(site.max_mm3, level - max(owed, unkeepable))
    return True


def broken_rules(year: Year, schedule: Schedule) -> Iterator[str]:
    """Replays the schedule's releases, for a plant or a chain, and names each rule that they break."""
    level = dict(year.start_mm3)
    for month in year.months:
        done = {site.name: schedule.operations[site.name, month] for site in year.sites}
        for site in year.sites:
            own = done[site.name]
            level[site.name] += year.inflow_mm3[site.name, month] - site.losses_mm3(month)
            level[site.name] -= own.turbined_mm3 + own.spilled_mm3 + own.pumped_mm3
            if site.downstream in level:
                level[site.downstream] += let_go_mm3(site, month, own)
            if site.pumps_to:
                level[site.pumps_to] += own.pumped_mm3
        for site in year.sites:
            own, end = done[site.name], level[site.name]
            idle = volume_mm3(site.turbine_m3_s, month) - own.turbined_mm3
            excesses = {  # by how much each rule is broken; min() is for two things that may not happen together
                "water balance": abs(end - own.volume_mm3),
                "volume limits": max(site.min_mm3 - end, end - site.max_mm3),
                "turbine limit": -idle,
                "pumping limit": own.pumped_mm3 - volume_mm3(site.pump_m3_s, month),
                "spill": min(own.spilled_mm3, max(site.max_mm3 - end, idle)),
                "maximum guide curve": min(end - site.ceiling_mm3(month), idle),
                "minimum guide curve": min(site.floor_mm3(month) - end, own.turbined_mm3 + own.pumped_mm3),
                "minimum release": min(
                    volume_mm3(site.min_release_m3_s, month) - own.turbined_mm3, end - site.floor_mm3(month)
                ),
            }
            yield from (f"{rule} of {site.name} in {month}" for rule, by in excesses.items() if by > TOLERANCE_MM3)
        extra = sum(net_kwh_day(site, month, done[site.name]) for site in year.sites) - schedule.firm_kwh_day
        forced = any(
            level[site.name] >= site.ceiling_mm3(month) - TOLERANCE_MM3
            or done[site.name].turbined_mm3 <= volume_mm3(site.min_release_m3_s, month) + TOLERANCE_MM3
            for site in year.sites
        )
        if extra < -TOLERANCE_KWH_DAY or (extra > TOLERANCE_KWH_DAY and not forced):
            yield f"production in {month}"
