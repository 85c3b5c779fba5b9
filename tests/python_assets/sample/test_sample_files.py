"""The sample's folder holds the same data as memory does, says it is synthetic, and harms nothing."""

import pyarrow.csv as pa_csv
import pytest

from data_contracts import TABLES
from python_assets.errors import InputError
from python_assets.sample import write_sample
from python_assets.synthetic import SYNTHETIC_MARKER
from tests.support.storing import sample_tables

MONTHS = ["2024-11", "2024-12"]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_files_hold_the_tables_with_exactly_their_columns(tmp_path):
    finished = []
    paths = write_sample(MONTHS, tmp_path / "new", plants=8, on_month=finished.append)
    tables = sample_tables(MONTHS, plants=8)
    assert finished == MONTHS
    assert [path.name for path in paths] == [f"{name}.csv" for name in tables]
    for path in paths:
        expected = tables[path.stem].select([column.name for column in TABLES[path.stem].fields])
        options = pa_csv.ConvertOptions(column_types=expected.schema, strings_can_be_null=True)
        assert pa_csv.read_csv(path, convert_options=options).equals(expected), path.name
        assert b"e+" not in path.read_bytes()


def test_the_marker_says_how_the_data_was_made(tmp_path):
    write_sample(MONTHS, tmp_path, plants=8, seed=5)
    text = (tmp_path / SYNTHETIC_MARKER).read_text()
    assert "is SYNTHETIC" in text
    assert "2024-11..2024-12, with 8 plants and seed 5" in text


def test_a_sample_replaces_an_earlier_one(tmp_path):
    write_sample(["2010-01"], tmp_path / "reused", plants=9)
    write_sample(MONTHS, tmp_path / "reused", plants=8)
    write_sample(MONTHS, tmp_path / "fresh", plants=8)
    assert contents(tmp_path / "reused") == contents(tmp_path / "fresh")


def test_an_interrupted_sample_leaves_the_earlier_one(tmp_path):
    def interrupt(month):
        raise KeyboardInterrupt

    write_sample(["2010-01"], tmp_path, plants=8)
    before = contents(tmp_path)
    with pytest.raises(KeyboardInterrupt):
        write_sample(MONTHS, tmp_path, plants=8, on_month=interrupt)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", ["demand.csv", "plants.parquet", "Generacion.XLSX"])
def test_a_folder_of_other_data_is_left_alone(tmp_path, name):
    (tmp_path / name).write_bytes(b"real")
    with pytest.raises(InputError, match=f"not a sample, such as {name}"):
        write_sample(MONTHS, tmp_path, plants=8)
    assert contents(tmp_path) == {name: b"real"}


def test_a_file_is_not_a_folder_to_write_to(tmp_path):
    (tmp_path / "notes").write_text("")
    with pytest.raises(InputError, match="Cannot write the sample"):
        write_sample(MONTHS, tmp_path / "notes", plants=8)
