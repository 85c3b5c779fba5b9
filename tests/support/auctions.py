"""A small auction. With CE = 10, demand is 900 at 20 USD/MWh, 1,000 at 10 and 1,100 at 5."""

from dataclasses import replace
from fractions import Fraction as F

from python_assets.solvers.auctions.common import Deadline
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer
from python_assets.solvers.auctions.outcome import Auction, Rules
from python_assets.solvers.auctions.special_cases import Market

DEMAND = DemandCurve(900, 1000, 1100, F(10), F(20), F(5))
RULES = Rules(F("0.8"), F("1.1"), F("0.04"), F("0.15"), F("0.5"), F("0.3"))
MARKET = Market(1000, 0, {})


def offer(name, kwh_day, leaves=None, category="new", **more):
    fields = {"plant": name, "agent": more.get("plant", name)} | more
    return Offer(name, category=category, kwh_day=kwh_day, price_usd_mwh=leaves and F(leaves), **fields)


def old(kwh_day, leaves=None, name="OLD", **more):
    return offer(name, kwh_day, leaves, "existing", **more)


SPARE = [offer("SPARE1", 200, 19), offer("SPARE2", 200, 19)]  # enough competition, gone before the close


def auction(demand=DEMAND, market=MARKET, seed=1, seconds=60, **rules):
    return Auction(demand, market, replace(RULES, **rules), seed, Deadline(seconds))
