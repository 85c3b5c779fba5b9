"""Random numbers that do not depend on what was drawn before."""

import zlib

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


def random_stream(seed: int, *subject: str) -> np.random.Generator:
    """A stream of its own for each subject, so that a month is the same alone and within a range."""
    return np.random.default_rng([seed, *(zlib.crc32(part.encode()) for part in subject)])


def shares(weights: Floats) -> Floats:
    return weights / weights.sum()
