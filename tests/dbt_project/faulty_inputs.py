"""Months with missing or bad input, each with the sentences that a run must give, by check.

Months share target demands, indices and exchange rates, so each fault in those has a year to itself.
"""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime

from tests.support.market import Market


@dataclass(frozen=True)
class Fault:
    month: str
    spoil: Callable[[Market], object]
    sentences: dict[str, list[str]]
    options: dict | None = None  # of a run of its own

    @property
    def name(self):
        return self.spoil.__name__

    def market(self):
        market = Market(self.month)
        self.spoil(market)
        return market


GAPS: list[Fault] = []
WARNINGS: list[Fault] = []


def fault(faults, month, options=None, **sentences):
    return lambda spoil: faults.append(Fault(month, spoil, sentences, options))


@fault(
    GAPS,
    "2010-06",
    oef_monthly_inputs=[
        "indices: us_ppi, which indexes prices, is missing: 2008-05, 2009-11.",
        "target_demand: a month of the charge year is missing: 2009-12, 2010-11.",
    ],
)
def no_targets_or_ppi(market):
    market.drop("target_demand", month=("2009-12", "2010-11")).oblige("GAS", 7_200, assigned_on=date(2008, 5, 6))


@fault(GAPS, "2011-06", oef_monthly_inputs=["oef_assignments: no assignment is in force."])
def no_assignments(market):
    market.drop("oef_assignments")


@fault(
    GAPS,
    "2018-09",
    oef_monthly_inputs=["oef_assignments: no assignment is in force."],
    pme_inputs=["oef_assignments: PME is computed, and there is no obligation to rank."],
)
def heat_rates_without_assignments(market):
    market.drop("oef_assignments").put("heat_rates", plant="GAS", fuel="GASN", mbtu_mwh=8)


@fault(
    GAPS,
    "2012-06",
    oef_monthly_inputs=[
        "oef_assignments: only a centrally dispatched plant may hold OEF, and plants says non_central: SMALL.",
        "plants: a plant that holds OEF is not registered: GHOST.",
    ],
    price_kinds=["oef_assignments: price_kind PME does not exist under creg_071: GAS."],
)
def impossible_assignments(market):
    market.oblige("SMALL", 100).oblige("GHOST", 100).oblige("GAS", 7_200, "PME")


@fault(
    GAPS,
    "2013-06",
    pe_inputs=[
        "exchange_rates: no rate is recent enough for PE: 2013-05-31.",
        "indices: a value that PE needs is missing: fuel_oil 2006-06, ipc 2006-06, ipc 2013-04, ocv_pe 2013-06.",
    ],
    cee_inputs=["exchange_rates: no rate is recent enough for CEE: 2013-05-28."],
    rrid_inputs=["exchange_rates: no rate is recent enough for RRID: 2013-06-30."],
)
def old_rates_and_part_of_pe(market):
    # The rates left, of 20 May and 22 June, are 8 days old for CEE and for RRID.
    market.drop("exchange_rates").put("exchange_rates", day=(-11, 22), cop_usd=4_000).index("2013-05", fuel_oil=60)


@fault(
    GAPS,
    "2014-06",
    critical_hours_inputs=["spot_prices: hours are missing: 2014-06-03 to 2014-06-05, 2014-06-09 (hour 7)."],
    oef_daily_inputs=["demand: hours are missing: 2014-06-30 (hours 1-3, 24)."],
    rrid_inputs=[
        "availability: hours of a plant with OEF are missing: GAS on 2014-06-02 (hour 5); HYDRO on 2014-06-07."
    ],
    cere_inputs=["real_generation: days are missing: 2014-06-01, 2014-06-15."],
)
def holes_in_hourly_tables(market):
    market.drop("spot_prices", day=(3, 4, 5)).spot(None, day=9, hour=7).drop("demand", day=30, hour=(1, 2, 3, 24))
    market.drop("availability", day=2, hour=5, plant="GAS").drop("availability", day=7, plant="HYDRO")
    market.drop("real_generation", day=(1, 15))


@fault(
    GAPS,
    "2015-06",
    oef_daily_inputs=["demand: it adds up to zero, so obligations cannot be spread over the days."],
    cere_inputs=["real_generation: it adds up to zero, so CERE has no divisor."],
)
def nothing_but_zeros(market):
    market.put("demand", kwh=0).generate("HYDRO", 0).generate("GAS", 0)


@fault(
    GAPS,
    "2016-06",
    oef_daily_inputs=[
        "plants: a plant that holds OEF is not registered on some days: GAS on 2016-06-29 to 2016-06-30."
    ],
    adjustment_factor_inputs=["plants: a plant in ideal_generation is not registered: GHOST on 2016-06-10."],
    backing_dispatch_inputs=[
        "plants: a plant in backing_contracts is not registered: BUYER, SELLER on 2016-06-01 to 2016-06-10.",
        "plants: a plant in ddv is not registered: GHOST on 2016-06-11.",
    ],
    rrid_inputs=["plants: a plant in oef_sales is not registered: GHOST on 2016-06-01 to 2016-06-30."],
    cere_inputs=[
        "plants: a plant in ndc_spot_sales is not registered: GHOST on 2016-06-12.",
        "plants: a plant in real_generation is not registered: GHOST on 2016-06-10.",
    ],
)
def unregistered_plants(market):
    market.plant("GAS", "BRISA", "thermal", valid_to=market.date(28)).generate("GAS", 0, day=(29, 30))
    market.spot(1_000, day=10, hour=19).generate("GHOST", 1, day=10).generate("IDLE", 0)
    market.back("SELLER", "HYDRO", 1, valid_to=market.date(10)).back("HYDRO", "BUYER", 1, valid_to=market.date(10))
    market.put("ddv", day=11, plant="GHOST", contracted_kwh=1, verified_kwh=1)
    market.put("ndc_spot_sales", day=12, plant="GHOST", kwh=1).put("oef_sales", plant="GHOST", kwh_day=1)


@fault(
    GAPS,
    "2019-06",
    adjustment_factor_inputs=["ideal_generation: critical days are missing: 2019-06-10."],
    liquidation_inputs=[
        "spot_purchases: critical hours are missing: 2019-06-11 (hour 19).",
        "spot_purchases: every purchase is zero, so no buyer can bear the balance of the hour: 2019-06-12 (hour 19).",
    ],
)
def holes_in_critical_hours(market):
    market.spot(1_000, day=(10, 11, 12), hour=19).drop("ideal_generation", day=(9, 10)).drop("spot_purchases", day=11)
    market.drop("spot_purchases", day=12).put("spot_purchases", day=12, agent="SUR", kwh=0)
    market.generate("HYDRO", 700, day=12)


@fault(
    GAPS,
    "2020-06",
    variable_costs_inputs=[
        "heat_rates: a thermal plant with OEF has no heat rate for a fuel that has a declared or published cost: COAL.",
        "indices: a value that PME needs is missing: com_gas 2020-06, ocv_hydro 2020-06, ocv_thermal 2020-06.",
    ],
    price_kinds=["oef_assignments: price_kind PEI does not exist under creg_140: COAL."],
)
def part_of_pme(market):
    market.put("heat_rates", plant="GAS", fuel="GASN", mbtu_mwh=10).publish("fuel_reference_cost", 40_000, key="GASN")
    market.plant("COAL", "BRISA", "thermal").oblige("COAL", 100, "PEI")
    market.put("heat_rates", plant="COAL", fuel="CARB", mbtu_mwh=10)


@fault(
    GAPS,
    "2021-06",
    options={"select": ["pme"], "prefer_published": True},
    variable_costs_inputs=[
        "heat_rates: a declared fuel has no heat rate: GAS ACPM.",
        "published: a declared fuel has no fuel_reference_cost: GASN.",
    ],
)
def declared_fuels_that_cannot_be_priced(market):
    market.drop("published", variable="pme").publish("fuel_reference_cost", 10_000, key="CARB")
    market.put("heat_rates", plant="GAS", fuel="GASN", mbtu_mwh=10)
    market.index(com_gas=20, com_other=20, ocv_thermal=30, ocv_hydro=10)
    for fuel in ("GASN", "ACPM"):
        market.put("fuel_declarations", plant="GAS", fuel=fuel, supply_cop_mbtu=40_000, energy_kwh=1_000)


@fault(
    GAPS,
    "2025-06",
    pe_inputs=["published: pe is not published, and indices lacks what computes it: fuel_oil 2025-05."],
    pme_inputs=["published: pme is not published, and no heat rate is in force to compute it."],
    pei_inputs=[
        "published: pei is not published, and indices lacks what computes it: coal_cpc 2024-06, coal_cpc 2025-04."
    ],
)
def no_prices(market):
    market.drop("published")


@fault(GAPS, "2025-09", pei_inputs=["indices: a value that PEI needs is missing: coal_cpc 2024-06."])
def part_of_pei(market):
    market.index("2025-07", coal_cpc=120)


@fault(
    GAPS,
    "2025-11",
    ptb_inputs=[
        "demand: it is not above the ideal generation of small plants, so PTB has no divisor: 2025-11-10 (hour 19)."
    ],
)
def small_plants_serve_all_demand(market):
    market.spot(1_000, day=10, hour=19).generate("SMALL", 1_000, day=10, hour=19)


@fault(
    WARNINGS,
    "2018-06",
    ideal_generation_hours=["ideal_generation: no plant generates in some critical hours: 2018-06-10 (hour 19)."],
    real_generation_hours=["real_generation: no plant has a row in some hours: 2018-06-11 (hours 23-24)."],
)
def hours_without_generation(market):
    market.spot(1_000, day=10, hour=(19, 20)).drop("ideal_generation", day=10, hour=(18, 19))
    market.drop("real_generation", day=11, hour=(23, 24))


@fault(
    GAPS,
    "2011-09",
    adjustment_factor_inputs=[
        "demand: it is below the ideal generation of small plants, so obligations would be negative: 2011-09-10."
    ],
)
def small_plants_give_more_than_demand(market):
    market.spot(1_000, day=10, hour=19).put("demand", day=10, kwh=99)


@fault(
    WARNINGS,
    "2011-11",
    exports_days=["exports: days have no row, and count as zero: 2011-11-11."],
    ndc_spot_sales_days=["ndc_spot_sales: days have no row, and count as zero: 2011-11-21 to 2011-11-30."],
)
def optional_inputs_end_inside_the_month(market):
    market.spot(1_000, day=(10, 11), hour=19).put("exports", day=10, kwh=0)
    market.put("ndc_spot_sales", day=range(1, 21), plant="SMALL", kwh=5)


AWAY = "it is over 15% away from demand, as if a plant were missing or in another unit"


@fault(
    WARNINGS,
    "2007-06",
    ideal_generation_hours=[f"ideal_generation: {AWAY}: 2007-06-10 (hour 19)."],
    real_generation_size=[
        "ndc_spot_sales: a plant sells over twice its real generation: SMALL.",
        f"real_generation: {AWAY}: 2007-06-12.",
    ],
)
def a_plant_is_missing_or_in_another_unit(market):
    """Demand is 1,000 kWh an hour, so 849 is too little and 850 is not. SMALL generates 2,400 kWh a day."""
    market.spot(1_000, day=10, hour=(19, 20)).generate("GAS", 149, day=10, hour=19).generate(
        "GAS", 150, day=10, hour=20
    )
    market.generate("GAS", 149, day=12).generate("GAS", 150, day=13)
    market.put("ndc_spot_sales", plant="SMALL", kwh=4_800).amend("ndc_spot_sales", 4, kwh=4_801)


@fault(
    WARNINGS,
    "2007-09",
    demand_size=["demand: hours are far from the rest of the month: 2007-09-03 (hours 1, 3)."],
    spot_price_size=["spot_prices: the price is zero: 2007-09-05."],
    scarcity_price_size=["pe: it is outside 50 to 5,000 COP/kWh, so check the units of its inputs."],
    cover_size=[
        "backing_contracts: a quantity is over ten times the daily obligation of its plant: GAS on 2007-09-01.",
        "ddv: a quantity is over ten times the daily obligation of its plant: GAS on 2007-09-02.",
    ],
)
def figures_of_another_size(market):
    """GAS owes about 7,200 kWh a day."""
    for hour, kwh in enumerate((249, 250, 4_001), start=1):
        market.put("demand", day=3, hour=hour, kwh=kwh)
    market.spot(0, day=5).publish("pe", 5_001).back("HYDRO", "GAS", 80_000, valid_to=market.date(1))
    market.put("ddv", day=2, plant="GAS", contracted_kwh=80_000, verified_kwh=0)
    market.put("ddv", day=6, plant="GAS", contracted_kwh=70_000, verified_kwh=0)


@fault(
    WARNINGS,
    "2024-06",
    oef_monthly_size=[
        "indices: us_ppi differs over threefold between two months: 2022-02 and 2023-11.",
        "target_demand: a month is far from the rest of its year: 2024-06.",
    ],
    declared_fuel_costs=[
        "fuel_declarations: a fuel that PME ranks costs nothing: CARB.",
        "fuel_declarations: a thermal plant has declared under a tenth of its obligation: GAS.",
        "fuel_declarations: a thermal plant has no declaration made on time, in this month or before: COAL.",
    ],
)
def slips_in_what_prices_are_built_from(market):
    market.put("target_demand", target_kwh=720_000, projected_kwh=720)
    market.oblige("HYDRO", 14_400, assigned_on=date(2022, 2, 28)).index("2022-02", us_ppi=100).index(
        "2023-11", us_ppi=301
    )
    market.plant("COAL", "BRISA", "thermal").oblige("COAL", 100)
    market.index(com_gas=20, com_coal=20, ocv_thermal=30, ocv_hydro=10)
    for plant, fuel, declared_at in (("GAS", "GASN", None), ("COAL", "CARB", datetime(2024, 6, 1))):
        market.put("heat_rates", plant=plant, fuel=fuel, mbtu_mwh=10)
        costs = {"supply_cop_mbtu": 40_000, "energy_kwh": 216, "declared_at": declared_at}  # GAS owes 216,000 kWh
        market.put("fuel_declarations", plant=plant, fuel=fuel, **costs)


@fault(
    GAPS,
    "2019-09",
    cere_inputs=["exports: they exceed the real generation of central plants, which they come off."],
)
def more_exported_than_generated(market):
    market.put("exports", kwh=901)


@fault(
    WARNINGS,
    "2019-11",
    exports_days=["exports: days have no row, and count as zero: 2019-11-21 to 2019-11-30."],
    activation_price=[
        "published: the activation price that XM published (pea) is not ours, so other law or other inputs may apply: "
        "600.0020 against our 600.0000."
    ],
)
def exports_end_early_and_xm_activates_elsewhere(market):
    market.put("exports", day=range(1, 21), kwh=0).publish("pea", 600.002)


@fault(
    GAPS,
    "2027-06",
    retailer_shares_inputs=["retailer_demand: critical days are missing or zero: 2027-06-10 to 2027-06-11."],
)
def no_retailers_on_critical_days(market):
    market.spot(1_000, day=(10, 11, 12), hour=19).put("energy_contracts", agent="ANDES", sales_kwh=0, purchases_kwh=0)
    market.retail().drop("retailer_demand", day=(9, 10)).amend("retailer_demand", 11, commercial_kwh=0)


@fault(
    WARNINGS,
    "2027-09",
    energy_contracts_days=[
        "contract_plants: no plant is declared, so no contract counts: 2027-09-12.",
        "energy_contracts: critical days have no row, so price_adjustment treats nothing as sold in contracts: "
        "2027-09-11.",
    ],
    sellers_availability=[
        "availability: a seller of backing is not available for its obligation and its sales "
        "(CREG 101 097/2026 art. 6): HYDRO on 2027-09-03."
    ],
)
def contracts_with_nothing_behind_them(market):
    """HYDRO is available for 24,000 kWh a day, which is exactly its 14,400 and the 9,600 that it sells."""
    market.spot(1_000, day=(10, 11, 12), hour=19).publish("pea", 600.0005)
    market.put("energy_contracts", (10, 12), agent="ANDES", sales_kwh=1, purchases_kwh=0)
    market.put("contract_plants", plant="HYDRO", valid_to=market.date(11))
    market.back("HYDRO", "GAS", 9_600, valid_to=market.date(5)).put("availability", 3, 1, plant="HYDRO", kw=999)
