"""Generated markets: up to five plants, and two days on which anything may differ from hour to hour."""

from dataclasses import dataclass

from hypothesis import strategies as st

from tests.support.market import Market

DAYS = (2, 3)
BLOCKS = [(day, hours) for day in DAYS for hours in (range(1, 19), range(19, 24), 24)]
KINDS = {
    "071": ("PE", "PE", "PE"),
    "140": ("PE", "PME", "PME"),
    "066": ("PE", "PME", "PEI"),
    "097": ("PE", "PME", "PEI"),
}
RETAILERS = ("NORTE", "SUR", "ANDES")  # ANDES may generate too


def by_block(values):
    return st.tuples(*[values] * len(BLOCKS))


def amounts(least, most):
    """With two decimals, as meters and prices have."""
    return st.integers(least * 100, most * 100).map(lambda hundredths: hundredths / 100)


def often_zero(most):
    return st.one_of(amounts(1, most), st.just(0), amounts(most // 2, most))


@dataclass(frozen=True)
class Plant:
    agent: str
    obligations: list  # of (place in KINDS, kWh a day, USD/MWh)
    generation: tuple
    availability: tuple
    more_availability: tuple
    ddv: float
    sold: float
    stored: float


@dataclass(frozen=True)
class Case:
    plants: list
    small_plant: tuple
    central_demand: tuple
    spot: tuple
    purchases: tuple
    contracts: list  # of (seller, buyer, kWh a day)
    contract_sales: tuple  # of energy, by the first plant's agent
    response: tuple
    rationed: float
    self_supplied: float
    exports: tuple
    scale: float

    def market(self, month, regime, scale=1, more_available=False, one_price=False):
        """With `one_price`, PME is PE, and nothing is exported or self-supplied, which only one regime charges."""
        market = Market(month).drop("oef_assignments").drop("availability").drop("spot_purchases")
        market.drop("ideal_generation").drop("real_generation").generate("HYDRO", 600 * scale, hour=1)
        market.put("demand", kwh=1_000 * scale).index(rationing_cost=1_500)
        if one_price and regime == "140":
            market.publish("pme", 300)
        for number, plant in enumerate(self.plants):
            name = f"P{number}"
            market.plant(name, plant.agent).put("availability", plant=name, kw=400 * scale)
            for place, (kind, kwh_day, usd_mwh) in enumerate(plant.obligations):
                terms = {"assignment": f"{name}-{place}", "plant": name, "price_kind": KINDS[regime][kind]}
                price = {"price_usd_mwh": usd_mwh, "assigned_on": market.first}
                market.put("oef_assignments", energy_kwh_year=kwh_day * 372 * scale, **terms, **price)
            for at, block in enumerate(BLOCKS):
                kw = plant.availability[at] + more_available * plant.more_availability[at]
                market.generate(name, plant.generation[at] * scale, *block)
                market.put("availability", *block, plant=name, kw=kw * scale)
            market.put("ddv", DAYS, plant=name, contracted_kwh=2 * plant.ddv * scale, verified_kwh=plant.ddv * scale)
            market.put("oef_sales", plant=name, kwh_day=plant.sold * scale, price_usd_mwh=2)
            market.put("stored_energy", DAYS, plant=name, eve_kwh=plant.stored * scale * bool(plant.obligations))
        for number, (seller, buyer, kwh_day) in enumerate(self.contracts):
            seller, buyer = (f"P{place % len(self.plants)}" for place in (seller, buyer))
            market.back("HYDRO" if seller == buyer else seller, buyer, kwh_day * scale, contract=f"{month}/{number}")
        for at, block in enumerate(BLOCKS):
            market.spot(self.spot[at], *block).generate("SMALL", self.small_plant[at] * scale, *block)
            market.put("demand", *block, kwh=(self.central_demand[at] + self.small_plant[at]) * scale)
            market.put("exports", *block, kwh=0 if one_price else self.exports[at] * scale)
            market.put(
                "demand_response", *block, agent="SUR", verified_kwh=self.response[at] * scale, offer_cop_kwh=700
            )
            traded = {"sales_kwh": self.contract_sales[at] * scale, "purchases_kwh": 100 * scale}
            market.put("energy_contracts", *block, agent=self.plants[0].agent, **traded)
            for agent, kwh in zip(RETAILERS, self.purchases[at], strict=True):
                market.put("spot_purchases", *block, agent=agent, kwh=kwh * scale)
        for agent, kwh in zip(RETAILERS, self.purchases[0], strict=True):
            market.put("retailer_demand", agent=agent, commercial_kwh=kwh * scale)
        market.put("rationing", 3, 24, kwh=self.rationed * scale)
        market.put("retailer_rationing", 3, agent="SUR", rationed_kwh=self.rationed * scale)
        drawn_kwh = 0 if one_price else self.self_supplied * scale
        market.put("self_supply", DAYS, site="MILL", agent="SUR", kind="cogenerator", drawn_kwh=drawn_kwh)
        market.put("ndc_spot_sales", DAYS, plant="SMALL", kwh=self.small_plant[0] * scale)
        return market.put("ndc_commitments", plant="SMALL", enficc_kwh=2_000 * scale)


def plants(fewest_obligations):
    obligation = st.tuples(st.integers(0, 2), amounts(1, 20_000), amounts(1, 30))
    return st.builds(
        Plant,
        agent=st.sampled_from(("ANDES", "BRISA", "CAUCA", "DELTA")),
        obligations=st.lists(obligation, min_size=fewest_obligations, max_size=3),
        generation=by_block(often_zero(900)),
        availability=by_block(often_zero(900)),
        more_availability=by_block(often_zero(300)),
        ddv=often_zero(500),
        sold=often_zero(300),
        stored=often_zero(4_000),
    )


CASES = st.builds(
    Case,
    plants=st.builds(lambda holder, rest: [holder, *rest], plants(1), st.lists(plants(0), min_size=1, max_size=4)),
    small_plant=by_block(often_zero(150)),
    central_demand=by_block(amounts(100, 2_000)),
    spot=by_block(amounts(601, 2_500) | st.sampled_from((100, 150, 300, 600)) | amounts(151, 600)),
    purchases=by_block(st.tuples(amounts(1, 500), often_zero(500), often_zero(500))),
    contracts=st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4), amounts(1, 8_000)), max_size=4),
    contract_sales=by_block(often_zero(900)),
    response=by_block(often_zero(40)),
    rationed=often_zero(200),
    self_supplied=often_zero(50),
    exports=by_block(often_zero(400)),
    scale=st.sampled_from((1_000, 3, 7.5, 10_000)),
)
