"""The order of XM's settlement versions."""

import re

_LETTERED = {"TXR": 2.1, "TXF": 2.2}


def version_rank(version: str) -> float | None:
    """TX1 < TX2 < TXR < TXF < TX3 < TX4…; None for anything else."""
    if numbered := re.fullmatch(r"TX([1-9][0-9]{0,2})", version):
        return float(numbered[1])
    return _LETTERED.get(version)
