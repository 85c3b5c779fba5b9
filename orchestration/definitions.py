"""What Dagster's UI loads, for the workspace in $CXC_WORKSPACE."""

from orchestration.repository import build_definitions
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

defs = build_definitions(Workspace.open(), load_rules())
