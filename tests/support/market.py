"""One month of a tiny market with round numbers, for a test to alter and settle.

Until it is altered, every hour is the same, and none is critical:

    plant  agent  kind         generates  OEF, at PE and 10 USD/MWh
    HYDRO  ANDES  hydro        600 kWh    14,400 kWh a day
    GAS    BRISA  thermal      300 kWh     7,200 kWh a day
    SMALL  CAUCA  non-central  100 kWh    none

Demand is 1,000 kWh, of which NORTE buys 300 and SUR 100 in the spot market, at 100 COP/kWh. The published PE is 300,
PME 600 and PEI 150, each in the regimes that have it. The TRM is 4,000, so a kWh of OEF earns 40 COP.
"""

from calendar import monthrange
from collections import defaultdict
from dataclasses import replace
from datetime import date, datetime, timedelta
from itertools import product

import pyarrow as pa

from data_contracts import TABLES
from data_contracts.arrow import value_schema
from python_assets.rules import load_rules
from python_assets.rules.model import PARAMETERS
from python_assets.rules.parameters import is_in_force
from tests.support.settling import store_and_run

HOURS = range(1, 25)


class Market:
    """Methods chain. `day` and `hour` take a number or several; left out, they mean all of the month's."""

    def __init__(self, month):
        self.month = month
        self.first = date.fromisoformat(f"{month}-01")
        self.days = range(1, monthrange(self.first.year, self.first.month)[1] + 1)
        self.rows = defaultdict(dict)  # by table, then by key
        self.parameters = {}

        self.plant("HYDRO", "ANDES").oblige("HYDRO", 14_400).generate("HYDRO", 600)
        self.plant("GAS", "BRISA", "thermal").oblige("GAS", 7_200).generate("GAS", 300)
        self.plant("SMALL", "CAUCA", dispatch="non_central").generate("SMALL", 100)
        self.put("demand", kwh=1_000).spot(100)
        self.put("spot_purchases", agent="NORTE", kwh=300).put("spot_purchases", agent="SUR", kwh=100)
        self.put("exchange_rates", day=range(-9, self.days.stop), cop_usd=4_000)
        closing_year = self.first.year + (self.first.month == 12)
        for target in (f"{closing_year - 1}-12", *(f"{closing_year}-{number:02}" for number in range(1, 12))):
            self.put("target_demand", month=target, target_kwh=720_000, projected_kwh=720_000)
        for variable, since, value in (("pe", "2006-12", 300), ("pme", "2017-12", 600), ("pei", "2025-03", 150)):
            if month >= since:
                self.publish(variable, value)

    def date(self, day):
        """Day 0 is the last of the month before."""
        return self.first + timedelta(days=day - 1)

    def put(self, table, day=None, hour=None, **values):
        """Adds rows, or replaces those with the same key. A month or a period of validity defaults to this month."""
        contract = TABLES[table]
        defaults = {"month": self.month, "valid_from": self.first, "valid_to": self.date(self.days[-1])}
        fixed = {name: value for name, value in defaults.items() if name in contract.column_names} | values
        if unknown := set(fixed) - set(contract.column_names):
            raise KeyError(f"{table} has no column {', '.join(sorted(unknown))}")
        is_hourly = "hour" in contract.key and table != "published"
        dates = map(self.date, _several(self.days if day is None else day)) if "date" in contract.key else [None]
        for on, at in product(dates, _several(HOURS if is_hourly and hour is None else hour)):
            row = {"date": on, "hour": at} | fixed
            self.rows[table][tuple(map(row.get, contract.versioned_key)) or object()] = row
        return self

    def drop(self, table, day=None, **where):
        """Removes the rows that match, or with no condition the whole table."""
        if day is not None:
            where["date"] = [self.date(number) for number in _several(day)]
        self.rows[table] = {
            key: row
            for key, row in self.rows[table].items()
            if not all(row[name] in _several(wanted) for name, wanted in where.items())
        }
        return self

    def plant(self, plant, agent, technology="hydro", dispatch="central", **values):
        return self.put("plants", plant=plant, agent=agent, technology=technology, dispatch=dispatch, **values)

    def oblige(self, plant, kwh_day, price_kind="PE", **values):
        """Sets the assignment named after the plant, unless `assignment` names another, and 1,000 kW available."""
        terms = {"assignment": plant, "price_usd_mwh": 10, "assigned_on": self.first} | values
        kwh_year = kwh_day * len(self.days) * 12  # every month has the same target demand
        self.put("oef_assignments", plant=plant, energy_kwh_year=kwh_year, price_kind=price_kind, **terms)
        return self.put("availability", plant=plant, kw=1_000)

    def generate(self, plant, kwh, day=None, hour=None):
        """Sets both ideal and real generation, in each hour."""
        self.put("ideal_generation", day, hour, plant=plant, kwh=kwh)
        return self.put("real_generation", day, hour, plant=plant, kwh=kwh)

    def spot(self, cop_kwh, day=None, hour=None):
        return self.put("spot_prices", day, hour, cop_kwh=cop_kwh)

    def back(self, seller, buyer, kwh_day, **values):
        terms = {"contract": f"{seller}-{buyer}-{self.month}", "registered_at": datetime(2006, 12, 1)} | values
        return self.put("backing_contracts", seller=seller, buyer=buyer, kwh_day=kwh_day, **terms)

    def retail(self):
        """NORTE serves a half of commercial demand, SUR a third and ESTE a sixth."""
        for agent, kwh in (("NORTE", 12_000), ("SUR", 8_000), ("ESTE", 4_000)):
            self.put("retailer_demand", agent=agent, commercial_kwh=kwh)
        return self

    def trial(self, plant, day, generated_kwh, last_generated_day=None):
        """An availability test whose target is 1,000 kWh."""
        last = None if last_generated_day is None else self.date(last_generated_day)
        values = {"target_kwh": 1_000, "generated_kwh": generated_kwh, "last_generated_on": last}
        return self.put("test_runs", day, 9, plant=plant, **values)

    def import_week(self, day, **transfers):
        """Link EC may bring 100 kWh an hour. Week s−1 had PB 200, CEE 50, PEp 310 and activation 600."""
        prior = {"prior_cee_cop_kwh": 50, "prior_pep_cop_kwh": 310, "prior_activation_cop_kwh": 600}
        self.put("import_weeks", day, link="EC", hedge_cop=1_000, **prior)
        return self.put(
            "import_transfers", range(day, day + 7), link="EC", max_kwh=100, prior_spot_cop_kwh=200, **transfers
        )

    def amend(self, table, day, hour=None, **values):
        """Changes some columns of the rows of a day, or of one of its hours."""
        for row in self.rows[table].values():
            if row["date"] == self.date(day) and hour in (None, row["hour"]):
                row.update(values)
        return self

    def read(self, **parameters):
        """Gives dated parameters another value, in this month alone."""
        self.parameters |= {name: str(value).lower() for name, value in parameters.items()}
        return self

    def publish(self, variable, value, key=None):
        return self.put("published", day=1, variable=variable, key=key, value=value)

    def term(self, variable, key, value, day=None):
        """One of XM's figures by day."""
        return self.put("published", day, variable=variable, key=key, value=value)

    def from_terms(self, **peag):
        """What XM would publish of the unaltered market, in place of its assignments and target demand."""
        self.drop("oef_assignments").drop("target_demand").term("oef_daily", "SMALL", 2_400)
        for plant, kwh in (("HYDRO", 14_400), ("GAS", 7_200)):
            self.term("oef_daily", plant, kwh).term("rrid_max", plant, kwh * 40)
        for agent, cop_kwh in peag.items():
            self.term("peag", agent, cop_kwh)
        return self

    def total_availability(self, plant, kwh, day=None):
        return self.put("availability", day, [None], plant=plant, kw=kwh)

    def index(self, month=None, **values):
        for series, value in values.items():
            self.put("indices", series=series, month=month or self.month, value=value)
        return self


def tables_of(*markets):
    """Arrow tables by input name. Months share indices, targets and exchange rates; the last market given wins."""
    merged = defaultdict(dict)
    for market in markets:
        for name, rows in market.rows.items():
            merged[name] |= rows
    return {
        name: pa.Table.from_pylist(list(rows.values()), value_schema(TABLES[name]))
        for name, rows in merged.items()
        if rows
    }


def rules_of(rules, *markets):
    """The rules, with the parameters that each market reads otherwise."""
    seed = rules.seeds[PARAMETERS]
    rows = seed.records()
    for market in markets:
        before, after = (f"{market.date(day):%Y-%m}" for day in (0, market.days.stop))
        for name, value in market.parameters.items():
            (row,) = (row for row in rows if row["name"] == name and is_in_force(row, market.month))
            rows.remove(row)
            own = {"valid_from": market.month, "valid_to": market.month, "value": value}
            rows += [row | {"valid_to": before}, row | own, row | {"valid_from": after}]
    return replace(rules, seeds={**rules.seeds, PARAMETERS: replace(seed, rows=[list(row.values()) for row in rows])})


def months_of(markets, options):
    """Of a month in progress, the markets before the last are only its history."""
    return [market.month for market in (markets[-1:] if "through" in options else markets)]


def settle_markets(folder, *markets, rules=None, **options):
    """Settles the markets' months in one run, which costs little more than settling one."""
    if any(market.parameters for market in markets):
        rules = rules_of(rules or load_rules(), *markets)
    return store_and_run(folder, tables_of(*markets), months_of(markets, options), rules=rules, **options)


def _several(value):
    return value if isinstance(value, list | tuple | range) else [value]
