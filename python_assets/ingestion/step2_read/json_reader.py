"""Answers of SIMEM and API XM, and tables saved by pandas, as raw columns. A row's line is its record's number."""

import json
from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa

from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import NotATable, UnreadableFile, quoted
from python_assets.ingestion.step2_read.pandas_json import frame_records, with_dates
from python_assets.ingestion.step2_read.raw_cells import RawBlock, RawTable, mixed_cells

AGAIN = "Download it again."


def read_json(text: bytes) -> list[RawTable]:
    try:
        records = _records(_parsed(text))
        headers = list(dict.fromkeys(name for record in records for name in record))
        limits.check_written(len(headers) * len(records), len(text))
        columns = [mixed_cells(with_dates(name, [record.get(name) for record in records])) for name in headers]
    except (ValueError, RecursionError) as error:
        place = error.lineno if isinstance(error, json.JSONDecodeError) else None
        raise UnreadableFile(f"the JSON is cut short or damaged. {AGAIN}", place) from error
    except (AttributeError, KeyError, TypeError) as error:
        raise UnreadableFile(f"the answer is not shaped as XM documents it. {AGAIN}") from error
    block = RawBlock(columns, pa.array(np.arange(1, len(records) + 1, dtype=np.int32)))
    return [RawTable(headers, iter([block]), skipped="" if records else "it is an answer with no records")]


def _parsed(text: bytes) -> Any:
    """One document, or one record on each line."""
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        if error.msg != "Extra data":
            raise
    return json.loads(b"[%b]" % b",\n".join(line for line in text.splitlines() if line.strip()))


def _records(document: Any) -> list[dict[str, Any]]:
    if isinstance(document, list) and all(isinstance(record, dict) for record in document):
        return document
    if isinstance(document, dict):
        if "Metric" in document and "Items" in document:
            return list(_api_records(document))
        if document.get("success") is False or "Message" in document:
            said = document.get("Message") or document.get("message") or "success: false"
            raise UnreadableFile(f"it is an error answer ({quoted(said)}), not data. {AGAIN}")
        if isinstance(document.get("result"), dict) and "records" in document["result"]:
            return list(document["result"]["records"] or [])
    if (records := frame_records(document)) is not None:
        return records
    raise NotATable(
        "it is JSON, but neither an answer of SIMEM or API XM nor a table with named columns",
        'Save it as CSV, or with to_json(orient="records").',
    )


def _api_records(answer: dict[str, Any]) -> Iterator[dict[str, Any]]:
    for item in answer["Items"] or []:
        for entity in (entity for name, group in item.items() if name.endswith("Entities") for entity in group or []):
            own = {name: value for name, value in entity.items() if name not in ("Id", "Values")}
            heading = {"MetricId": answer["Metric"]["Id"], "Entity": entity["Id"], "Date": item.get("Date")}
            yield {**own, **(entity.get("Values") or {}), **heading}
