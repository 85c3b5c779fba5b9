"""The limits of a load. Twenty years of every table are about 110 million rows, or 4 GB of CSV."""

from dataclasses import dataclass

from python_assets.ingestion.common.problems import UnreadableFile

MIB, GIB = 1 << 20, 1 << 30

FILE_BYTES = 64 * GIB  # also once unpacked
JSON_BYTES = GIB  # JSON and workbooks are read whole
WORKBOOK_BYTES = 512 * MIB
WORKBOOK_UNPACKED_BYTES = 4 * GIB
SHEETS = 1_000
LINE_BYTES = MIB
COLUMNS = 16_384
CELLS_PER_BYTE = 2  # in CSV or JSON, where even an empty cell takes a byte for its separator
UNWRITTEN_FREELY_CELLS = 5_000_000  # below this, the ratio does not matter
FILE_ROWS = 1_000_000_000
MONTH_ROWS = 25_000_000  # of one table; a real month has 400,000 rows of generation in each version
MONTHS = 1_200  # of one table, in one load; each is checked and stored on its own
PERIOD_ROWS = 500_000  # of a table of periods, such as plants, whose rows are checked one by one
HELD_BYTES = 2 * GIB  # of typed rows in memory at once: a table's month, or a file's rows that must be added up
# Rows take far more memory and time than their packed bytes suggest, so a small file may give only so many.
ROWS_FREELY, ROWS_PER_BYTE = 10_000_000, 20
ROWS_TOGETHER_FREELY, ROWS_TOGETHER_PER_BYTE = 3_000_000, 2  # those of one month, or those that must be added up
UNREADABLE_VALUES = 10_000  # distinct ones in a column; beyond these, the rest of the file is not worth reading
PACKING_RATIO = 200  # real data packs 5 to 30 times
PACKED_FREELY_BYTES = 64 * MIB  # below this, the ratio does not matter
DECODED_FREELY_BYTES = GIB  # likewise for decoded cells, but higher, as Parquet packs constants very tightly

READER_BYTES, MOST_READER_BYTES = GIB, 8 * GIB
READER_BYTES_PER_BYTE = 50
READER_SECONDS, READER_SECONDS_PER_MIB = 5.0, 8.0

SPLIT = "Split it into smaller files."
SHRINK = "Delete stray cells far from the table, or split it, or save it as CSV."


@dataclass(frozen=True)
class Allowance:
    """What reading one file may take. Time is the processor's, so that a busy machine gets no file refused."""

    memory_bytes: int
    cpu_seconds: float

    @classmethod
    def for_file(cls, size: int) -> "Allowance":
        memory_bytes = min(READER_BYTES + READER_BYTES_PER_BYTE * size, MOST_READER_BYTES)
        return cls(memory_bytes, READER_SECONDS + READER_SECONDS_PER_MIB * size / MIB)

    def check(self, cpu_seconds: float, memory_bytes: int = 0) -> None:
        if memory_bytes > self.memory_bytes:
            limit = f"{self.memory_bytes // MIB:,} MiB of memory"
        elif cpu_seconds > self.cpu_seconds:
            limit = f"{self.cpu_seconds:,.0f} seconds"
        else:
            return
        raise UnreadableFile(f"reading it takes more than the limit for its size, {limit}. {SHRINK}")


def check_bytes(size: int, limit: int, what: str) -> None:
    if size > limit:
        raise UnreadableFile(f"{what} is over the limit of {limit // MIB:,} MiB. {SPLIT}")


def check_count(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise UnreadableFile(f"it has more than the limit of {limit:,} {things}. {SPLIT}")


def check_held(size: int) -> None:
    check_bytes(size, HELD_BYTES, "the size of the rows that must be in memory together")


def check_rows(count: int, size: int) -> None:
    check_count(count, ROWS_FREELY + ROWS_PER_BYTE * size, "rows for a file of its size")


def check_rows_together(count: int, size: int) -> None:
    limit = ROWS_TOGETHER_FREELY + ROWS_TOGETHER_PER_BYTE * size
    check_count(count, limit, "rows in one month or one sum, for a file of its size")


def check_written(cells: int, size: int) -> None:
    """Refuses many short rows under a very wide header, as each row takes memory for every column."""
    if cells > max(UNWRITTEN_FREELY_CELLS, CELLS_PER_BYTE * size):
        raise UnreadableFile("its rows lack most of its columns. Delete the empty rows and the unused columns.")


def check_unpacked(unpacked_bytes: int, packed_bytes: int, limit: int) -> None:
    check_bytes(unpacked_bytes, limit, "its unpacked size")
    _check_ratio(unpacked_bytes, packed_bytes, PACKED_FREELY_BYTES, "If you trust it, load it as plain CSV.")


def check_decoded(decoded_bytes: int, file_bytes: int) -> None:
    _check_ratio(decoded_bytes, file_bytes, DECODED_FREELY_BYTES, SHRINK)


def _check_ratio(unpacked_bytes: int, packed_bytes: int, free_bytes: int, remedy: str) -> None:
    if unpacked_bytes > max(free_bytes, PACKING_RATIO * packed_bytes):
        raise UnreadableFile(
            f"it unpacks to more than the limit of {PACKING_RATIO} times its size, which real data does not. {remedy}"
        )
