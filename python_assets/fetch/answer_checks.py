"""Checks that a response is a valid answer, and finds which days it holds. Only the loader reads its values."""

import json
import re
from collections import defaultdict
from datetime import date
from typing import Any

from python_assets.fetch.queries import Query
from python_assets.fetch.settings import Metric

DaysHeld = dict[str, list[str]]  # ISO days, by SIMEM's variable; "" where records name none

DATE_FIELDS = ("FechaHora", "FechaInicio", "Fecha")
QUOTED_CHARACTERS = 200
NO_DATA = re.compile(rb"no (existen|hay|se encontraron) (datos|registros)", re.IGNORECASE)
LONGEST_MESSAGE_BYTES = 4000


class Fault(Exception):
    """Why a query got no valid answer."""


class TemporaryFault(Fault):
    """Asking again may help."""

    def __init__(self, cause: str, wait_seconds: float = 0) -> None:
        super().__init__(cause)
        self.wait_seconds = wait_seconds


class UnknownSource(Fault):
    """The service does not know the dataset or the metric."""


class Unreachable(TemporaryFault):
    """The fault is in the service as a whole, not in one dataset."""


def says_no_data(body: bytes) -> bool:
    return len(body) <= LONGEST_MESSAGE_BYTES and NO_DATA.search(body) is not None


def days_held(query: Query, body: bytes) -> DaysHeld:
    source = query.source
    found = _metric_days(source, body) if isinstance(source, Metric) else _dataset_days(body)
    asked = {str(day) for day in query.days}
    if source.by_charge_year or source.whole_history or not source.is_dated:
        return {variable: sorted(asked) for variable in found}
    held = {variable: sorted(days & asked) for variable, days in found.items() if days & asked}
    if found and not held and not isinstance(source, Metric):  # API XM is known to add other days
        raise Fault("the answer holds none of the dates asked for")
    return held


def days_of_variables(held: DaysHeld, variables: tuple[str, ...]) -> set[date]:
    wanted = {variable.lower() for variable in variables}
    own = [days for variable, days in held.items() if not wanted or variable.lower() in wanted]
    return {date.fromisoformat(day) for days in own for day in days}


def quoted(text: Any) -> str:
    return '"' + " ".join(str(text).split())[:QUOTED_CHARACTERS] + '"'


def _dataset_days(body: bytes) -> dict[str, set[str]]:
    found: dict[str, set[str]] = defaultdict(set)

    def note_and_drop(fields: dict[str, Any]) -> dict[str, Any] | None:
        """Keeps only what is needed of each record, as millions of them would not fit in memory."""
        for name in DATE_FIELDS:
            if name in fields:
                found[str(fields.get("CodigoVariable", ""))].add(str(fields[name])[:10])
                return None
        return fields

    document = _parse(body, note_and_drop)
    if document.get("success") is False:
        reason = document.get("message") or document.get("result") or "no reason"
        raise UnknownSource(f"the service refused: {quoted(reason)}")
    result = document.get("result")
    if not isinstance(result, dict) or not isinstance(result.get("records"), list):
        raise UnknownSource(f"the answer has no result.records: {quoted(document)}")
    return found or ({"": set()} if result["records"] else {})


def _metric_days(metric: Metric, body: bytes) -> dict[str, set[str]]:
    document = _parse(body, lambda fields: None if "Id" in fields else fields)
    items = document.get("Items")
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        raise UnknownSource(
            f"the service answered {quoted(document.get('Message', document))}; "
            f"if {metric.metric} has moved from /{metric.endpoint}, change its endpoint in the settings"
        )
    filled = [item for item in items if any(name.endswith("Entities") and value for name, value in item.items())]
    return {"": {str(item.get("Date"))[:10] for item in filled}} if filled else {}


def _parse(body: bytes, object_hook: Any) -> dict[str, Any]:
    start = body[:100].removeprefix(b"\xef\xbb\xbf").lstrip()
    if not start:
        raise TemporaryFault("the answer is empty")
    if start.startswith(b"<"):
        raise TemporaryFault("the answer is a web page, not JSON")
    try:
        document = json.loads(body, object_hook=object_hook)
    except (ValueError, RecursionError) as error:
        raise TemporaryFault("the answer is cut short, or is not JSON") from error
    if not isinstance(document, dict):
        raise Fault(f"the answer is not in the documented form: {quoted(body[:QUOTED_CHARACTERS].decode('latin-1'))}")
    return document
