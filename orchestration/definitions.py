"""What Dagster's UI loads, for the workspace in $CXC_WORKSPACE."""

import warnings

import dagster as dg

from orchestration.repository import build_definitions
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

# Dagster warns of a parameter that it passes to itself, in every process that loads a sensor.
warnings.filterwarnings("ignore", "Parameter `owners`", dg.BetaWarning)

defs = build_definitions(Workspace.open(), load_rules())
