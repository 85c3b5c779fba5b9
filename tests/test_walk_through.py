"""Runs docs/auditing.md. In the output that it quotes, `...` stands for any text."""

import re
import shlex

import pytest

from tests.support.reference import ROOT


@pytest.mark.slow
def test_each_command_does_what_the_page_says(cxc, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/auditing.md").read_text(encoding="utf-8")
    session = "".join(re.findall(r"```console\n(.*?)```", page, re.DOTALL))
    steps = [step.splitlines() for step in session.split("$ cxc ")[1:]]
    assert len(steps) == page.count("$ cxc ") > 10
    for command, *quoted in steps:
        finished = cxc(*shlex.split(command, comments=True))
        assert finished.status == int("exits with 1" in command), f"{command}\n{finished.err}"
        lines = iter(finished.out.splitlines())
        for expected in (line for line in quoted if line != "..."):
            pattern = ".*".join(map(re.escape, expected.split("...")))
            assert any(re.fullmatch(pattern, line) for line in lines), f"{command}\n{expected}\n{finished.out}"
