"""The two languages: their sentences, and how each writes numbers."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from python_assets.errors import InputError

LANGUAGES = ("es", "en")
SIGNIFICANT_DIGITS = 10
Number = int | float | Decimal


@dataclass(frozen=True)
class Words:
    language: str
    texts: dict[str, str]

    @classmethod
    def of(cls, language: str) -> "Words":
        if language not in LANGUAGES:
            raise InputError(f'"{language}" is not a language of cxc. Use {" or ".join(LANGUAGES)}.')
        return cls(language, {name: versions[language] for texts in text_files() for name, versions in texts.items()})

    def __call__(self, name: str, /, **values: Any) -> str:
        return self.texts[name].format(**values)

    def term(self, name: str, kind: str = "term") -> str:
        """A concept, source, standing or role in words; a code that has none stays as it is."""
        return self.texts.get(f"{kind}_{name}", name)

    def number(self, value: Number, decimals: int = 0) -> str:
        text = f"{value:z,.{decimals}f}"
        return text.translate(str.maketrans(".,-", self("separators") + "−"))

    def precise(self, value: Number) -> str:
        """With enough digits to redo the arithmetic. Money keeps its centavos."""
        if isinstance(value, Decimal) and value.as_tuple().exponent == -2:
            return self.number(value, 2)
        decimals = max(2, SIGNIFICANT_DIGITS - 1 - Decimal(value).adjusted())
        return self.number(value, len(f"{value:.{decimals}f}".rstrip("0").partition(".")[2]))

    def percent(self, share: Number, decimals: int | None = None) -> str:
        written = len(f"{share * 100:.6f}".rstrip("0").partition(".")[2])
        return self("percent", value=self.number(share * 100, written if decimals is None else decimals))

    def month(self, month: str) -> str:
        return self("month_name", name=self("month_names").split()[int(month[5:]) - 1], year=month[:4])

    def value(self, value: Any, unit: str = "") -> str:
        if value is None:
            return self("no_value")
        if isinstance(value, bool):
            return self.term(str(value))
        if isinstance(value, Number):
            return f"{self.precise(value)} {self.term(unit, 'unit')}".rstrip()
        return str(value)

    def label(self, column: str, value: Any) -> str:
        """Translates a value only if its column holds cxc's own codes: an agent called "balance" keeps its name."""
        if isinstance(value, bool) or column in self("coded_columns").split():
            return self.term(str(value), "role" if column == "role" else "term")
        return str(value)

    def place(self, key: Mapping[str, Any]) -> str:
        """A row's key in words, as in "2024-10-11, hour 19, G001"."""
        return ", ".join(
            f"{self(name).lower()} {value}" if name in ("hour", "declaration") else self.label(name, value)
            for name, value in key.items()
            if value not in (None, "")
        )

    def citation(self, article: str) -> str:
        for phrase in (name for name in self.texts if name.startswith("cite_")):
            article = article.replace(phrase.removeprefix("cite_"), self.texts[phrase])
        return article


@cache
def text_files() -> list[dict[str, dict[str, str]]]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return [yaml.load(path.read_text(encoding="utf-8"), loader) for path in sorted(Path(__file__).parent.glob("*.yml"))]


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
