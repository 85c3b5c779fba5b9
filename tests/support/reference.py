"""The reference cases and XM's files, which the project does not hold."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = Path(os.environ.get("CXC_REFERENCE_DIR") or ROOT.parent / "shared")


def reference_path(relative):
    path = REFERENCE / relative
    if not path.exists():
        pytest.skip(f"the reference material is absent: {path}")
    return path
