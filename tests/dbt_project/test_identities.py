"""No input can break an identity, so each is tested by breaking a model, in a month of its own."""

from dataclasses import dataclass, replace

import pytest

from python_assets.rules import CheckKind
from python_assets.workspace.revisions import settled_months
from tests.support.market import Market, settle_markets

MALFORMED = None  # the engine's own check, which has no file
SOUND = "2018-01"
TRANSFERS = ("ndc_shortfalls", "rationing_surplus", "self_supply_collections")


@dataclass(frozen=True)
class Bug:
    check: str | None
    model: str
    column: str = ""  # with none, every row is repeated
    becomes: str = ""

    def planted_in(self, sql, month):
        rows = f"with sound as (\n{sql}\n) select *"
        if not self.column:
            return f"{rows} from sound union all select * from sound where month = '{month}'"
        return f"{rows} replace (if(month = '{month}', {self.becomes}, {self.column}) as {self.column}) from sound"


BUGS = {
    f"{2019 + place // 12}-{place % 12 + 1:02}": bug
    for place, bug in enumerate(
        [
            Bug("daily_obligations_add_up", "oef_daily", "odefr_kwh", "odefr_kwh + 0.001"),
            Bug("pep_between_its_prices", "pep", "pep_cop_kwh", "299.99"),
            Bug("pep_between_its_prices", "pep", "pep_cop_kwh", "600.01"),
            Bug("backing_within_positions", "plant_backing", "dispatched_sales_kwh", "dispatched_sales_kwh * 1.01"),
            Bug("backing_within_positions", "plant_backing", "dispatched_purchases_kwh", "3601"),
            Bug("each_hour_sums_to_zero", "liquidation", "amount_cop", "cop(amount_cop + 0.01)"),
            Bug("only_centavos_are_odd", "hourly_balances", "balance_cop", "balance_cop + 1"),
            Bug("rrid_within_its_maximum", "rrid", "rrid_cop", "cop(rrid_cop + 0.01)"),
            Bug("rrid_within_its_maximum", "rrid", "rrid_cop", "cop(-0.01)"),
            Bug("balances_sum_to_zero", "plant_balances", "f_cop", "cop(f_cop + 0.01)"),
            Bug("statements_sum_to_zero", "agent_statements", "amount_cop", "cop(amount_cop + 0.01)"),
            Bug("demand_response_is_paid_once", "demand_response_payments", "payment_cop", "cop(payment_cop + 0.01)"),
            *(Bug(f"{rule}_balance", rule, "amount_cop", "cop(amount_cop + 0.01)") for rule in TRANSFERS),
            Bug(MALFORMED, "cee", "cee_cop_kwh", "null"),
            Bug(MALFORMED, "cee", "cee_cop_kwh", "cast('nan' as double)"),
            Bug(MALFORMED, "cee", "charge_usd", "cast('inf' as double)"),
            Bug(MALFORMED, "cee"),
        ]
    )
} | {"2025-06": Bug("stored_energy_costs_balance", "stored_energy_costs", "amount_cop", "cop(amount_cop + 0.01)")}


def scarce(month):
    """On the critical day, HYDRO backs GAS with the whole of its surplus of 3,600 kWh."""
    market = Market(month).oblige("GAS", 7_200, "PME").back("HYDRO", "GAS", 5_000).spot(1_000, day=10, hour=19)
    return market.generate("HYDRO", 750, day=10).generate("GAS", 150, day=10)


def linked(month):
    """On day 20, each linked rule of the regime has money to move."""
    market = Market(month).retail().oblige("HYDRO", 20_000).spot(1_000, day=20, hour=19).index(rationing_cost=1_500)
    market.put("ndc_commitments", plant="SMALL", enficc_kwh=3_000)
    market.put("demand_response", 20, 19, agent="NORTE", verified_kwh=10)
    market.put("rationing", 20, 19, kwh=100).put("retailer_rationing", 20, agent="SUR", rationed_kwh=100)
    market.put("self_supply", 20, 19, site="MILL", agent="SUR", kind="cogenerator", drawn_kwh=10)
    return market.put("stored_energy", 20, plant="HYDRO", eve_kwh=20_000)


@pytest.fixture(scope="module")
def settled(rules, tmp_path_factory):
    models = dict(rules.models)
    for month, bug in BUGS.items():
        models[bug.model] = replace(models[bug.model], sql=bug.planted_in(models[bug.model].sql, month))
    markets = [linked(month) if models[bug.model].requires else scarce(month) for month, bug in BUGS.items()]
    markets.append(scarce(SOUND))
    return settle_markets(tmp_path_factory.mktemp("identities"), *markets, rules=replace(rules, models=models))


@pytest.mark.parametrize("month", BUGS, ids=lambda month: f"{BUGS[month].model}.{BUGS[month].column}")
def test_a_broken_model_fails_its_month(settled, month):
    bug, outcome = BUGS[month], settled.outcomes[month]
    expected = f"{bug.model} is malformed" if bug.check is MALFORMED else f"fails the check {bug.check} in"
    assert outcome.state == "failed"
    assert any(expected in problem for problem in outcome.problems), outcome.problems


def test_only_the_month_without_a_bug_is_published(settled):
    assert settled_months(settled.workspace) == [SOUND]


def test_every_identity_has_a_bug_that_breaks_it(rules):
    identities = {check.name for check in rules.checks if check.kind is CheckKind.IDENTITY}
    assert {bug.check for bug in BUGS.values()} == {*identities, MALFORMED}
