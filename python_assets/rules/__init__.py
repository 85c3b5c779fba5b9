"""The dbt project, compiled once and kept as plain data: each model's SQL, place in the graph and legal basis."""

from python_assets.rules.cache import load_rules
from python_assets.rules.model import Check, CheckKind, Model, Rules

__all__ = ["Check", "CheckKind", "Model", "Rules", "load_rules"]
