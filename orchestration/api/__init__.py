"""What `import cxc` offers."""

from orchestration.api.dagster_integration import dagster_definitions
from orchestration.api.return_types import Difference, Explanation, Fetched, Loaded, Reconciliation, Study
from orchestration.api.workspace import Workspace, open
from python_assets.api import Notice
from python_assets.errors import CheckFailed, CxcError, InputError, WorkspaceError

__all__ = [
    "CheckFailed",
    "CxcError",
    "Difference",
    "Explanation",
    "Fetched",
    "InputError",
    "Loaded",
    "Notice",
    "Reconciliation",
    "Study",
    "Workspace",
    "WorkspaceError",
    "dagster_definitions",
    "open",
]
