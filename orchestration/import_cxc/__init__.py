"""Settles Colombia's reliability charge. Start with `cxc.open`."""

# This folder is installed as `cxc`. An editable install copies it, so it holds nothing that may change.
from orchestration.api import *  # noqa: F403
