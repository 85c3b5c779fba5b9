"""Compiling takes dbt many seconds, so it is done once for each state of the project, and kept outside the package."""

import hashlib
import os
import subprocess
import sys
import tempfile
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from platformdirs import user_cache_path

from data_contracts import TABLES
from python_assets import DBT_PROJECT, PACKAGE_ROOT
from python_assets.errors import CheckFailed
from python_assets.rules.model import Rules

COMPILED_PARTS = ("dbt_project.yml", "profiles.yml", "macros", "models", "seeds", "tests")
UNIT_TESTS = "*.unit_tests.yml"  # beside the models; no figure depends on them
PYTHON_PARTS = ("python_assets/rules", "python_assets/solvers/backing.py")


@cache
def load_rules(project: Path = DBT_PROJECT) -> Rules:
    name = f"rules-{_project_sha256(project)}.json"
    try:
        return _cached_rules(project, _cache_folder() / name)
    except OSError:  # no usable cache, as under a read-only home
        with tempfile.TemporaryDirectory() as folder:
            return _cached_rules(project, Path(folder) / name)


def project_files(project: Path, unit_tests: bool = False) -> list[Path]:
    return [path for path in _source_files(project, COMPILED_PARTS) if unit_tests or not path.match(UNIT_TESTS)]


def copy_project(project: Path, copy: Path, unit_tests: bool = False) -> None:
    """dbt works on a copy, so that nothing is written into an installed package."""
    for source in project_files(project, unit_tests):
        target = copy / source.relative_to(project)
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(source.read_bytes())


def _source_files(root: Path, parts: tuple[str, ...]) -> list[Path]:
    paths = (path for part in parts for path in sorted((root / part).rglob("*.*")) or [root / part])
    return [path for path in paths if path.suffix in (".sql", ".yml", ".csv", ".py")]


def _cache_folder() -> Path:
    return Path(os.environ.get("CXC_CACHE_DIR") or user_cache_path("cxc")).absolute()


def _cached_rules(project: Path, path: Path) -> Rules:
    if rules := _read(path):
        return rules
    from filelock import FileLock

    path.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(path.with_suffix(".lock")):
        if rules := _read(path):  # another process compiled it meanwhile
            return rules
        _compile(project, path)
    return Rules.from_document(path.read_bytes())


def _read(path: Path) -> Rules | None:
    try:
        return Rules.from_document(path.read_bytes())
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return None


def _compile(project: Path, path: Path) -> None:
    """In a process of its own, so that dbt's imports and global state stay out of this one."""
    print("Compiling the rules with dbt (once for each version of them)...", file=sys.stderr, flush=True)
    done = subprocess.run(
        [sys.executable, "-m", "python_assets.rules.compiler", str(project), str(path)],
        cwd=PACKAGE_ROOT,
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        raise CheckFailed(f"The dbt project in {project} does not compile:", (done.stdout + done.stderr).strip())


def _project_sha256(project: Path) -> str:
    inputs = {name: [(c.name, c.sql_type, c.description) for c in table.columns] for name, table in TABLES.items()}
    digest = hashlib.sha256(repr(inputs).encode())
    for root, paths in ((project, project_files(project)), (PACKAGE_ROOT, _source_files(PACKAGE_ROOT, PYTHON_PARTS))):
        for path in paths:
            digest.update(path.relative_to(root).as_posix().encode() + b"\0" + path.read_bytes())
    # The holiday calendar is compiled in. Its library is slow to import, so its source stands for its version.
    holidays = find_spec("holidays")
    if holidays and holidays.origin and (colombia := Path(holidays.origin).parent / "countries/colombia.py").is_file():
        digest.update(colombia.read_bytes())
    return digest.hexdigest()
