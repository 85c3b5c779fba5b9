import pytest

from python_assets.upkeep.inbox import deliveries, take_in
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load

RATES = "date,cop_usd\n2025-02-03,4100\n"


@pytest.fixture
def workspace(tmp_path):
    return Workspace.open(tmp_path / "workspace")


@pytest.fixture
def inbox(tmp_path):
    (tmp_path / "inbox").mkdir()
    return tmp_path / "inbox"


def test_a_rejected_file_is_set_aside_with_its_error_and_holds_back_no_other(workspace, inbox):
    (inbox / "demand.csv").write_text("date,hour,kwh\n2025-02-03,1,n/d\n")
    (inbox / "exchange_rates.csv").write_text(RATES)
    intake = take_in(workspace, inbox, deliveries(inbox))
    assert (intake.loaded, list(intake.rejected)) == (["exchange_rates.csv"], ["demand.csv"])
    assert list(latest_load(workspace).pieces) == ["exchange_rates"]
    assert [path.read_text() for path in inbox.glob("loaded/*/*")] == [RATES]
    file, error = sorted(inbox.glob("rejected/*/*"))
    assert (file.name, error.name) == ("demand.csv", "demand.csv.error.txt")
    assert '"n/d"' in error.read_text()
    assert deliveries(inbox) == {}


def test_what_is_still_being_written_is_left_alone(workspace, inbox):
    (inbox / "folder").mkdir()
    for name in ("exchange_rates.csv.part", ".hidden.csv", "folder/exchange_rates.csv", "folder/demand.csv.crdownload"):
        (inbox / name).write_text(RATES)
    (inbox / "opened.csv").touch()
    (inbox / "exchange_rates.csv").write_text(RATES[:-3])
    ready = deliveries(inbox)
    assert list(ready) == ["exchange_rates.csv"]

    (inbox / "exchange_rates.csv").write_text(RATES)
    assert take_in(workspace, inbox, ready).loaded == []
    assert (inbox / "exchange_rates.csv").exists()
    assert not latest_load(workspace).pieces
