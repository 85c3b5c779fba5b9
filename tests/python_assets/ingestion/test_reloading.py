import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import date
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from data_contracts import TABLES
from data_contracts.arrow import stored_schema
from python_assets.errors import WorkspaceError
from python_assets.ingestion.load import load_paths
from python_assets.ingestion.options import LoadOptions
from python_assets.results.stored_inputs import input_rows
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load, record_load
from python_assets.workspace.objects import ORIGINAL
from tests.support.storing import store_tables

SALES = "plant,valid_from,valid_to,kwh_day\n"
FIRST = ("2024-11-30,1,1,", "2024-12-01,1,2,", "2024-12-01,2,3,", "2024-12-02,1,4,")


def demand(*rows):
    return {"demand.csv": "\n".join(["date,hour,kwh,version", *rows])}


@pytest.mark.parametrize(
    ("options", "values"), [({}, [1, 9, 4]), ({"merge": True}, [1, 9, 3, 4]), ({"whole_months": True}, [1, 9])]
)
def test_a_load_replaces_its_days_its_keys_or_its_months(desk, options, values):
    desk.load(demand(*FIRST))
    report = desk.load(demand("2024-12-01,1,9,"), **options)
    assert (report.number, report.changed) == (2, {"demand": ["2024-12"]})
    assert desk.stored("demand", "kwh") == values


def test_indices_and_published_figures_are_replaced_per_series(desk):
    indices, published = "series,month,value\n", "variable,date,key,value\n"
    desk.load(
        {
            "indices.csv": indices + "ipc,2024-11,1\nipc,2024-12,2\nus_ppi,2024-12,3",
            "published.csv": published + "pe,2024-12-01,,1\nrrid,2024-12-01,A,2\nrrid,2024-12-02,A,3",
        }
    )
    update = {"indices.csv": indices + "ipc,2024-12,9", "published.csv": published + "rrid,2024-12-01,B,9"}
    desk.load(update)
    assert (desk.stored("indices", "value"), desk.stored("published", "value")) == ([1, 9, 3], [1, 9, 3])
    desk.load(update, whole_months=True)
    assert (desk.stored("indices", "value"), desk.stored("published", "value")) == ([1, 9, 3], [1, 9])


def test_registry_tables_are_replaced_whole_and_a_bare_header_empties_them(desk):
    desk.load({"oef_sales.csv": SALES + "A,2024-12-01,2024-12-31,1"})
    desk.load({"oef_sales.csv": SALES + "B,2024-12-01,2024-12-31,1"})
    assert desk.stored("oef_sales", "plant") == ["B"]
    assert desk.load({"oef_sales.csv": SALES}).changed == {"oef_sales": ["all"]}
    assert desk.stored("oef_sales", "plant") == []


def test_a_bare_header_changes_nothing_in_a_dated_table(desk):
    desk.load(demand(*FIRST))
    report = desk.load(demand())
    assert (report.number, report.warnings) == (1, ["demand.csv: it has no rows, so it changes nothing in demand."])


def test_merging_declarations_replaces_those_of_a_plant_and_fuel(desk):
    header = "month,plant,fuel,supply_cop_mbtu,energy_kwh\n"
    desk.load({"fuel_declarations.csv": header + "2024-12,A,CARB,1,1\n2024-12,A,CARB,2,1\n2024-12,B,CARB,3,1"})
    desk.load({"fuel_declarations.csv": header + "2024-12,A,CARB,9,1"}, merge=True)
    assert desk.stored("fuel_declarations", "supply_cop_mbtu") == [9, 3]


def test_a_version_replaces_itself_and_unversioned_rows(desk):
    desk.load(demand("2024-12-01,1,1,", "2024-12-02,1,2,"))
    desk.load(demand("2024-12-01,1,3,TX3", "2024-12-01,1,4,TXF", "2024-12-01,2,5,TXF"))
    desk.load(demand("2024-12-01,1,6,TXF"))
    assert desk.stored("demand", "kwh", "version") == [(3, "TX3"), (6, "TXF"), (2, None)]
    assert desk.pieces("demand")["2024-12"].versions == ["TXF", "TX3"]
    desk.load(demand("2024-12-01,2,7,"))
    assert desk.stored("demand", "kwh", "version") == [(7, None), (2, None)]


def test_whole_months_spares_other_versions(desk):
    desk.load(demand("2024-12-02,1,1,TX1", "2024-12-02,1,2,TX2", "2024-12-03,1,3,"))
    desk.load(demand("2024-12-01,1,4,TX2"), whole_months=True)
    assert desk.stored("demand", "kwh") == [4, 1]


def test_merging_a_new_version_of_a_day_warns(desk):
    desk.load(demand("2024-12-01,1,1,TX1", "2024-12-01,2,2,TX1"))
    (warning,) = desk.load(demand("2024-12-01,1,3,TX2"), merge=True).warnings
    assert "TX2 is a new version of date 2024-12-01" in warning


def test_the_same_values_in_another_order_record_no_load(desk):
    desk.load(demand(*FIRST))
    before = latest_load(desk.workspace)
    report = desk.load(demand(*reversed(FIRST)))
    assert (report.number, report.changed, report.unchanged) == (1, {}, {"demand": ["2024-11", "2024-12"]})
    assert latest_load(desk.workspace) == before


def test_pieces_are_sorted_and_point_at_the_kept_file(desk):
    desk.load(demand(*reversed(FIRST)))
    assert desk.stored("demand", "kwh", "source_line") == [(1, 5), (2, 4), (3, 3), (4, 2)]
    (sha256,) = set(desk.stored("demand", "source_sha256"))
    assert desk.workspace.objects.path(sha256, ORIGINAL).read_bytes() == Path("demand.csv").read_bytes()
    path = desk.workspace.objects.path(desk.pieces("demand")["2024-12"].sha256)
    assert pq.read_schema(path) == stored_schema(TABLES["demand"])


@pytest.mark.parametrize("harm", [Path.unlink, lambda path: path.write_text("x")])
def test_loading_again_mends_a_piece(desk, harm):
    desk.load(demand(*FIRST))
    harm(desk.workspace.objects.path(desk.pieces("demand")["2024-12"].sha256))
    assert "without --merge" in desk.refusal(demand("2024-12-01,1,9,"), merge=True)[0]
    report = desk.load(demand(*FIRST))
    assert report.number == 1
    assert "has mended it" in report.warnings[0]
    assert desk.stored("demand", "kwh") == [1, 2, 3, 4]


def test_replacing_a_lost_piece_with_other_rows_says_so(desk):
    desk.load(demand(*FIRST))
    desk.workspace.objects.path(desk.pieces("demand")["2024-12"].sha256).unlink()
    assert "now holds only this load's rows" in desk.load(demand("2024-12-01,1,9,")).warnings[0]


def test_simultaneous_loads_lose_nothing(desk):
    names = desk.write({f"demand_{day}.csv": f"date,hour,kwh\n2024-12-0{day},1,{day}" for day in range(1, 5)})
    with ThreadPoolExecutor(4) as pool:
        assert sorted(report.number for report in pool.map(desk.load_paths, names)) == [1, 2, 3, 4]
    assert desk.stored("demand", "kwh") == [1, 2, 3, 4]


def test_a_workspace_that_cannot_be_made_is_named(desk):
    (name,) = desk.write(demand(*FIRST))
    with pytest.raises(WorkspaceError, match="cannot be written"):
        load_paths(Workspace.open(Path(name) / "below a file"), [Path(name)], LoadOptions())


def test_tables_in_memory_are_stored_unchecked(desk):
    rows = pa.table({"date": [date(2024, 12, 2), date(2024, 11, 1), date(2024, 12, 1)], "hour": [1, 1, 1]})
    report = store_tables(desk.workspace, {"demand": rows.append_column("kwh", [[3.0, 1.0, 2.0]])})
    assert report.changed == {"demand": ["2024-11", "2024-12"]}
    assert desk.stored("demand", "kwh", "source_line") == [(1, 2), (2, 3), (3, 1)]
    assert desk.pieces("demand")["2024-12"].expectations_run == 0


@pytest.mark.parametrize(("module", "heavy"), [("load", "great_expectations"), ("options", "pyarrow")])
def test_heavy_libraries_are_imported_late(module, heavy):
    code = f"import sys, python_assets.ingestion.{module}; print({heavy!r} in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_a_load_says_which_stored_rows_it_removes(desk):
    header = "date,plant,kwh\n"
    desk.load({"ndc_spot_sales.csv": header + "2024-12-01,A,1\n2024-12-01,B,2\n2024-12-01,C,3\n2024-12-02,D,4"})
    assert desk.load({"ndc_spot_sales.csv": header + "2024-12-01,A,9"}, merge=True).warnings == []
    (warning,) = desk.load({"ndc_spot_sales.csv": header + "2024-12-01,A,8"}).warnings
    assert warning.startswith("ndc_spot_sales of 2024-12 lost 2 of its stored rows (B, C)")
    assert "--merge" in warning
    assert desk.load({"ndc_spot_sales.csv": header + "2024-12-01,A,7"}).warnings == []

    desk.load({"oef_sales.csv": SALES + "A,2024-12-01,2024-12-31,1"})
    (warning,) = desk.load({"oef_sales.csv": SALES}).warnings
    assert warning.startswith("oef_sales lost 1 of its stored rows (A)")


def test_a_table_of_periods_supplies_only_the_months_that_it_covers(desk):
    periods = (
        "A,2024-01-31,2024-02-01",
        "B,2024-03-01,2024-03-02",
        "C,2024-01-01,2024-01-01",
        "A,2024-06-15,2024-06-15",
    )
    desk.load({"oef_sales.csv": SALES + "".join(f"{period},1\n" for period in periods)})
    load = latest_load(desk.workspace)
    assert [month for month in range(1, 13) if load.supplies("oef_sales", f"2024-{month:02}")] == [1, 2, 3, 6]


def test_a_column_that_a_contract_has_gained_is_empty_in_the_rows_loaded_before(desk):
    desk.load({"oef_sales.csv": SALES + "A,2024-12-01,2024-12-31,1"})
    load, table = latest_load(desk.workspace), TABLES["oef_sales"]
    piece = load.pieces["oef_sales"]["all"]
    older = pq.read_table(desk.workspace.objects.path(piece.sha256)).drop_columns("price_usd_mwh")
    pieces = {"oef_sales": {"all": replace(piece, sha256=desk.workspace.objects.put_rows(older))}}
    record_load(desk.workspace, replace(load, number=2, pieces=pieces))

    assert input_rows(desk.workspace, table, ["2024-12"])["price_usd_mwh"].to_pylist() == [None]
    desk.load({"oef_sales.csv": SALES + "B,2024-12-01,2024-12-31,2"}, merge=True)
    assert desk.stored("oef_sales", "plant", "kwh_day", "price_usd_mwh") == [("A", 1, None), ("B", 2, None)]


def test_a_table_that_a_files_name_overrules_draws_a_warning(desk):
    (warning,) = desk.load(demand(*FIRST), table="exports").warnings
    assert warning.startswith("--table exports matched nothing")
