"""What Dagster's UI loads, for the workspace in $CXC_WORKSPACE."""

from python_assets.interpreter import tune_interpreter

tune_interpreter()

import dagster as dg  # noqa: E402

from orchestration.repository import build_definitions  # noqa: E402
from python_assets.rules import load_rules  # noqa: E402
from python_assets.workspace import Workspace  # noqa: E402

# Each of our jobs is one step, which a process of its own would only delay.
defs = dg.Definitions.merge(
    build_definitions(Workspace.open(), load_rules()), dg.Definitions(executor=dg.in_process_executor)
)
