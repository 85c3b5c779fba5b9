"""Comparing what people type, whatever its accents, letter case and punctuation."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from data_contracts.units import is_unit
from python_assets.quantities import HOURS_PER_DAY

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_HOUR_HEADER = re.compile(r"(?:values)?(?:h|hr|he|hora|hour|p|periodo)?([0-9]{1,2}?)(?:00|0000)?")


@lru_cache(maxsize=1 << 16)
def fold(text: str) -> str:
    """Both "Código de Planta" and "codigo_planta" give "codigoplanta"."""
    bare = "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
    words = re.findall(r"[^\W_]+", bare.casefold())
    return "".join([word for word in words if word not in ("de", "del")] or words)


def header_key(header: str) -> str:
    """A header without what it says in brackets."""
    return fold(_BRACKETED.sub(" ", header))


def stated_unit(*texts: str) -> str:
    """The first unit that stands in brackets, or at the end of a text, where cop_kwh is COP/kWh."""
    for text in texts:
        words = re.split(r"[\s_]", text.strip())
        for candidate in (*_BRACKETED.findall(text), "/".join(words[-2:]), words[-1]):
            if is_unit(candidate):
                return str(candidate)
    return ""


def hour_headers(headers: Sequence[str]) -> dict[int, int]:
    """The place of each hour, as the file numbers them; nothing unless most of a day is there."""
    matches = (_HOUR_HEADER.fullmatch(header_key(header.removesuffix(".0"))) for header in headers)
    places = {int(match[1]): place for place, match in enumerate(matches) if match and int(match[1]) <= HOURS_PER_DAY}
    return places if len(places) > HOURS_PER_DAY // 2 else {}
