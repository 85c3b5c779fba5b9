"""How hard the generated tests try. Every run with the same effort sees the same examples."""

import os

from hypothesis import HealthCheck, Phase, given, settings

EFFORT = int(os.environ.get("CXC_TEST_EFFORT", "1"))  # multiplies every count of examples


def examples(count, **more):
    return settings(
        max_examples=count * EFFORT,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
        **more,
    )


def drawn(strategy, count):
    """Examples gathered beforehand, so that one pass of the engine can settle them all. They are not shrunk."""
    found = []

    @examples(count, phases=[Phase.generate])
    @given(strategy)
    def gather(example):
        found.append(example)

    gather()
    return found
