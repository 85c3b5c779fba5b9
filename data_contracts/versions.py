"""The order of XM's settlement versions."""

import re

_NUMBERED = r"TX[1-9][0-9]{0,2}"
_LETTERED = {"TXR": 2.1, "TXF": 2.2}
VERSION_PATTERN = f"^(?:{'|'.join([_NUMBERED, *_LETTERED])})$"


def version_rank(version: str) -> float | None:
    """TX1 < TX2 < TXR < TXF < TX3 < TX4…; None for anything else."""
    if re.fullmatch(_NUMBERED, version):
        return float(version.removeprefix("TX"))
    return _LETTERED.get(version)
