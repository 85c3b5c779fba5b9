import pytest

from tests.support.market import settle_markets


@pytest.fixture(scope="module")
def worked(request, tmp_path_factory):
    """The test module's MARKETS, settled in one run, with its OPTIONS if it has any."""
    options = getattr(request.module, "OPTIONS", {})
    return settle_markets(tmp_path_factory.mktemp("worked"), *request.module.MARKETS, **options)
