"""Writes the sample as a folder of CSV files that says it is synthetic."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as pa_csv

from data_contracts import TABLES
from python_assets.errors import InputError
from python_assets.months import describe_months
from python_assets.progress import Progress, no_progress
from python_assets.sample.market import DEFAULT_PLANTS, DEFAULT_SEED, SAMPLE_TABLES, Sample
from python_assets.synthetic import SYNTHETIC_MARKER, refuse_other_data
from python_assets.workspace.files import atomic_path

MARKER_TEXT = """\
The data in this folder is SYNTHETIC. No plant, agent, price or quantity in it is real.

It was made by `cxc sample` for {months}, with {plants} plants and seed {seed}.
An invented fleet with about Colombia's mix is dispatched in merit order against an invented demand. Price levels
and dry spells loosely follow Colombia's history. The same months, plants and seed give the same files.

Use it to try or test the software, never to draw conclusions about the market.
Keep this file beside the data: it is how `cxc load` knows that the data is synthetic.
"""


def write_sample(
    months: Sequence[str],
    out: Path,
    *,
    plants: int = DEFAULT_PLANTS,
    seed: int = DEFAULT_SEED,
    on_month: Progress = no_progress,
) -> list[Path]:
    """Writes TABLE.csv for each input table that has rows, and the marker. Returns the tables' paths.

    `on_month` is called as each month is finished. An earlier sample is replaced only after the last month.
    """
    sample = Sample.checked(months, plants, seed)
    paths = {name: out / f"{name}.csv" for name in SAMPLE_TABLES}
    try:
        refuse_other_data(out)
        with ExitStack() as stack:
            partials = {name: stack.enter_context(atomic_path(path)) for name, path in paths.items()}
            filled = write_tables(sample, partials, on_month)
            # The marker is written before the tables are renamed into place, so they are never without it.
            text = MARKER_TEXT.format(months=describe_months(sample.months), plants=plants, seed=seed)
            (out / SYNTHETIC_MARKER).write_text(text, encoding="utf-8")
        for name in paths.keys() - filled:
            paths.pop(name).unlink()
    except OSError as error:
        raise InputError(f"Cannot write the sample to {out}: {error.strerror or error}.") from error
    return list(paths.values())


def write_tables(sample: Sample, paths: dict[str, Path], on_month: Progress) -> set[str]:
    """Returns the tables that have rows."""
    filled = set()
    options = pa_csv.WriteOptions(include_header=False, quoting_style="none", batch_size=16_384)
    headers = {name: [column.name for column in TABLES[name].fields] for name in paths}
    with ExitStack() as stack:
        files = {name: stack.enter_context(path.open("wb")) for name, path in paths.items()}
        for name, file in files.items():
            file.write(f"{','.join(headers[name])}\n".encode())
        for name, batch in sample.batches(on_month):
            columns = {header: plainly_written(batch[header]) for header in headers[name]}
            pa_csv.write_csv(pa.table(columns), files[name], options)
            if batch.num_rows:
                filled.add(name)
    return filled


def plainly_written(column: pa.ChunkedArray) -> pa.ChunkedArray:
    """Arrow would write large numbers with an exponent, and times with microseconds."""
    if pa.types.is_timestamp(column.type):
        return column.cast(pa.timestamp("s"))
    if pa.types.is_floating(column.type) and pc.all(pc.equal(column, pc.floor(column))).as_py():
        return column.cast(pa.int64())
    return column
