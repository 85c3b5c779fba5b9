"""Quoting the arguments of the commands that we print for the user to type."""

import os
import re
import shlex
import subprocess
import sys

BARE_ON_WINDOWS = re.compile(r"[\w.:/\\=+-]+")
SPECIAL_TO_POWERSHELL = re.compile(r'[$`"\u201c-\u201e]')  # even between double quotes
POWERSHELL_SINGLE_QUOTES = re.compile(r"['\u2018-\u201b]")


def quoted(word: object) -> str:
    """As the user's shell takes it. Git Bash sets $MSYSTEM, and cmd sets $PROMPT."""
    text = str(word)
    if sys.platform != "win32" or "MSYSTEM" in os.environ:
        return shlex.quote(text)
    if BARE_ON_WINDOWS.fullmatch(text):
        return text
    if "PROMPT" in os.environ:
        return "^%".join(map(_double_quoted, text.split("%")))  # cmd expands %NAME% even between quotes
    if SPECIAL_TO_POWERSHELL.search(text):
        return "'" + POWERSHELL_SINGLE_QUOTES.sub(r"\g<0>\g<0>", text) + "'"
    return _double_quoted(text)


def _double_quoted(text: str) -> str:
    """The leading space makes the library quote any text."""
    return '"' + subprocess.list2cmdline([f" {text}"])[2:]
