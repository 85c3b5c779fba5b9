"""The order of XM's settlement versions."""

import re
import string

_NUMBERED = r"TX[1-9][0-9]{0,2}"
_LETTERED = {"TXR": 2.1, "TXF": 2.2}
_CHARACTERS = " " + string.digits + string.ascii_uppercase
VERSION_PATTERN = "^[A-Z][A-Z0-9]{0,8}$"  # XM also publishes versions that we do not know, such as TXA


def version_rank(version: str) -> float | None:
    """TX1 < TX2 < TXR < TXF < TX3 < TX4…; None for anything else."""
    if re.fullmatch(_NUMBERED, version):
        return float(version.removeprefix("TX"))
    return _LETTERED.get(version)


def version_order(version: str | None) -> float:
    """A number to sort by. No version is 0. Unknown ones lie between 0 and TX1's 1, in alphabetical order."""
    name = version or ""
    return version_rank(name) or sum(
        _CHARACTERS.find(character) / len(_CHARACTERS) ** place for place, character in enumerate(name, start=1)
    )
