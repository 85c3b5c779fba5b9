from datetime import date, datetime

import pyarrow as pa
import pytest

from python_assets.solvers.backing import dispatch_backing

REQUESTS = pa.schema(
    {
        "date": pa.date32(),
        "contract": pa.string(),
        "seller": pa.string(),
        "buyer": pa.string(),
        "contracted_kwh": pa.float64(),
        "registered_at": pa.timestamp("us"),
        "surplus_kwh": pa.float64(),
        "deficit_kwh": pa.float64(),
        "dispatched": pa.bool_(),
    }
)


def request(contract, kwh, *, seller="S", buyer="B", surplus=100, deficit=100, minute=0, day=1, dispatched=True):
    registered_at = datetime(2024, 1, 1, 8, minute)
    values = (date(2024, 6, day), contract, seller, buyer, kwh, registered_at, surplus, deficit, dispatched)
    return dict(zip(REQUESTS.names, values, strict=True))


def dispatch(*requests):
    return dispatch_backing(pa.Table.from_pylist(list(requests), REQUESTS))


def effective(*requests):
    return {row["contract"]: row["effective_kwh"] for row in dispatch(*requests).to_pylist()}


@pytest.mark.parametrize(
    ("surplus", "deficit", "kwh", "limited_by"),
    [
        (80, 90, 50, "the contract"),
        (30, 90, 30, "the seller's surplus"),
        (80, 20, 20, "the buyer's deficit"),
        (0, 90, 0, "the seller's surplus"),
        (80, 0, 0, "the buyer's deficit"),
        (None, 90, 0, "the seller's surplus"),  # an unregistered seller
    ],
)
def test_a_contract_is_dispatched_for_the_least_of_its_three_limits(surplus, deficit, kwh, limited_by):
    (row,) = dispatch(request("A", 50, surplus=surplus, deficit=deficit)).to_pylist()
    assert (row["effective_kwh"], row["limited_by"], row["dispatched"]) == (kwh, limited_by, True)


def test_a_seller_serves_its_contracts_in_order_of_registration():
    requests = [request(name, 60, buyer=name, minute=minute) for name, minute in (("A", 3), ("B", 2), ("C", 1))]
    assert effective(*requests) == {"C": 60, "B": 40, "A": 0}


def test_a_buyer_takes_its_contracts_in_order_of_registration():
    requests = [request(name, 60, seller=name, minute=minute) for name, minute in (("X", 2), ("Y", 3), ("Z", 1))]
    assert effective(*requests) == {"Z": 60, "X": 40, "Y": 0}


def test_contracts_registered_together_go_by_their_identifier():
    assert effective(request("B", 70), request("A", 70)) == {"A": 70, "B": 30}


def test_each_contract_starts_from_what_the_earlier_ones_left():
    rows = dispatch(
        request("A", 70, seller="S1", buyer="B1"),
        request("B", 90, seller="S2", buyer="B1"),
        request("C", 90, seller="S2", buyer="B2"),
        request("D", 90, seller="S1", buyer="B2"),
    ).to_pylist()
    assert {row["contract"]: (row["seller_left_kwh"], row["buyer_left_kwh"], row["effective_kwh"]) for row in rows} == {
        "A": (100, 100, 70),
        "B": (100, 30, 30),
        "C": (70, 100, 70),
        "D": (30, 30, 30),
    }


def test_backing_that_was_bought_cannot_be_sold_on():
    bought = request("A", 100, buyer="MIDDLE", deficit=40)
    resold = request("B", 100, seller="MIDDLE", surplus=0)
    assert effective(bought, resold) == {"A": 40, "B": 0}


def test_each_day_starts_afresh():
    rows = dispatch(*(request(name, 70, day=day) for name in "AB" for day in (2, 1))).to_pylist()
    by_day = {(row["date"].day, row["contract"]): row["effective_kwh"] for row in rows}
    assert by_day == {(1, "A"): 70, (1, "B"): 30, (2, "A"): 70, (2, "B"): 30}


def test_a_contract_that_is_not_dispatched_keeps_its_quantity_and_uses_no_surplus():
    rows = dispatch(request("A", 500, buyer="INACTIVE", dispatched=False), request("B", 100, minute=1)).to_pylist()
    assert {row["contract"]: (row["effective_kwh"], row["dispatched"]) for row in rows} == {
        "A": (500, False),
        "B": (100, True),
    }


def test_no_contracts_give_no_rows_and_the_same_columns():
    assert dispatch().num_rows == 0
    assert dispatch().schema == dispatch(request("A", 1)).schema
