import shlex
from datetime import date

import openpyxl
import pytest

from data_contracts import TABLES

pytestmark = pytest.mark.usefixtures("direct_checks")


def test_a_filled_template_loads_and_its_empty_sheets_change_nothing(desk, cxc):
    desk.load({"oef_sales.csv": "plant,valid_from,valid_to,kwh_day\nA,2024-12-01,2024-12-31,5\n"})
    assert cxc("template").status == 0
    book = openpyxl.load_workbook("inputs.xlsx")
    sheet = book["plants"]
    assert [cell.value for cell in sheet[1]] == TABLES["plants"].column_names
    assert all(cell.comment for cell in sheet[1])
    assert sheet.column_dimensions["A"].number_format == "@"
    assert '"central,non_central"' in [rule.formula1 for rule in sheet.data_validations.dataValidation]
    assert "spot_prices" not in book.sheetnames
    sheet.append(["5E69", date(2024, 12, 1), None, "Peña", "GENG", "hydro", "central", 4900])
    book.save("inputs.xlsx")

    assert cxc("load", "inputs.xlsx", "--json").json["changed"] == {"plants": ["all"]}
    assert desk.stored("plants", "plant", "source_file", "source_line") == [("5E69", "inputs.xlsx [plants]", 2)]
    assert desk.stored("oef_sales", "kwh_day") == [5]


def test_any_table_has_a_template_and_typing_is_never_overwritten(desk, cxc):
    assert cxc("template", *(word for name in TABLES for word in ("--table", name))).status == 0
    refused = cxc("template")
    assert (refused.status, "--force" in refused.err) == (2, True)
    assert openpyxl.load_workbook("inputs.xlsx").sheetnames == ["Guide", *TABLES]


def test_the_next_command_quotes_a_name_with_a_space(desk, cxc):
    assert shlex.split(cxc("template", "--out", "mis datos.xlsx").out)[-3:] == ["cxc", "load", "mis datos.xlsx"]
