import json
from dataclasses import dataclass
from unittest.mock import patch

import pytest

from orchestration.cli.main import main
from python_assets.ingestion.step5_check.validation import check_directly
from python_assets.rules import load_rules
from python_assets.workspace.folder import ENVIRONMENT_VARIABLE


@dataclass
class Finished:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture(scope="session")
def rules():
    return load_rules()


@pytest.fixture
def cxc(tmp_path, monkeypatch, capsys):
    """Runs a command in this process, on the workspace tmp_path/workspace."""
    monkeypatch.setenv(ENVIRONMENT_VARIABLE, str(tmp_path / "workspace"))

    def command(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as exit_:
            main([str(argument) for argument in arguments])
        return Finished(exit_.value.code or 0, *capsys.readouterr())

    return command


@pytest.fixture
def direct_checks(monkeypatch):
    """Applies the contracts without Great Expectations, for speed. Another test requires the two to agree."""

    def log_outcome(table, rows, _, sources, log):
        check_directly(table, rows, sources, log)
        return 0, 0

    monkeypatch.setattr("python_assets.ingestion.step5_check.all_checks.run_suite", lambda *_: None)
    monkeypatch.setattr("python_assets.ingestion.step5_check.all_checks.log_outcome", log_outcome)
    monkeypatch.setattr("python_assets.ingestion.load.start_importing", lambda: None)


@pytest.fixture(scope="session", autouse=True)
def no_waiting_for_the_disk():
    """No test cuts the power. Commands that run in a process of their own still wait."""
    with patch("os.fsync", lambda _: None):
        yield
