"""The folder that holds inputs and results. Nothing in it is overwritten, so readers never block a run."""

from python_assets.workspace.folder import Workspace

__all__ = ["Workspace"]
