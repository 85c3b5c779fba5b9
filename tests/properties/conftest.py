from tests.python_assets.ingestion.conftest import direct_checks  # noqa: F401
