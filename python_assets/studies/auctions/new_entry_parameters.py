"""The parameters and the example that the clock and the sealed-bid auction share."""

from datetime import date

from python_assets.studies.auctions import common
from python_assets.studies.model import Example
from python_assets.studies.parameters import SEED, TIME_LIMIT, Parameter, share_parameter
from python_assets.studies.row_helpers import rows_of

ANNEX = "CREG 071/2006 annex 10"

EARLIER = common.energy_parameter("earlier_oef_kwh_day", "Obligations already assigned for that year", 0)
ROUNDS = Parameter("rounds", int, "Equal rounds from the opening price to the floor", 6, minimum=1, maximum=1000)
ROUND_PRICES = Parameter(
    "round_prices", tuple, "Each round's closing price, with commas; overrides --rounds", unit="USD/MWh", optional=True
)
BY_GROUP = Parameter(
    "prices_by_group", bool, "A closing price for each group of plants", False, citation="CREG 101 066/2024 art. 37"
)
MAX_YEARS = Parameter(
    "built_max_years", int, "Longest obligation of a plant that is not new", 10, citation=f"{ANNEX} §1.3.3", minimum=1
)
BIDDER = Parameter("bidder", str, "An offer: also find the highest price at which it still wins", optional=True)
# Each is named after the field of the solver's Rules that it fills.
RULES = (
    common.price_parameter("band_low_usd_mwh", "Existing plants are paid at least this", optional=True),
    common.price_parameter("band_high_usd_mwh", "Existing plants are paid at most this", optional=True),
    common.factor_parameter("retirement_factor", "Highest price of a temporary retirement", 0.8, f"{ANNEX} §1.2.1"),
    common.factor_parameter("special_price_factor", "Existing plants' price in special cases", 1.1, f"{ANNEX} §3.13"),
    share_parameter("competition_margin_share", "Least opening margin, of target demand", 0.04, f"{ANNEX} §3.13 b"),
    share_parameter("large_agent_share", "An agent is large from this share of demand", 0.15, f"{ANNEX} §3.13 c"),
    share_parameter(
        "participation_share", "Large agents must take less than this of new obligations", 0.5, f"{ANNEX} §3.13 c"
    ),
    share_parameter("closing_price_weight", "Its weight in the next CE", 0.3, "CREG 071/2006 annex 2 §2.4"),
)


def parameters(*own: Parameter) -> tuple[Parameter, ...]:
    sale = (common.ASSIGNED_ON, common.YEAR, common.PRICE_KIND, BIDDER, BY_GROUP)
    return (*common.DEMAND, EARLIER, common.NDC_CONTRACTED, *sale, *own, *RULES, MAX_YEARS, SEED, TIME_LIMIT)


def example(price_column: str, assigned_on: date, year: int) -> Example:
    offers = rows_of(
        f"offer plant agent category kwh_day {price_column} years project group",
        ("RIO1", "RIO1", "ANDES", "existing", 50_000_000, None, 1, None, "PCVI"),
        ("GAS1", "GAS1", "CARIBE", "existing", 30_000_000, None, 1, None, "PCVS"),
        ("GAS1-CYCLE", "GAS1", "CARIBE", "works", 33_000_000, 21.0, 10, None, "PCVS"),
        ("COAL1", "COAL1", "NORTE", "existing", 12_000_000, None, 1, None, "PCVI"),
        ("WIND1", "WIND1", "BRISA", "new", 2_000_000, 11.5, 20, None, "PCVI"),
        ("DAM-A", "DAM-A", "CAUCE", "new", 4_000_000, 13.0, 20, "DAM", "PCVI"),
        ("DAM-B", "DAM-B", "SALTO", "new", 5_000_000, 19.0, 20, "DAM", "PCVI"),
        ("GAS2-HALF", "GAS2", "LLANO", "new", 1_500_000, 16.5, 20, None, "PCVS"),
        ("GAS2-FULL", "GAS2", "LLANO", "new", 3_000_000, 18.0, 20, None, "PCVS"),
        ("GAS3", "GAS3", "COSTA", "new", 2_500_000, 16.5, 20, None, "PCVS"),
        ("GAS4", "GAS4", "DELTA", "new", 700_000, 16.5, 20, None, "PCVS"),
    )
    return Example(
        {"offers": offers},
        {
            "ce_usd_mwh": 15.0,
            "m1_kwh_day": 98_000_000,
            "target_kwh_day": 100_000_000,
            "m2_kwh_day": 104_000_000,
            "assigned_on": assigned_on,
            "year": year,
            "price_kind": "PME",
        },
    )
