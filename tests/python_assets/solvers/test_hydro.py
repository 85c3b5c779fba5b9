"""Model-worked years, and seeded ones against the simulation. One m3/s for 365 days is 31.536 Mm3."""

import random
from dataclasses import replace
from types import SimpleNamespace

import pytest

from python_assets.errors import CheckFailed, InputError
from python_assets.months import month_range
from python_assets.solvers.hydro.optimisation import Search, best_schedule
from python_assets.solvers.hydro.simulation import broken_rules, simulated_firm_kwh_day
from python_assets.solvers.hydro.system import MonthlyLimits, Site, upstream_first, volume_mm3
from python_assets.solvers.hydro.years import checked, eda_year, solve_system, year_at
from tests.support.hydro import MONTHS, SEARCH, random_chain_year, random_plant_year, year_of

PLANT = Site("A", 10, 10 + 2 * 31.536, mw_per_m3_s=2, capacity_mw=400)  # starts with 1 m3/s for a year in store
KWH_DAY_PER_M3_S = 2 * 24_000
STEADY = [10] * 12
WET_THEN_DRY = [100] * 6 + [0] * 6  # November to April is 181 days
GUIDED = replace(PLANT, min_mm3=0, max_mm3=200, limits=[MonthlyLimits(max_guide_mm3=10 * 181 * 0.0864)] * 12)


def solved(sites, flows):
    year = year_of(sites, flows)
    return checked(year, best_schedule(year, SEARCH))


@pytest.mark.parametrize(
    ("site", "flows", "firm_m3_s"),
    [
        pytest.param(PLANT, STEADY, 11, id="storage"),
        pytest.param(replace(PLANT, capacity_mw=20, ihf=0.1), STEADY, 9, id="CEN x (1 - IHF)"),
        pytest.param(replace(PLANT, max_release_m3_s=7), STEADY, 7, id="tunnel"),
        pytest.param(replace(PLANT, max_mm3=10), [10, 3, *[10] * 10], 3, id="run of river"),
        pytest.param(replace(PLANT, seepage_m3_s=1), STEADY, 10, id="seepage"),
        pytest.param(replace(PLANT, limits=[MonthlyLimits(withdrawal_m3_s=2)] * 12), STEADY, 9, id="withdrawals"),
        pytest.param(replace(PLANT, limits=[MonthlyLimits(10 + 31.536 / 2)] * 12), STEADY, 10.5, id="minimum guide"),
        pytest.param(replace(PLANT, limits=[MonthlyLimits(73)] * 12), STEADY, 0, id="below the minimum guide"),
        pytest.param(GUIDED, WET_THEN_DRY, 10, id="maximum guide"),
        # Small turbines let it fill; November draws it down to the curve, which must last 151 days.
        pytest.param(replace(GUIDED, capacity_mw=40), WET_THEN_DRY, 10 * 181 / 151, id="above the maximum guide"),
        # The store is gone before April, after which the minimum is relaxed to the inflow.
        pytest.param(replace(PLANT, min_release_m3_s=12), STEADY, 10, id="minimum release"),
    ],
)
def test_each_family_of_constraints_binds(site, flows, firm_m3_s):
    assert solved([site], {"A": flows}).enficc_kwh_day == int(firm_m3_s * KWH_DAY_PER_M3_S)


def test_it_spills_only_when_full_and_flat_out():
    year = solved([replace(PLANT, capacity_mw=40)], {"A": WET_THEN_DRY})
    june, november = (year.schedule.operations["A", month] for month in ("2001-06", "2001-11"))
    assert june.spilled_mm3 == pytest.approx((100 - 20) * 30 * 0.0864)
    assert year.generation_kwh_day("2001-06") == 40 * 24_000
    assert (november.spilled_mm3, year.generation_kwh_day("2001-11")) == (pytest.approx(0), year.enficc_kwh_day)


def test_a_pump_is_limited_and_pays_for_its_power():
    intake = Site("A", max_release_m3_s=100, chain="C", pumps_to="B", pump_m3_s=4, pump_mw_per_m3_s=1)
    plant = Site("B", mw_per_m3_s=5, capacity_mw=100, chain="C")
    assert solved([intake, plant], {"A": STEADY}).enficc_kwh_day == (5 - 1) * 4 * 24_000


@pytest.mark.parametrize("seed", range(60))
def test_the_optimiser_agrees_with_the_simulation(seed):
    year = random_plant_year(seed)
    simulated = simulated_firm_kwh_day(year)
    if simulated is None:
        with pytest.raises(InputError, match="infeasible"):
            best_schedule(year, SEARCH)
    else:
        schedule = best_schedule(year, SEARCH)
        assert schedule.firm_kwh_day == pytest.approx(simulated, abs=0.01)
        assert not list(broken_rules(year, schedule))


@pytest.mark.parametrize("seed", range(8))
def test_a_reservoir_above_two_plants_is_one_plant_with_both_heads(seed):
    drawn = random_plant_year(seed)
    single = replace(drawn.sites[0], seepage_m3_s=0, return_share=0, limits=Site.limits)
    flow_m3_s, half = single.turbine_m3_s, single.mw_per_m3_s / 2
    lower = Site("C", mw_per_m3_s=half, capacity_mw=flow_m3_s * half, chain="X")
    lake = replace(single, mw_per_m3_s=0, max_release_m3_s=flow_m3_s, downstream="B", chain="X")
    flows = {"A": [drawn.inflow_mm3["A", month] / volume_mm3(1, month) for month in MONTHS]}
    chain = solved([lake, replace(lower, name="B", downstream="C"), lower], flows)
    assert chain.schedule.firm_kwh_day == pytest.approx(simulated_firm_kwh_day(year_of([single], flows)), abs=0.01)


@pytest.mark.parametrize("seed", range(5))
def test_a_chains_schedule_survives_its_replay(seed):
    year = random_chain_year(seed)
    assert not list(broken_rules(year, best_schedule(year, SEARCH)))


def test_a_chain_on_which_presolve_would_fail():
    year, draw = random_chain_year(1037), random.Random(1037)
    usual_mm3 = year.inflow_mm3
    for _ in range(3):
        schedule = best_schedule(year, SEARCH)
        assert not list(broken_rules(year, schedule))
        start = {site.name: schedule.operations[site.name, MONTHS[-1]].volume_mm3 for site in year.sites}
        inflows = {key: mm3 * draw.uniform(0.6, 1.6) for key, mm3 in usual_mm3.items()}
        year = replace(year, start_mm3=start, inflow_mm3=inflows)


def test_the_checks_catch_wrong_answers():
    year = year_of([PLANT], {"A": STEADY})
    schedule = best_schedule(year, SEARCH)
    with pytest.raises(CheckFailed, match="the simulation"):
        checked(year, replace(schedule, firm_kwh_day=schedule.firm_kwh_day - 5))
    for site, rule in (
        (replace(PLANT, seepage_m3_s=1), "water balance"),
        (replace(PLANT, min_mm3=20), "volume limits"),
        (replace(PLANT, capacity_mw=20), "turbine limit"),
        (replace(PLANT, limits=[MonthlyLimits(20)] * 12), "minimum guide"),
        (replace(PLANT, limits=[MonthlyLimits(None, 20)] * 12), "maximum guide"),
        (replace(PLANT, min_release_m3_s=12), "minimum release"),
    ):
        assert rule in " ".join(broken_rules(replace(year, sites=[site]), schedule))
    may = schedule.operations["A", "2001-05"]
    for wrong, rule in (
        ({"spilled_mm3": 1}, "spill"),
        ({"pumped_mm3": 1}, "pumping"),
        ({"turbined_mm3": 1}, "production"),
    ):
        operations = {**schedule.operations, ("A", "2001-05"): replace(may, **wrong)}
        assert rule in " ".join(broken_rules(year, replace(schedule, operations=operations)))


def test_years_follow_on_and_water_passes_downstream():
    upper = replace(PLANT, downstream="B", return_share=0.5, limits=[MonthlyLimits(withdrawal_m3_s=2)] * 12)
    lower = Site("B", mw_per_m3_s=2, capacity_mw=400)
    years = [MONTHS, month_range("2002-05", "2003-04")]
    rivers = {(name, month): volume_mm3(10, month) for name in "AB" for year in years for month in year}
    found = solve_system(upstream_first([lower, upper]), {"A": years, "B": years}, rivers, 0.5, SEARCH)
    in_m3_s = {name: [year.enficc_kwh_day / KWH_DAY_PER_M3_S for year in each] for name, each in found.items()}
    assert in_m3_s == {"A": [9, 8], "B": [10 + 9 + 1, 10 + 8 + 1]}


def test_an_infeasible_year_names_its_constraint_and_month():
    dry_march = {"A": [10] * 10 + [0, 10]}
    with pytest.raises(InputError, match=r"(?s)water balance.*In 2002-03, A lacks 2.6784 Mm3"):  # 1 m3/s for 31 days
        solved([replace(PLANT, max_mm3=10, seepage_m3_s=1)], dry_march)
    with pytest.raises(InputError, match=r"(?s)at fault is the minimum release.*In 2002-03"):
        solved([replace(PLANT, seepage_m3_s=1, min_release_m3_s=20)], dry_march)


def test_impossible_topologies_are_refused():
    with pytest.raises(InputError, match="circle"):
        upstream_first([replace(PLANT, downstream="B"), Site("B", downstream="A")])
    with pytest.raises(InputError, match="energy from nothing"):
        upstream_first([replace(PLANT, downstream="B", chain="C"), Site("B", chain="C", pumps_to="A", pump_m3_s=1)])


def test_a_search_stopped_before_any_answer_says_so():
    with pytest.raises(CheckFailed, match="time limit"):
        best_schedule(random_chain_year(1), Search(1e-4, time_limit_s=1e-9))


@pytest.mark.parametrize(("count", "rank"), [(1, 0), (11, 0), (12, 1), (21, 1), (31, 1), (32, 2), (41, 2)])
def test_95_pss_is_the_nearest_year_and_the_drier_of_two(count, rank):
    years = [SimpleNamespace(enficc_kwh_day=value) for value in reversed(range(count))]
    assert (year_at(years, 1).enficc_kwh_day, year_at(years, 0.95).enficc_kwh_day) == (0, rank)


def test_eda_takes_the_year_nearer_to_the_declaration():
    base, pss = SimpleNamespace(enficc_kwh_day=100), SimpleNamespace(enficc_kwh_day=120)
    assert [eda_year(declared, base, pss) for declared in (90, 110, 111)] == [base, base, pss]
