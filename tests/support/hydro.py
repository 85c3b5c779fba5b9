"""Small hydro systems, and seeded random ones that use every family of constraints."""

import random
from dataclasses import replace

from python_assets.months import month_range
from python_assets.solvers.hydro.optimisation import Search
from python_assets.solvers.hydro.system import MonthlyLimits, Site, Year, volume_mm3

MONTHS = month_range("2001-05", "2002-04")  # 365 days
SEARCH = Search(absolute_gap=1e-4, time_limit_s=60)


def year_of(sites, flows_m3_s, start_mm3=None):
    """`flows_m3_s` gives a site's twelve inflows, May first. Reservoirs start half full."""
    start = {site.name: (site.min_mm3 + site.max_mm3) / 2 for site in sites} | (start_mm3 or {})
    inflows = {
        (site.name, month): volume_mm3(flow, month)
        for site in sites
        for month, flow in zip(MONTHS, flows_m3_s.get(site.name, [0] * 12), strict=True)
    }
    return Year(sites, MONTHS, start, inflows)


def random_site(draw, name):
    mean_m3_s, factor = draw.uniform(5, 400), draw.uniform(0.4, 12)
    least, useful = draw.uniform(0, 300), draw.choice([0, 0.3, 3, 10]) * mean_m3_s * draw.random()
    limits = [
        MonthlyLimits(
            least + useful * draw.uniform(0, 0.4) if draw.random() < 0.3 else None,
            least + useful * draw.uniform(0.5, 1) if draw.random() < 0.5 else None,
            mean_m3_s * draw.choice([0, 0.05, 0.2]),
        )
        for _ in range(12)
    ]
    site = Site(
        name,
        least,
        least + useful,
        factor,
        capacity_mw=mean_m3_s * factor * draw.uniform(0.6, 2.5),
        ihf=draw.uniform(0, 0.2),
        seepage_m3_s=mean_m3_s * draw.choice([0, 0.02]),
        return_share=draw.random(),
        limits=limits if draw.random() < 0.7 else Site.limits,
    )
    site = replace(site, min_release_m3_s=site.turbine_m3_s * draw.choice([0, 0, 0.2, 0.7]))
    return site, [mean_m3_s * draw.lognormvariate(-0.2, 0.7) for _ in range(12)]


def random_plant_year(seed):
    site, flows = random_site(random.Random(seed), "A")
    return year_of([site], {"A": flows})


def random_chain_year(seed):
    """A and B drain into C, and A may pump to B."""
    draw = random.Random(seed)
    (a, a_flows), (b, b_flows), (c, c_flows) = (random_site(draw, name) for name in "ABC")
    pump = {"pumps_to": "B", "pump_m3_s": draw.uniform(1, 50), "pump_mw_per_m3_s": draw.random()}
    sites = [replace(a, downstream="C", **pump), replace(b, downstream="C"), c]
    return year_of([replace(site, chain="ABC") for site in sites], {"A": a_flows, "B": b_flows, "C": c_flows})
