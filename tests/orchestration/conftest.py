import shutil

import pytest

from python_assets.workspace import Workspace
from tests.support.settling import store_and_run
from tests.support.storing import sample_tables

MONTHS = ["2025-02", "2025-03"]


@pytest.fixture(scope="session")
def two_months():
    return sample_tables(MONTHS, plants=12, seed=1)


@pytest.fixture(scope="session")
def february_template(tmp_path_factory, two_months):
    return store_and_run(tmp_path_factory.mktemp("february"), two_months, MONTHS[0]).workspace


@pytest.fixture
def february_settled(cxc, february_template):
    """The workspace of `cxc`: 2025-02 and 2025-03 are loaded, the first is settled, and Dagster knows nothing."""
    return Workspace.open(shutil.copytree(february_template.root, Workspace.open().root))
