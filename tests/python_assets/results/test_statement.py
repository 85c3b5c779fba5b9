import csv

import openpyxl
import pytest

from tests.support.revised import MONTH, revised_workspace


@pytest.fixture
def export(cxc, tmp_path, tmp_path_factory):
    revised_workspace(tmp_path_factory)
    return lambda *arguments: cxc("export", MONTH, "--out", tmp_path / "out", *arguments)


def test_a_statement_has_the_agents_own_amounts_as_numbers(export, tmp_path):
    assert export("--format", "xlsx", "--agent", "brisa").status == 0
    book = openpyxl.load_workbook(tmp_path / "out/statement_BRISA.xlsx")
    amounts = {row[1].value: row[2] for row in book["statement"].iter_rows() if row[0].value == MONTH}
    # GAS earns 288,000 on 30 days, HYDRO 576,000 on 31, and GAS collects a third of both.
    assert {concept: cell.value for concept, cell in amounts.items()} == {
        "remuneration": 8_640_000,
        "collection": -8_832_000,
        "net": -192_000,
    }
    assert {cell.number_format for cell in amounts.values()} == {"#,##0.00"}
    assert next(column[1] for column in book["rrid"].iter_cols() if column[0].value == "date").is_date
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not {"ANDES", "HYDRO"} & {cell.value for cell in cells}
    assert "GAS" in [cell.value for row in book["oef_monthly"].iter_rows() for cell in row]


def test_an_agents_name_stays_text_in_cells_and_in_the_files_name(export, tmp_path):
    assert export("--format", "xlsx", "--agent", "{=1+1}").status == 0
    (path,) = (tmp_path / "out").iterdir()
    assert path.name == "statement__7B_3D1_2B1_7D.xlsx"
    cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if "=1+1" in str(cell.value)} == {"s"}


def test_as_csv_each_table_has_only_the_agents_rows(export, tmp_path):
    assert export("--agent", "ANDES", "--table", "rrid").status == 0
    with (tmp_path / "out/rrid.csv").open() as file:
        assert [row["plant"] for row in csv.DictReader(file)] == ["HYDRO"] * 31


def test_an_unknown_agent_or_a_table_without_agents_is_refused(export, tmp_path):
    assert "Choose from: ANDES, BRISA" in export("--agent", "ANDE").err
    assert export("--agent", "ANDES", "--table", "pe").status == 2
    assert not (tmp_path / "out").exists()
