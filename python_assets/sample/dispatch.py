"""Merit-order dispatch, for all the hours of a month at once."""

from dataclasses import dataclass

import numpy as np

from python_assets.sample.randomness import Floats


@dataclass(frozen=True)
class Dispatch:
    generation_kwh: Floats  # day, hour, plant
    marginal_cop_kwh: Floats  # day, hour


def merit_order(load_kwh: Floats, offers_cop_kwh: Floats, must_run_kw: Floats, available_kw: Floats) -> Dispatch:
    """Serves the load with what must run, then cheapest offer first. A plant makes one offer a day."""
    # Where more must run than is needed, all of it is curtailed alike.
    curtailment = np.minimum(1, load_kwh / np.maximum(must_run_kw.sum(axis=2), 1))
    base_kwh = must_run_kw * curtailment[..., None]
    residual_kwh = (load_kwh - base_kwh.sum(axis=2))[..., None]

    order = offers_cop_kwh.argsort(axis=1, kind="stable")[:, None, :]
    stack_kw = np.take_along_axis(available_kw - base_kwh, order, axis=2)
    taken_kwh = np.clip(residual_kwh - (stack_kw.cumsum(axis=2) - stack_kw), 0, stack_kw)
    flexible_kwh = np.empty_like(taken_kwh)
    np.put_along_axis(flexible_kwh, order, taken_kwh, axis=2)

    offers = offers_cop_kwh[:, None, :]
    marginal_cop_kwh = np.where(flexible_kwh > 0, offers, offers.min(axis=2, keepdims=True)).max(axis=2)
    return Dispatch(base_kwh + flexible_kwh, marginal_cop_kwh)
