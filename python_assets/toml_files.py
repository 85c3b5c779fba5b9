"""Reading a user's settings."""

import re
import tomllib
from pathlib import Path
from typing import Any

from python_assets.errors import InputError

MOST_BYTES = 1 << 20
# The parser's time and memory grow with the square of the number of a key's parts.
_ENDLESS_KEY = re.compile(rb"""(?:\.\s*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')\s*+){100}""")


def read_toml(path: Path, remedy: str) -> dict[str, Any]:
    with path.open("rb") as file:
        content = file.read(MOST_BYTES + 1)
    if len(content) > MOST_BYTES or _ENDLESS_KEY.search(content):
        raise InputError(f"{path} is too large for a file of settings. Check that it is the right file.")
    try:
        return tomllib.loads(content.decode("utf-8-sig"))
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not TOML in UTF-8 ({error}). {remedy}") from error
