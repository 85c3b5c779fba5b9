"""All that is known of a load before it is stored."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

from data_contracts import Table
from python_assets.ingestion.common.problems import Log
from python_assets.ingestion.common.typed_rows import Source
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.step4_type.file_style import FileStyle
from python_assets.ingestion.step4_type.mapping import Mapping
from python_assets.ingestion.step4_type.rows_on_disk import RowsOnDisk
from python_assets.ingestion.step5_check.names_to_codes import Directory


@dataclass
class PendingLoad:
    """By the time it is stored, each partition is checked and in stored order."""

    rows: RowsOnDisk
    options: LoadOptions
    log: Log = field(default_factory=Log)
    sources: list[Source] = field(default_factory=list)
    outcomes: dict[tuple[str, str], tuple[int, int]] = field(default_factory=dict)  # expectations met and run
    mapping: Mapping = field(default_factory=Mapping)
    directory: Directory = field(default_factory=Directory)
    styles: list[FileStyle] = field(default_factory=list)
    unfinished: dict[str, list[str]] = field(default_factory=dict)  # as in `LoadReport`
    versions: set[str] = field(default_factory=set)  # the settlement versions among its rows
    headers: set[str] = field(default_factory=set)  # those of its files, folded
    seen: dict[Hashable, str] = field(default_factory=dict)  # the label of each file taken, to recognise its copies

    def partitions(self) -> Iterator[tuple[Table, str]]:
        return ((table, partition) for table in self.rows.tables for partition in self.rows.partitions(table))
