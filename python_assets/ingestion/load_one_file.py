"""Taking one file: reading it, recognising what it holds, and setting its typed rows aside."""

from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import TABLES
from data_contracts.mapping import MAPPING
from python_assets.errors import InputError
from python_assets.ingestion.common import limits
from python_assets.ingestion.common.layout_declarations import Format, Shape
from python_assets.ingestion.common.problems import NOTHING_LOADED, NotATable, UnreadableFile, plain, quoted, reporting
from python_assets.ingestion.common.spelling import fold
from python_assets.ingestion.common.typed_rows import Source, incoming_schema
from python_assets.ingestion.report import IgnoredFile, TakenFile
from python_assets.ingestion.step1_find import FoundFile
from python_assets.ingestion.step2_read.opening import label_of, open_raw
from python_assets.ingestion.step2_read.raw_cells import RawBlock, RawTable, as_text
from python_assets.ingestion.step3_recognise.layout import Layout, place_of_header
from python_assets.ingestion.step3_recognise.own_tables import fits_no_table
from python_assets.ingestion.step3_recognise.recognition import (
    Recognised,
    any_header_score,
    constants_of,
    layouts_of,
    recognise,
    with_columns_named,
)
from python_assets.ingestion.step4_type import reshaping
from python_assets.ingestion.step4_type.extraction import (
    extract_rows,
    issues_in,
    retired_lines,
    selected,
    without_empty_figures,
)
from python_assets.ingestion.step4_type.file_style import FileStyle, style_of
from python_assets.ingestion.step5_check.pending_load import PendingLoad
from python_assets.sequences import listed
from python_assets.workspace.objects import file_sha256

SUBJECTS_SHOWN = 8
A_COPY = "it is a copy of"
Outcome = TakenFile | IgnoredFile


@dataclass
class _Stream:
    """The rows of one layout, as they are read."""

    layout: Layout
    source: int | None = None
    rows: int = 0
    empty_cells: int = 0
    months: Counter[str] = field(default_factory=Counter)  # how many rows each has
    held: list[pa.Table] = field(default_factory=list)  # until the file ends, where rows depend on each other


def take_file(file: FoundFile, pending: PendingLoad) -> list[Outcome]:
    """Problems are logged. A file given by name must give some rows."""
    outcomes: list[Outcome] = []
    strangers: dict[str, NotATable] = {}
    renames = {fold(old): new for old, new in pending.options.renames.items()}
    with reporting(str(file.path), pending.log, strangers):
        sha256 = file.sha256 or file_sha256(file.path)
        with open_raw(
            file.path, any_header_score(tuple(pending.options.renames)), pending.options.encoding, pending.log
        ) as tables:
            for raw in tables:
                with reporting(label_of(file.path, raw), pending.log, strangers):
                    pending.headers.update(map(fold, raw.headers))
                    outcomes += _Sheet(file, sha256, with_columns_named(raw, renames), pending).take()
    if file.must_fit and not any(isinstance(outcome, TakenFile) or outcome.recognised for outcome in outcomes):
        for label, stranger in strangers.items():
            pending.log.problems.add(label, str(stranger))
    elif file.asked_for and not pending.options.row_filter:
        ignored = [outcome for outcome in outcomes if isinstance(outcome, IgnoredFile)]
        if len(ignored) == len(outcomes) and not any(each.reason.startswith(A_COPY) for each in ignored):
            for each in ignored:
                pending.log.problems.add(each.path, f"{each.reason}.")
    return outcomes + [IgnoredFile(label, stranger.reason) for label, stranger in strangers.items()]


@dataclass
class _Sheet:
    file: FoundFile
    sha256: str
    raw: RawTable
    pending: PendingLoad
    format: Format | None = None

    @property
    def label(self) -> str:
        return label_of(self.file.path, self.raw)

    @cached_property
    def size(self) -> int:
        return self.file.path.stat().st_size

    def take(self) -> list[Outcome]:
        raw, pending = self.raw, self.pending
        if raw.skipped and raw.sheet:
            raise NotATable(raw.skipped, "Put the table on a sheet that is shown.")
        if raw.skipped:
            return [IgnoredFile(self.label, raw.skipped, recognised=True)]
        if not (self.file.must_fit or pending.options.table or raw.sheet) and not any_header_score()(raw.headers):
            raise fits_no_table(raw.headers)  # before its rows are read, as it may be prose
        first = next((block for block in raw.blocks if len(block.lines)), None)
        found = recognise(self.file.path, raw, first, pending.options, pending.mapping.filled_columns, pending.log)
        self.format = found.format
        if first is None and (raw.has_siblings or found.format):
            return [IgnoredFile(self.label, "it has no rows", recognised=True)]
        identity = (self.sha256, raw.sheet, self.file.path if found.format else found.layouts[0].table.name)
        if (original := pending.seen.setdefault(identity, self.label)) != self.label:
            return [IgnoredFile(self.label, f"{A_COPY} {original}", recognised=True)]
        style = style_of(self.label, raw, pending.options, pending.log, found.format)
        pending.styles.append(style)
        row_filter, passed = pending.options.row_filter, Counter[str]()
        streams = [
            _Stream(each) for each in found.layouts if not row_filter or row_filter.takes(self.file.path, each.extract)
        ]
        for block in chain([first] if first else [], raw.blocks):
            unused = np.ones(len(block.lines), dtype=bool)
            for stream in streams:
                mask = selected(block, stream.layout)
                unused &= ~mask
                if mask.any():
                    self._add(stream, block if mask.all() else block.take(pa.array(np.flatnonzero(mask))), style)
            if found.format and unused.any():
                passed.update(_subjects(block.take(pa.array(np.flatnonzero(unused))), raw, found.format))
        if streams and not found.format and not streams[0].rows:
            self._take_nothing(streams[0])
        if opened := [stream for stream in streams if stream.source is not None]:
            return self._outcomes(found, opened, passed)
        reason = _nothing_taken(found, raw, first, passed, pending.options.table)
        return [IgnoredFile(self.label, reason, recognised=True)]

    def _open(self, stream: _Stream) -> int:
        pending, path = self.pending, self.file.path
        layout = replace(stream.layout, constants=constants_of(stream.layout, path, pending.options, pending.log))
        name = path.name.encode(errors="replace").decode()  # a name need not be valid Unicode
        sheet = self.raw.sheet if self.raw.has_siblings else ""
        source = Source(self.label, name, self.sha256, layout.table.name, path, self.file.synthetic, sheet=sheet)
        pending.sources.append(layout.describe(source))
        stream.layout, stream.source = layout, len(pending.sources) - 1
        return stream.source

    def _add(self, stream: _Stream, block: RawBlock, style: FileStyle) -> None:
        source = self._open(stream) if stream.source is None else stream.source
        layout = stream.layout
        rows = self.pending.mapping.apply(layout.table, extract_rows(block, layout, self.raw.titles, source, style))
        if layout.hours_across or self.format:
            filled = without_empty_figures(rows, layout)
            rows, stream.empty_cells = filled, stream.empty_cells + len(rows) - len(filled)
        self.pending.sources[source].issues.update(issues_in(block, layout, style))
        if retired := retired_lines(block, layout):
            snapshots = layout.extract.shape is Shape.SNAPSHOTS
            rows = reshaping.with_retired_ended(rows, retired, snapshots, self.label, self.pending.log)
        if layout.extract.convert:
            rows = layout.extract.convert(rows)
        if row_filter := self.pending.options.row_filter:
            rows = row_filter.kept_rows(self.file.path, layout.extract, rows)
        if self.format and not len(rows):
            return
        if layout.extract.shape is Shape.SAME:
            self._set_aside(stream, rows)
        elif len(rows):
            stream.held.append(rows)
            limits.check_held(sum(part.nbytes for part in stream.held))
            limits.check_rows_together(sum(map(len, stream.held)), self.size)

    def _set_aside(self, stream: _Stream, rows: pa.Table) -> None:
        stream.rows += len(rows)
        if stream.layout.table is MAPPING:
            self.pending.directory.add("agent", zip(rows["from"].to_pylist(), rows["to"].to_pylist(), strict=True))
        else:
            stream.months.update(self.pending.rows.add(stream.layout.table, rows))
            try:
                limits.check_rows_together(max(stream.months.values(), default=0), self.size)
                limits.check_rows(stream.rows, self.size)
            except UnreadableFile as error:  # the load ends here, as checking so many rows would only delay the refusal
                raise InputError(f"{self.label}: {error}", NOTHING_LOADED) from error

    def _release(self, stream: _Stream) -> None:
        if not stream.held or stream.source is None:
            return
        layout, rows, sources = stream.layout, pa.concat_tables(stream.held), self.pending.sources
        stream.held.clear()
        if layout.extract.shape is Shape.SNAPSHOTS:
            sources[stream.source] = replace(sources[stream.source], seen=reshaping.snapshot_span(rows))
            rows = reshaping.as_periods(layout.table, rows)
            self.pending.log.note(self.label, "A plant that was not stored takes these values from its first day.")
        elif layout.value_column:
            if layout.table.name == "demand" and not layout.extract.may_be_unfinished:  # those are left out later
                reshaping.warn_of_unfinished_days(rows, self.label, self.pending.log)
            reshape = reshaping.summed if layout.extract.shape is Shape.PARTS else reshaping.by_month
            rows = reshape(layout.table, layout.value_column.name, rows, self.label, self.pending.log)
        self._set_aside(stream, rows)

    def _take_nothing(self, stream: _Stream) -> None:
        table = stream.layout.table
        if stream.source is None:
            self._open(stream)
        if table.period_column:
            self.pending.log.warnings.add(self.label, f"it has no rows, so it changes nothing in {table.name}.")
        else:
            self.pending.rows.add(table, incoming_schema(table).empty_table())  # this empties the stored table

    def _outcomes(self, found: Recognised, streams: list[_Stream], passed: Counter[str]) -> list[Outcome]:
        log, month, kind = self.pending.log, self.pending.options.month, found.format.name if found.format else ""
        by_table: dict[str, list[_Stream]] = {}
        for stream in streams:
            self._release(stream)
            by_table.setdefault(stream.layout.table.name, []).append(stream)
            if month and stream.months.keys() - {month} and stream.layout.table.stored_by_month:
                log.warnings.add(self.label, f"it holds other months than --month {month}. All its rows were taken.")
            if stream.layout.extract.caveat:
                log.note(self.label, stream.layout.extract.caveat)
        if empty := sum(stream.empty_cells for stream in streams):
            log.note(self.label, f"Empty figures left out, as if their rows were absent: {empty:,}.")
        if passed:
            log.note(self.label, f"Rows ignored: {passed.total():,} ({_listed(passed)}).")
        used = set().union(*(stream.layout.used for stream in streams))
        unused = [quoted(header) for place, header in enumerate(self.raw.headers) if place not in used and header]
        if found.format and unused:
            log.note(self.label, f"Columns not stored: {', '.join(unused[:30])}.")
        notes = log.take_notes(self.label)
        return [
            TakenFile(
                self.label,
                table,
                sum(stream.rows for stream in own),
                sorted(set().union(*(stream.months for stream in own))),
                kind,
                notes if number == 0 else [],
            )
            for number, (table, own) in enumerate(by_table.items())
        ]


def _subjects(block: RawBlock, raw: RawTable, format_: Format) -> Counter[str]:
    """How many of the rows are about each subject. Blank rows are about none."""
    places = [place for header in format_.subject if (place := place_of_header(header, raw.headers)) is not None]
    if not places:
        return Counter()
    names = pc.binary_join_element_wise(*(as_text(block.columns[place]) for place in places), " by ").drop_null()
    return Counter({count["values"].strip(): count["counts"] for count in names.value_counts().to_pylist()})


def _listed(passed: Counter[str]) -> str:
    return listed(list(map(plain, sorted(passed))), SUBJECTS_SHOWN)


def _nothing_taken(
    found: Recognised, raw: RawTable, first: RawBlock | None, passed: Counter[str], asked: str | None
) -> str:
    """Why the file gave no rows. It suggests only the tables that would take some of its first rows."""
    layouts = layouts_of(found.format, found.format.extracts, raw.headers) if found.format else []
    tried = [layout.extract for layout in found.layouts]
    tables = [
        each.table.name for each in layouts if each.extract not in tried and first and selected(first, each).any()
    ]
    offers = [f"--table {name}" for name in dict.fromkeys(tables) if name in TABLES]
    held = f"it holds {_listed(passed) or 'no rows that we know'}"
    if found.named:
        return f"{held}, and no rows of {found.named.name}, after which it is named"
    if found.format and not found.layouts and offers and not asked:
        return f"it is a {found.format.name} that does not say what it measures. Give {' or '.join(offers)}"
    hint = f". To take it anyway, give {' or '.join(offers)}" if offers else ""
    return f"{held}, and no rows of {asked}{hint}" if asked else f"{held}, of which no input table takes a row{hint}"
