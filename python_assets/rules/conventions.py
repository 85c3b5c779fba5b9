"""What a model or check must declare. An omission stops the compilation, so that it never fails a run."""

from collections.abc import Collection, Mapping
from dataclasses import fields
from pathlib import PurePosixPath

from python_assets.rules.model import Check, CheckKind, Model, Rules


def require_model_meta(path: PurePosixPath, meta: Collection[str]) -> None:
    if unknown := sorted(set(meta) - {field.name for field in fields(Model)}):
        raise SystemExit(f"The YAML of {path} has unknown entries under meta: {', '.join(unknown)}.")
    if "key" not in meta:
        raise SystemExit(f"{path} needs an entry in the YAML beside it, with its key under config.meta.")


def require_check_meta(path: PurePosixPath, guards: object, models: Collection[str]) -> None:
    if path.parts[1] not in tuple(CheckKind):
        raise SystemExit(f"{path} holds a check, which must be a SQL file in tests/{', tests/'.join(CheckKind)}.")
    if guards not in models:
        raise SystemExit(f"{path} must name the model that it guards: {{{{ config(meta={{'guards': 'MODEL'}}) }}}}.")


def require_check_columns(check: Check, columns: Collection[str]) -> None:
    needed = ("month",) if check.kind is CheckKind.IDENTITY else ("month", "input", "problem")
    if missing := [name for name in needed if name not in columns]:
        raise SystemExit(f"tests/{check.kind}/{check.name}.sql must also return {', '.join(missing)}.")


def require_named_columns(model: Model, named: list[str], types: Mapping[str, str]) -> None:
    if unknown := sorted(set(named) - set(types)):
        raise SystemExit(f"The YAML of {model.path} names columns that the model lacks: {', '.join(unknown)}.")


def require_agreeing_descriptions(
    model: Model, rules: Rules, descriptions: Mapping[str, Mapping[str, str]], inherited: set[str]
) -> None:
    upstream = [descriptions[name] for name in model.reads if name in rules.models]
    if unclear := sorted(name for name in inherited if len({texts[name] for texts in upstream if name in texts}) > 1):
        raise SystemExit(
            f"The models that {model.path} reads describe {', '.join(unclear)} in different ways. "
            "Describe it in this model's YAML."
        )
