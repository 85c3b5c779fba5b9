import shutil

import pytest

from python_assets.workspace import Workspace
from tests.faults.scene import build_scene


@pytest.fixture(scope="session")
def scene(tmp_path_factory):
    return build_scene(tmp_path_factory.mktemp("scene"))


@pytest.fixture
def workspace(cxc, scene):
    """A copy of the scene, as the workspace of `cxc`."""
    return Workspace.open(shutil.copytree(scene.root, Workspace.open().root))
