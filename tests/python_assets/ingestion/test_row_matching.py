import pyarrow as pa

from python_assets.ingestion.common.row_matching import sorted_by


def test_keys_too_wide_for_one_integer_still_sort():
    count = 3000
    columns = {f"c{step}": [(row * step) % count for row in range(count, 0, -1)] for step in (1, 7, 11, 13, 17, 19, 23)}
    rows, _ = sorted_by(pa.table(columns), list(columns))
    assert rows["c1"].to_pylist() == list(range(count))


def test_empty_cells_sort_first():
    rows, _ = sorted_by(pa.table({"key": ["B", None, "A"]}), ["key"])
    assert rows["key"].to_pylist() == [None, "A", "B"]
