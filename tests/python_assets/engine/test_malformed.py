"""The engine's own check of a stored table, on a key of several columns, one of which may be empty."""

import pyarrow as pa
import pytest

from python_assets.engine.checks import _malformed_months

JANUARY, FEBRUARY = "2024-01", "2024-02"


@pytest.mark.parametrize(
    ("keys", "malformed"),
    [
        ([(JANUARY, "A", None)], set()),
        ([(JANUARY, "A", "GAS"), (JANUARY, "A", None), (JANUARY, "B", None)], set()),
        ([(JANUARY, "A", None), (FEBRUARY, "A", None)], set()),
        ([(JANUARY, "A", "GAS"), (JANUARY, "A", "GAS"), (FEBRUARY, "A", "GAS")], {JANUARY}),
        ([(JANUARY, "A", None), (FEBRUARY, "A", None), (FEBRUARY, "A", None)], {FEBRUARY}),
    ],
)
def test_a_repeated_key_fails_its_own_month_and_empty_cells_are_equal(rules, keys, malformed):
    model = rules.models["variable_costs"]
    assert model.key == ["month", "plant", "fuel"]
    columns = {
        name: pa.array(cells, pa.string()) for name, cells in zip(model.key, zip(*keys, strict=True), strict=True)
    }
    rows = pa.table(columns | {name: [1.0] * len(keys) for name in model.values})
    assert _malformed_months(model, rows) == malformed
