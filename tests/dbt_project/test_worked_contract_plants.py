"""A model-worked month in which plants are declared to serve contracts. It stands alone: that affects all months."""

from tests.dbt_project.test_worked_units import contracted, paid
from tests.support.market import Market


def declared(month):
    market = contracted(month)
    market.put("contract_plants", plant="HYDRO", valid_from=market.date(10), valid_to=market.date(10))
    return market.put("contract_plants", plant="SUN", valid_from=market.date(11), valid_to=None)


MARKETS = [declared("2027-08"), Market("2027-09")]


def test_only_the_plants_declared_for_the_day_serve_contracts(worked):
    # On the 10th HYDRO takes all 400, split 300 : 100 against an OHEF of 450 and 150. GAS is never declared.
    assert paid(worked, "2027-08-10", "price_adjustment") == {"ANDES": 150 * -225 + 50 * 225, "BRISA": 300 * 225}
    # On the 11th SUN takes them all, and it has no obligation.
    assert paid(worked, "2027-08-11", "price_adjustment")["ANDES"] == 450 * -225 + 150 * 225
    assert paid(worked, "2027-08-11", "surplus") == {"ANDES": 200 * (900 - 375)}
