"""The most that a load takes. Twenty years of every table are about 110 million rows, or 4 GB of CSV."""

from python_assets.ingestion.findings import UnreadableFile

MIB, GIB = 1 << 20, 1 << 30

FILE_BYTES = 64 * GIB  # also once unpacked
JSON_BYTES = GIB  # JSON and workbooks are read whole
WORKBOOK_BYTES = 512 * MIB
WORKBOOK_UNPACKED_BYTES = 4 * GIB
SHEET_CELLS = 50_000_000  # the rectangle around a sheet's filled cells
LINE_BYTES = MIB
COLUMNS = 16_384
CELLS_PER_BYTE = 2  # of CSV or JSON; a cell that is written, even an empty one, takes a byte
UNWRITTEN_FREELY_CELLS = 5_000_000  # below this, the ratio does not matter
BLOCK_TEXT_BYTES = 512 * MIB  # in one block of a Parquet file's rows
FILE_ROWS = 1_000_000_000
MONTH_ROWS = 25_000_000  # of one table; a real month has 400,000 rows of generation in each version
PACKING_RATIO = 200  # real data packs 5 to 30 times
PACKED_FREELY_BYTES = 64 * MIB  # below this, the ratio does not matter

SPLIT = "Split it into smaller files."


def check_bytes(size: int, limit: int, what: str) -> None:
    if size > limit:
        raise UnreadableFile(f"{what} is over the limit of {limit // MIB:,} MiB. {SPLIT}")


def check_count(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise UnreadableFile(f"it has more than the limit of {limit:,} {things}. {SPLIT}")


def check_written(cells: int, size: int) -> None:
    """Every row takes memory for every column, so a small file of short rows under a vast header would fill it."""
    if cells > max(UNWRITTEN_FREELY_CELLS, CELLS_PER_BYTE * size):
        raise UnreadableFile("its rows lack most of its columns. Delete the empty rows and the unused columns.")


def check_unpacked(unpacked_bytes: int, packed_bytes: int, limit: int) -> None:
    check_bytes(unpacked_bytes, limit, "its unpacked size")
    if unpacked_bytes > max(PACKED_FREELY_BYTES, PACKING_RATIO * packed_bytes):
        raise UnreadableFile(
            f"it unpacks to more than the limit of {PACKING_RATIO} times its size, which real data does not. "
            "Unpack it yourself if you trust it."
        )
