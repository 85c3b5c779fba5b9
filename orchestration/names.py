"""What our definitions are called. A prefix keeps them apart from a team's own, and from another workspace's."""

import re
from dataclasses import dataclass

import dagster as dg

from python_assets.errors import InputError
from python_assets.workspace import Workspace

Context = dg.AssetExecutionContext | dg.OpExecutionContext | dg.SensorEvaluationContext | dg.ScheduleEvaluationContext


@dataclass(frozen=True)
class Names:
    prefix: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if bad := [part for part in self.prefix if not re.fullmatch(r"[A-Za-z0-9_]+", str(part))]:
            raise InputError(f'"{bad[0]}" cannot be in a key prefix. Use only letters, digits and underscores.')

    def key(self, *path: str) -> dg.AssetKey:
        return dg.AssetKey([*self.prefix, *path])

    def input_key(self, table: str) -> dg.AssetKey:
        return self.key("inputs", table)

    def of(self, name: str) -> str:
        """For an op, job, group, sensor, schedule or resource."""
        return "_".join([*self.prefix, name])

    @property
    def resource(self) -> str:
        return self.of("workspace")

    def workspace(self, context: Context) -> Workspace:
        """The definition must list `resource` among its required keys."""
        opened: Workspace = getattr(context.resources, self.resource).open()
        return opened


UNPREFIXED = Names()
