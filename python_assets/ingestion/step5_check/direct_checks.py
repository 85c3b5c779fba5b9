"""The rows that fail a contract's rule, found with Arrow alone. Tests require Great Expectations to agree."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.suites import Rule

Arguments = Mapping[str, Any]


def _between(rows: pa.Table, given: Arguments) -> pa.ChunkedArray:
    if "max_value" in given:
        return pc.less_equal(rows[given["column"]], given["max_value"])
    return (pc.greater if given.get("strict_min") else pc.greater_equal)(rows[given["column"]], given["min_value"])


def _in_set(rows: pa.Table, given: Arguments) -> pa.ChunkedArray:
    values = rows[given["column"]]
    return pc.or_(values.is_null(), pc.is_in(values, pa.array(given["value_set"], values.type)))


# Each gives true where a row passes, or null where an empty cell exempts it.
_PASSES: dict[str, Callable[[pa.Table, Arguments], pa.ChunkedArray]] = {
    "ExpectColumnValuesToBeBetween": _between,
    "ExpectColumnValuesToBeInSet": _in_set,
    "ExpectColumnValuesToBeNull": lambda rows, given: rows[given["column"]].is_null(),
    "ExpectColumnValuesToNotBeNull": lambda rows, given: rows[given["column"]].is_valid(),
    "ExpectColumnValuesToMatchRegex": lambda rows, given: pc.match_substring_regex(
        rows[given["column"]], given["regex"]
    ),
    "ExpectColumnPairValuesAToBeGreaterThanB": lambda rows, given: pc.greater_equal(
        rows[given["column_A"]], rows[given["column_B"]]
    ),
    "ExpectSelectColumnValuesToBeUniqueWithinRecord": lambda rows, given: pc.not_equal(
        *rows.select(given["column_list"]).columns
    ),
}


def failing(rule: Rule, rows: pa.Table) -> np.ndarray:
    failed = pc.invert(_PASSES[rule.expectation](rows, rule.arguments).fill_null(True))
    if rule.case:
        failed = pc.and_(failed, pc.is_in(rows[rule.case.column], pa.array(rule.case.values)))
    return np.asarray(failed.to_numpy(), dtype=bool)
