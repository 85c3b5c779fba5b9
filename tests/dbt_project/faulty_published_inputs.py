"""Months that start from XM's terms, or are in progress, with missing or bad input."""

from tests.dbt_project.faulty_inputs import GAPS, WARNINGS, fault


@fault(
    GAPS,
    "2022-01",
    published_obligations_inputs=[
        "plants: a plant that holds OEF is not registered: GHOST.",
        "published: oef_daily has no central plant on some days: 2022-01-30 to 2022-01-31.",
        "published: oef_daily lacks days of a plant, which need a row even if it is 0: GAS on 2022-01-05.",
    ],
    pep_inputs=["published: pep is not published, nor peag for every agent with OEF."],
    rrid_inputs=[
        "availability: a daily total stands beside hourly rows: GAS on 2022-01-03.",
        "published: neither rrid_max nor pcc is there for a plant: GHOST on 2022-01-01.",
    ],
)
def holes_in_xms_obligations(market):
    market.from_terms(ANDES=300).drop("published", day=(30, 31)).drop("published", day=5, key="GAS")
    market.term("oef_daily", "GHOST", 1, day=1).total_availability("GHOST", 1).total_availability("GAS", 1, day=3)


@fault(
    GAPS,
    "2022-02",
    published_prices_inputs=[
        "published: peag is missing for an agent with OEF: BRISA.",
        "published: peag lies outside the scarcity prices of the month: ANDES.",
    ],
    published_backing_inputs=[
        "plants: a plant in published backing is not registered: GHOST on 2022-02-02.",
        "published: backing_purchases is missing on days that have backing_sales: 2022-02-02.",
        "published: backing_sales is missing on days that have backing_purchases: 2022-02-01.",
    ],
)
def holes_in_xms_prices_and_backing(market):
    market.from_terms(ANDES=299).publish("pep", 400).spot(1_000, day=10, hour=19)
    market.term("backing_purchases", "GAS", 5, day=1).term("backing_sales", "GHOST", 5, day=2)


@fault(
    WARNINGS,
    "2025-12",
    published_terms=[
        "published: peag lies between two scarcity prices, so the split of the obligations of these agents is an "
        "estimate: ANDES.",
        "published: rrid_max is missing, so RRID is an estimate from pcc, good to about 0.3%: GAS.",
    ],
    published_backing_sums=[
        "published: backing_sales do not add up to backing_purchases, so one may be incomplete or not in kWh: "
        "2025-12-02."
    ],
    availability_size=[
        "availability: it is under a fifth of the obligations, as if it were in MW, or a daily total were a mean: "
        "2025-12-04."
    ],
)
def estimates_from_xms_terms(market):
    """A fifth of the day's obligations is 4,320 kWh."""
    market.from_terms(ANDES=250, BRISA=600).spot(1_000, day=10, hour=19)
    market.drop("published", variable="rrid_max", key="GAS").term("pcc", "GAS", 0.01)
    market.term("backing_purchases", "GAS", 1_000).term("backing_sales", "HYDRO", 1_000)
    market.term("backing_sales", "HYDRO", 1_002, day=2).drop("availability", day=(4, 5))
    market.total_availability("HYDRO", 4_000, day=(4, 5)).total_availability("GAS", 319, day=4)
    market.total_availability("GAS", 320, day=5)


@fault(
    WARNINGS,
    "2023-03",
    published_terms=[
        "published: PEp and PEag stay as XM published them, although a scarcity price is not the one that XM "
        "weighted: pe."
    ],
)
def another_pe_than_xms(market):
    market.from_terms(ANDES=300, BRISA=300).publish("pep", 300).read(pe_base_month="2023-02")
    market.index("2023-02", fuel_oil=100, ipc=100).index("2023-01", ipc=100).index(ocv_pe=10)


@fault(
    WARNINGS,
    "2022-04",
    options={"prefer_terms": True},
    published_terms=["published: it has no oef_daily, so the assignments were used."],
)
def no_terms_to_prefer(market):
    pass


@fault(
    GAPS,
    "2022-05",
    options={"through": "2022-05-15"},
    oef_daily_inputs=[
        "prior_demand: XM has no oef_daily for some days, and its estimate needs this or the demand of the whole "
        "month before: 2022-05-01 to 2022-05-15."
    ],
    plant_balances_inputs=["published: cee is not published, and target_demand has no projected_kwh to compute it."],
)
def nothing_to_estimate_from(market):
    market.put("target_demand", target_kwh=720_000)
