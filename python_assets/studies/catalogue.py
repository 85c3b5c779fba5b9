"""The kinds of study, found by listing their package."""

import pkgutil
from importlib import import_module

from python_assets.errors import unknown_name
from python_assets.studies import kinds
from python_assets.studies.model import StudyKind


def kind_names() -> list[str]:
    modules = pkgutil.iter_modules(kinds.__path__)
    return sorted(module.name.replace("_", "-") for module in modules)


def study_kind(name: str) -> StudyKind:
    """Imports only this kind's module."""
    spelt = name.lower().replace("_", "-")
    if spelt not in kind_names():
        raise unknown_name("kind of study", name, kind_names())
    return import_module(f"{kinds.__name__}.{spelt.replace('-', '_')}").STUDY


def study_kinds() -> list[StudyKind]:
    return [study_kind(name) for name in kind_names()]
