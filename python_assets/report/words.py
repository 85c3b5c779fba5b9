"""The report's two languages: its sentences, and how each writes numbers."""

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from python_assets.errors import InputError

LANGUAGES = ("es", "en")
Number = int | float | Decimal


@dataclass(frozen=True)
class Words:
    language: str
    texts: dict[str, str]

    @classmethod
    def of(cls, language: str) -> "Words":
        if language not in LANGUAGES:
            raise InputError(f'"{language}" is not a language of the report. Use {" or ".join(LANGUAGES)}.')
        texts = yaml.safe_load(Path(__file__).with_name("words.yml").read_text(encoding="utf-8"))
        return cls(language, {name: versions[language] for name, versions in texts.items()})

    def __call__(self, name: str, /, **values: Any) -> str:
        return self.texts[name].format(**values)

    def term(self, name: str, kind: str = "term") -> str:
        """A concept, source, standing or role in words; a code that has none stays as it is."""
        return self.texts.get(f"{kind}_{name}", name)

    def number(self, value: Number, decimals: int = 0) -> str:
        text = f"{value:z,.{decimals}f}"
        return text.translate(str.maketrans(".,-", self("separators") + "−"))

    def percent(self, share: Number, decimals: int | None = None) -> str:
        written = len(f"{share * 100:.6f}".rstrip("0").partition(".")[2])
        return self("percent", value=self.number(share * 100, written if decimals is None else decimals))

    def month(self, month: str) -> str:
        return self("month_name", name=self("month_names").split()[int(month[5:]) - 1], year=month[:4])
