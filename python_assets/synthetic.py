"""How synthetic input is told from real input: by a marker in its folder."""

import re
from pathlib import Path

from python_assets.errors import InputError

SYNTHETIC_MARKER = "SYNTHETIC.txt"
# The files that a load takes from a folder. The ASIC's end in their settlement version.
INPUT_SUFFIX = re.compile(r"\.(parquet|xls[xmb]?|ods|(csv|tsv|json|tx[a-z0-9]{1,3})(\.gz)?)$", re.IGNORECASE)


def is_marked(folder: Path) -> bool:
    return (folder / SYNTHETIC_MARKER).is_file()


def refuse_other_data(out: Path) -> None:
    """Real files would be overwritten, or taken for synthetic once the marker stood beside them."""
    if not out.exists() or is_marked(out):
        return
    found = sorted(path.name for path in out.iterdir() if INPUT_SUFFIX.search(path.name) and path.suffix != ".txt")
    if found:
        raise InputError(
            f"{out} holds data that is not a sample, such as {found[0]} (there is no {SYNTHETIC_MARKER}). "
            "Nothing was written. Choose a new or empty folder."
        )
