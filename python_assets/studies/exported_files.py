"""Recognises the files that --out wrote, so that they can be replaced, and are not mistaken for a user's inputs."""

import json
from pathlib import Path
from typing import Any

SUMMARY_FILE = "study.json"


def study_that_wrote(path: Path) -> dict[str, Any] | None:
    """The contents of the study.json that lists this file as written, or None if there is none."""
    for folder in path.absolute().parents[:2]:
        document = _summary_in(folder)
        if document and path.absolute().relative_to(folder).as_posix() in (*document["written"], SUMMARY_FILE):
            return document
    return None


def _summary_in(folder: Path) -> dict[str, Any] | None:
    try:
        document = json.loads((folder / SUMMARY_FILE).read_bytes())
    except (OSError, ValueError):
        return None
    return document if isinstance(document, dict) and isinstance(document.get("written"), list) else None
