"""Row order, thread count and batching change no byte of any stored table."""

import hashlib
from random import Random

import pytest
from hypothesis import strategies as st

from python_assets import duck
from python_assets.engine import input_queries
from python_assets.workspace import Workspace
from python_assets.workspace.objects import parquet_bytes
from tests.properties.effort import drawn
from tests.properties.passes import compute
from tests.support.storing import sample_tables, store_tables

pytestmark = pytest.mark.slow

MONTHS = ["2009-10", "2023-10", "2025-04", "2026-07"]  # one of each regime, all with critical hours
ROWS_PER_THREAD = 122_880  # DuckDB gives a table of fewer rows to one thread
SEEDS = drawn(st.integers(0, 2**31), 2)[1:]


def stored(folder, tables):
    workspace = Workspace.open(folder)
    store_tables(workspace, tables)
    return workspace


def hashes(computed):
    for month in computed.values():
        assert not month.verdict.gaps + month.verdict.broken_identities
        assert month.tables["liquidation"].num_rows
    return {
        (month.month, name): hashlib.sha256(parquet_bytes(rows)).hexdigest()
        for month in computed.values()
        for name, rows in month.tables.items()
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_row_order_and_batching(tmp_path, monkeypatch, seed):
    tables = sample_tables(MONTHS, plants=12, seed=seed)
    together = hashes(compute(stored(tmp_path / "in order", tables), MONTHS))

    # Storing sorts the rows, so they are shuffled again on their way into the models.
    shuffled = {name: rows.take(Random(seed).sample(range(len(rows)), len(rows))) for name, rows in tables.items()}
    query = input_queries.input_query
    monkeypatch.setattr(
        input_queries,
        "input_query",
        lambda *given: f"select * from ({query(*given)}) as rows order by hash(rows, {seed})",
    )
    assert hashes(compute(stored(tmp_path / "shuffled", shuffled), MONTHS[::-1], months_per_pass=2)) == together


@pytest.mark.parametrize("seed", SEEDS)
def test_thread_count(tmp_path, monkeypatch, seed):
    months = MONTHS[1:]
    tables = sample_tables(months, plants=115, seed=seed)
    prices = tables["spot_prices"]
    always_critical = [2_000 + cop_kwh for cop_kwh in prices["cop_kwh"].to_pylist()]
    tables["spot_prices"] = prices.drop_columns("cop_kwh").append_column("cop_kwh", [always_critical])
    workspace = stored(tmp_path, tables)

    def with_threads(count):
        monkeypatch.setattr("python_assets.rules.database.connect", lambda _: duck.connect(count))
        return compute(workspace, months)

    alone = with_threads(1)
    assert len(tables["ideal_generation"]) > ROWS_PER_THREAD
    assert hashes(with_threads(4)) == hashes(alone)
