"""What differs on Windows, with its behaviour imitated: none of this has run there."""

import sys
from contextlib import nullcontext
from pathlib import Path

import pytest

from python_assets.shell import quoted
from python_assets.workspace import files

SHELLS = {"powershell": {}, "cmd": {"PROMPT": "$P$G"}, "git bash": {"MSYSTEM": "MINGW64"}}


@pytest.mark.parametrize(
    ("shell", "word", "typed"),
    [
        ("powershell", r"C:\Datos\año_2024", r"C:\Datos\año_2024"),
        ("powershell", r"C:\Mis datos\O'Brien", r'''"C:\Mis datos\O'Brien"'''),
        ("powershell", r"\\nas\c$\O'Brien", r"'\\nas\c$\O''Brien'"),
        ("cmd", r"C:\I&D", r'"C:\I&D"'),
        ("cmd", "C:\\Mis datos\\", r'"C:\Mis datos\\"'),
        ("cmd", "100%PATH%x", '"100"^%"PATH"^%"x"'),
        ("git bash", r"C:\Mis datos", r"'C:\Mis datos'"),
    ],
)
def test_a_hint_is_quoted_for_the_users_shell(monkeypatch, shell, word, typed):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.setattr("os.environ", SHELLS[shell])
        found = quoted(word)
    assert found == typed


@pytest.mark.parametrize(("refusals", "content"), [(3, b"new"), (99, b"old")])
def test_a_rename_waits_for_another_program_but_not_for_ever(tmp_path, monkeypatch, refusals, content):
    target, waits, replace = tmp_path / "held", [], Path.replace
    target.write_bytes(b"old")

    def while_held(source, destination):
        if len(waits) < refusals:
            raise PermissionError(13, "Access is denied", str(source))
        return replace(source, destination)

    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.setattr(Path, "replace", while_held)
        patch.setattr(files.time, "sleep", waits.append)
        with pytest.raises(PermissionError, match=r"held'$") if content == b"old" else nullcontext():
            files.write_atomically(target, b"new")
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == {target: content}
