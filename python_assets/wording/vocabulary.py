"""What the rules' tables, quantities and conditions are called. The words are in `*.words.toml` beside the models.

They are not compiled into the rules, so rewording makes nothing stale, and an old revision is shown in today's words
wherever its SQL uses the same names.
"""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import chain

from python_assets import DBT_PROJECT
from python_assets.rules import Rules
from python_assets.rules.columns import unit_of
from python_assets.rules.model import INPUT_PREFIX
from python_assets.wording.words import Words, capitalised

SHARED = "shared"  # the entry for what means the same in every table
POSITIONS = {"en": 0, "es": 1}  # an entry is [English, Spanish], and a quantity's may add its symbol
ARTICLE = re.compile(r"^(the|el|la|los|las) ")


@dataclass(frozen=True)
class Term:
    name: str  # as it stands in a sentence, with its article
    symbol: str = ""
    is_sentence: bool = False  # it names a yes-or-no column

    @property
    def in_formula(self) -> str:
        return self.symbol or ARTICLE.sub("", self.name)

    @property
    def heading(self) -> str:
        name = self.name if self.is_sentence else ARTICLE.sub("", self.name)
        return capitalised(name) + (f" ({self.symbol})" if self.symbol else "")


@cache
def declared_words() -> dict[str, dict[str, list[str]]]:
    """By table, then by column, by "if CONDITION" or "unless CONDITION", or under "title"."""
    paths = sorted((DBT_PROJECT / "models").rglob("*.words.toml"))
    return {table: own for path in paths for table, own in tomllib.loads(path.read_text(encoding="utf-8")).items()}


class Vocabulary:
    def __init__(self, words: Words, rules: Rules, installed: Rules) -> None:
        self.words, self.rules, self._position = words, rules, POSITIONS[words.language]
        self.lacking: set[str] = set()  # what was asked for and has no words; the tests require none
        self._spanish = {
            getattr(model, field): text
            for model in (*installed.models.values(), *rules.models.values())
            for field, text in model.spanish.items()
            if field in ("description", "formula", "note")
        }

    def title(self, table: str) -> str:
        if entry := declared_words().get(table, {}).get("title"):
            return entry[self._position]
        self.lacking.add(f"{table}: title")
        return table.removeprefix(INPUT_PREFIX)

    def translated(self, text: str) -> str:
        """Translates a model's description, formula or note. One with no known Spanish stays in English."""
        return (self._spanish.get(text, text) if self.words.language == "es" else text).replace("`", "")

    def term(self, table: str, column: str, step: str = "") -> Term:
        """What a column is called. For a yes-or-no column, that is the sentence that holds when it is true."""
        if found := self.declared_term(table, column, step):
            return found
        self.lacking.add(f"{table}: {column}")
        return Term(column.replace("_", " "))

    def header(self, table: str, column: str) -> str:
        unit = self.words.term(unit_of(column), "unit")
        return ", ".join(filter(None, [self.term(table, column).heading, unit]))

    def declared_term(self, table: str, column: str, step: str = "") -> Term | None:
        entry = self._entry(table, column, [f"{step}.{column}", column, f"if {column}"])
        if not entry:
            return None
        is_sentence = entry is self._entry(table, column, [f"if {column}"])
        return Term(entry[self._position], "".join(entry[2:]), is_sentence)

    def reason(self, table: str, condition: str, holds: bool) -> str | None:
        """The sentence for a condition: empty if it is declared not worth saying, and None if it is undeclared."""
        entry = self._entry(table, condition, [f"{'if' if holds else 'unless'} {condition}"])
        return None if entry is None else entry[self._position] if entry else ""

    def _entry(self, table: str, column: str, names: list[str]) -> list[str] | None:
        declared = (declared_words().get(owner, {}) for owner in chain(self._owners(table, column, set()), [SHARED]))
        return next((own[name] for own in declared for name in names if name in own), None)

    def _owners(self, table: str, column: str, seen: set[str]) -> Iterator[str]:
        """Where to look for a column's words: its table, then the models that pass it on, then the inputs."""
        seen.add(table)
        yield table
        models = self.rules.models
        for name in sorted(models[table].reads, key=lambda name: name not in models) if table in models else []:
            if name not in seen and (name not in models or any(own.name == column for own in models[name].columns)):
                yield from self._owners(name, column, seen)
