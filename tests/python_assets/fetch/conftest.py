import os
from types import SimpleNamespace

import pytest

from python_assets.fetch import client
from python_assets.fetch.settings import ADDRESS_VARIABLES, FILE_VARIABLE
from tests.support.xm_services import SIMEM_PATH, Services, serving


@pytest.fixture(autouse=True)
def xm(monkeypatch):
    """Both services on loopback, in every test here: the environment outranks the shipped addresses and any file's."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy") or name == FILE_VARIABLE]:
        monkeypatch.delenv(name)
    with serving(Services()) as services:
        monkeypatch.setenv("no_proxy", "127.0.0.1")  # else Windows and macOS consult the system's settings
        monkeypatch.setenv(ADDRESS_VARIABLES["simem"], services.address + SIMEM_PATH)
        monkeypatch.setenv(ADDRESS_VARIABLES["api_xm"], services.address)
        yield services


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    """The seconds of each back-off, which are not waited."""
    seconds = []
    monkeypatch.setattr(client, "time", SimpleNamespace(monotonic=client.time.monotonic, sleep=seconds.append))
    return seconds


@pytest.fixture
def configure(tmp_path, monkeypatch):
    def write(text):
        (tmp_path / "fetch.toml").write_text(text, encoding="utf-8")
        monkeypatch.setenv(FILE_VARIABLE, str(tmp_path / "fetch.toml"))

    return write
