"""Telling whether two numbers are one figure. XM publishes it in double precision, single, or to four decimals."""

import numpy as np
import pyarrow as pa

DECIMALS = 4
DOUBLE_NOISE = 1e-13  # relative: what a spreadsheet's 15 digits, or a few additions, change
SINGLE_NOISE = 2.0**-23


def same_figure(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    with np.errstate(over="ignore", invalid="ignore"):
        gap, size = np.abs(first - second), np.maximum(np.abs(first), np.abs(second))
        noise = size * np.where(_is_single(first) | _is_single(second), SINGLE_NOISE, DOUBLE_NOISE)
        first_is_rounded, second_is_rounded = _is_rounded(first), _is_rounded(second)
        allowed = noise + np.where(first_is_rounded != second_is_rounded, 0.5 * 10.0**-DECIMALS, 0)
        # Two whole numbers that differ were typed so, however large they are.
        both_whole = (first == np.floor(first)) & (second == np.floor(second))
        return np.asarray(gap <= np.where(both_whole, 0, allowed))


def coarseness(values: np.ndarray) -> np.ndarray:
    """Of the forms of one figure, the least coarse is kept: double precision, then four decimals, then single."""
    with np.errstate(over="ignore", invalid="ignore"):
        return np.where(_is_rounded(values), 1, 2 * (values.astype(np.float32) == values))


def _is_rounded(values: np.ndarray) -> np.ndarray:
    return np.asarray(np.round(values, DECIMALS) == values)


def _is_single(values: np.ndarray) -> np.ndarray:
    """Whether each is a single-precision number, written either in full or with its fewest digits."""
    single = values.astype(np.float32)
    shortest = pa.array(single).cast(pa.string()).cast(pa.float64()).to_numpy()
    return np.asarray((single == values) | (shortest == values))
