"""Studies as a user meets them: from files, in the workspace, and in Dagster."""

import json
import re
import sys
from decimal import Decimal

import dagster as dg
import pytest
import xlsxwriter

from orchestration.assets.studies import partitions_name, report_new_studies, studies_sensor, study_assets, study_key
from orchestration.cli.output import print_table
from orchestration.instance import open_instance
from orchestration.names import UNPREFIXED
from orchestration.resources import WorkspaceResource
from python_assets.studies.catalogue import kind_names
from python_assets.studies.revisions import read_record
from python_assets.workspace import Workspace
from python_assets.workspace.objects import ORIGINAL
from tests.support.browser import browser_page
from tests.support.servers import serving_ui, wait_for

KIND = "small-plant-enficc"
ROWS = "plant,capacity_mw,availability\nA,10,0.5\n"
QUICKLY = {"hydro-enficc": ("--last-year", 2001)}


@pytest.fixture
def workspace(tmp_path):
    return Workspace.open(tmp_path / "workspace")


@pytest.fixture
def plants(tmp_path):
    path = tmp_path / "My Plants.csv"
    path.write_text(ROWS)
    return path


def materialise(instance, workspace, kind, name, **config):
    (asset,) = (asset for asset in study_assets() if asset.key == study_key(kind))
    return dg.materialize(
        [asset],
        instance=instance,
        partition_key=name,
        resources={"workspace": WorkspaceResource(root=str(workspace.root))},
        run_config={"ops": {asset.op.name: {"config": config}}},
        raise_on_error=False,
    )


@pytest.mark.parametrize("kind", kind_names())
@pytest.mark.slow
def test_each_example_solves_and_dagster_gets_the_same_result(cxc, tmp_path, workspace, kind):
    folder = tmp_path / "example"
    assert cxc("sample", "--study", kind, "--out", folder).status == 0
    solved = cxc(
        "solve", kind, folder, *QUICKLY.get(kind, ()), "--name", "first", "--out", folder / "out", "--json"
    ).json
    assert solved["status"] in ("exact", "optimal")
    assert solved["synthetic"]
    assert cxc("studies", kind, "first", "--json").json == solved
    assert cxc("solve", kind, "--help").status == 0

    with dg.DagsterInstance.ephemeral() as instance:
        assert (report_new_studies(instance, workspace), report_new_studies(instance, workspace)) == (1, 0)
        assert instance.get_materialized_partitions(study_key(kind)) == {"first"}
        assert materialise(instance, workspace, kind, "first").success
        assert report_new_studies(instance, workspace) == 0
    assert read_record(workspace, kind, "first").revision == 1


def test_dagster_solves_a_new_study_and_explains_a_failure(workspace, plants):
    with dg.DagsterInstance.ephemeral() as instance:
        instance.add_dynamic_partitions(partitions_name(KIND), ["new"])
        failed = materialise(instance, workspace, KIND, "new")
        assert "needs rows of small_plants" in failed.get_step_failure_events()[0].event_specific_data.error.message
        assert materialise(instance, workspace, KIND, "new", paths=[str(plants)]).success
    assert read_record(workspace, KIND, "new").figures["enficc_kwh_day"] == 120_000


def test_the_sensor_shows_a_study_solved_meanwhile(cxc, workspace, plants):
    cxc("solve", KIND, plants)
    with dg.DagsterInstance.ephemeral() as instance:
        resources = {"workspace": WorkspaceResource(root=str(workspace.root))}
        studies_sensor(UNPREFIXED).evaluate_tick(dg.build_sensor_context(instance=instance, resources=resources))
        assert instance.get_dynamic_partitions(partitions_name(KIND)) == ["my-plants"]


@pytest.mark.browser
def test_the_ui_shows_a_study_and_materialises_it_again(cxc, workspace, plants):
    cxc("solve", KIND, plants)
    with serving_ui(workspace) as address, browser_page() as page, open_instance(workspace) as instance:
        wait_for(lambda: instance.get_materialized_partitions(study_key(KIND)), "the sensor to show the study")
        page.goto(f"{address}/assets/studies/small_plant_enficc?view=partitions&partition=my-plants")
        page.get_by_text("enficc_kwh_day").first.wait_for()
        page.get_by_role("button", name=re.compile("Materialize")).first.click()
        page.get_by_role("dialog").last.get_by_role("button", name=re.compile("Launch")).click()
        (run,) = wait_for(lambda: [run for run in instance.get_runs() if run.is_finished], "the run")
        assert run.is_success


def test_revisions_keep_their_inputs_and_results(cxc, workspace, plants):
    assert [cxc("solve", KIND, plants, "--json").json["revision"] for _ in range(2)] == [1, 1]
    plants.write_text(ROWS.replace("0.5", "0.25"))
    assert cxc("solve", KIND, plants, "--json").json["revision"] == 2
    plants.unlink()
    assert cxc("solve", KIND, "--name", "my-plants", "--again", "--json").json["enficc_kwh_day"] == 60_000
    first = cxc("studies", KIND, "my-plants", "--revision", 1, "--json").json
    assert (first["enficc_kwh_day"], first["synthetic"]) == (120_000, False)
    assert workspace.objects.path(first["files"][0]["sha256"], ORIGINAL).read_text() == ROWS

    workspace.objects.path(read_record(workspace, KIND, "my-plants").tables["enficc"]).write_bytes(b"altered")
    assert "damaged" in cxc("studies", KIND, "my-plants").err


def test_flags_override_the_file_of_parameters(cxc, tmp_path):
    cxc("sample", "--study", "menu", "--out", tmp_path / "menu")
    assert cxc("solve", "menu", tmp_path / "menu", "--new-price", 945, "--json").json["charge_usd_mwh"] == 18.2
    (tmp_path / "menu" / "parameters.toml").write_text("chrage = 1")
    assert "Did you mean charge?" in cxc("solve", "menu", tmp_path / "menu").err


@pytest.mark.parametrize("name", ["../up", "Capitals", "nul", "", "a" * 65])
def test_a_name_must_be_a_plain_folder_name(cxc, workspace, plants, name):
    finished = cxc("solve", KIND, plants, "--name", name)
    assert (finished.status, "cannot name a study" in finished.err, workspace.exists) == (2, True, False)


@pytest.mark.parametrize(
    ("second", "message"), [(ROWS.replace("0.5", "35"), 'row 2, column "availability"'), (ROWS, "has A already")]
)
def test_bad_rows_are_placed_and_nothing_is_stored(cxc, tmp_path, workspace, plants, second, message):
    (tmp_path / "second.csv").write_text(second)
    finished = cxc("solve", KIND, plants, tmp_path / "second.csv")
    assert (finished.status, message in finished.err, workspace.exists) == (2, True, False)


def test_a_guessed_encoding_is_said_and_can_be_given(cxc, plants):
    plants.write_bytes(ROWS.replace("A,", "PEÑA,").encode("cp850"))
    assert "Read as Windows-1252; if accents look wrong, give --encoding" in cxc("solve", KIND, plants).err
    given = cxc("solve", KIND, plants, "--encoding", "cp850")
    assert ("PEÑA" in given.out, "Windows-1252" in given.err) == (True, False)


def test_the_flag_that_a_refusal_asks_for_is_taken(cxc, plants):
    plants.write_text("plant;capacity_mw;availability\nA;1,500;1\n")
    assert "Give --decimal point or --decimal comma" in cxc("solve", KIND, plants).err
    finished = cxc("solve", KIND, plants, "--decimal", "comma", "--json")
    assert json.loads(finished.out)["tables"]["enficc"][0]["enficc_kwh_day"] == 1_500 * 24


def test_results_replace_only_earlier_results(cxc, tmp_path, plants):
    out = tmp_path / "out"
    cxc("sample", "--study", "parameter-audit", "--out", tmp_path / "audit")
    cxc("solve", "parameter-audit", tmp_path / "audit", "--out", out)
    assert (out / "load" / "oef_assignments.csv").exists()
    (out / "enficc.csv").write_text("mine")
    assert cxc("solve", KIND, plants, "--out", out).status == 2
    (out / "enficc.csv").rename(out / "mine.csv")
    assert cxc("solve", KIND, plants, "--out", out).status == 0
    assert sorted(path.name for path in out.rglob("*.*")) == ["enficc.csv", "mine.csv", "study.json"]
    assert json.loads((out / "study.json").read_text())["standing"] == "stated"


def test_results_beside_the_inputs_are_not_read_as_inputs(cxc, tmp_path):
    folder = tmp_path / "audit"
    cxc("sample", "--study", "parameter-audit", "--out", folder)
    (folder / "remarks.pdf").write_text("x")
    first, second = (cxc("solve", "parameter-audit", folder, "--out", folder, "--json") for _ in range(2))
    assert first.json == second.json
    assert second.err.count("Ignored") == 1


def test_one_workbook_may_hold_every_table(cxc, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "Parque Eólico.xlsx") as book:
        plants, energy = book.add_worksheet("Plantas"), book.add_worksheet("monthly_energy")
        plants.write_row(0, 0, ["Planta", "Tecnología", "CEN", "IHF", "measured"])
        plants.write_row(1, 0, ["w1", "Eólica", 10, 0.1, "Sí"])
        energy.write_row(0, 0, ["Planta", "Mes", "kWh"])
        for month in range(1, 13):
            energy.write_row(month, 0, ["W1", f"2020-{month:02d}", 31_000])
    answer = cxc("solve", "renewable-enficc", tmp_path / "Parque Eólico.xlsx", "--json").json
    assert (answer["name"], answer["enficc_kwh_day"]) == ("parque-eolico", 1000)
    (tmp_path / "cut.xlsx").write_bytes(b"PK\x03\x04")
    assert cxc("solve", KIND, tmp_path / "cut.xlsx").status == 2


def test_an_example_never_overwrites_real_files(cxc, plants):
    assert cxc("sample", "--study", KIND, "--out", plants.parent).status == 2
    assert {path: path.read_text() for path in plants.parent.iterdir()} == {plants: ROWS}


def test_plots_work_offline_and_keep_names_as_text(cxc, tmp_path):
    folder = tmp_path / "hydro"
    cxc("sample", "--study", "hydro-enficc", "--out", folder)
    plants = folder / "hydro_plants.csv"
    plants.write_text(plants.read_text().replace("CADENA", "<B>X</B>"))
    assert cxc("solve", "hydro-enficc", folder, "--last-year", 2000, "--out", tmp_path / "out").status == 0
    page = (tmp_path / "out" / "plots.html").read_text(encoding="utf-8")
    assert "&lt;B&gt;X" in page
    assert "<B>X" not in page
    assert "<script src=" not in page


@pytest.mark.parametrize(
    ("day", "warning"),
    [
        ("2022-11-30", None),
        (
            "2017-12-31",
            "Warning: This study is set in 2017 (assigned_on), outside its rule's years: from 2018 to 2022.",
        ),
        ("2023-01-01", "Warning: This study is set in 2023"),
        ("3000-01-01", "Warning: --assigned-on is 3000-01-01, and the year 3000 can hardly be meant."),
    ],
)
def test_a_study_gives_its_years_and_warns_outside_them(cxc, tmp_path, day, warning):
    cxc("sample", "--study", "sealed-bid-auction", "--out", tmp_path / "bids")
    cxc("solve", "sealed-bid-auction", tmp_path / "bids", "--assigned-on", day, "--year", 2027)
    said = cxc("studies", "sealed-bid-auction", "bids").err
    assert "In force from 2018 to 2022. CREG 101 024 of 2022, whose text we lack, now governs." in said
    assert warning in said if warning else "Warning" not in said


def test_bids_a_hundredth_of_a_second_apart_are_told_apart(cxc, tmp_path):
    cxc("sample", "--study", "sealed-bid-auction", "--out", tmp_path / "bids")
    for late, early in ("AB", "BA"):
        (tmp_path / "bids" / "offers.csv").write_text(
            "offer,plant,agent,category,kwh_day,price_usd_mwh,submitted_at\nE,E,E,existing,99000000,,\n"
            f"{late},{late},X,new,1000000,15,2019-02-28 09:00:00.02\n"
            f"{early},{early},Y,new,1000000,15,2019-02-28 09:00:00.01\n"
        )
        awards = cxc("solve", "sealed-bid-auction", tmp_path / "bids", "--json").json["tables"]["awards"]
        assert {row["offer"] for row in awards if row["assigned_kwh_day"]} == {"E", early}


def test_a_year_of_3000_in_a_file_is_placed(cxc, tmp_path):
    (tmp_path / "units.csv").write_text(
        "plant,technology,capacity_mw,online_on\nA,gas,1,2025-01-01\nB,gas,1,3000-01-01\n"
    )
    assert (
        "units.csv, row 3: units.online_on is 3000-01-01"
        in cxc("solve", "ihf", tmp_path / "units.csv", "--on", "2025-02-01").err
    )


def test_years_in_an_example_are_whole(cxc, tmp_path):
    cxc("sample", "--study", "gpps-auction", "--out", tmp_path / "gpps")
    assert (tmp_path / "gpps" / "years.csv").read_text().splitlines()[1].startswith("2028,6000000,")


def test_help_says_how_rivers_are_joined_and_what_period_is_meant(cxc):
    assert "joined by +" in " ".join(cxc("solve", "hydro-enficc", "--help").out.split())
    assert "the total for those days, not a day's" in " ".join(cxc("solve", "thermal-enficc", "--help").out.split())


@pytest.mark.parametrize(
    ("terminal", "line"),
    [(True, "2028 1,234,567 -10,000.25 98,765.40 12345"), (False, "2028 1234567 -10000.25 98765.40 12345")],
)
def test_only_a_terminal_gets_thousands_separators(capsys, monkeypatch, terminal, line):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: terminal)
    print_table(["year", "kwh", "float", "cop", "code"], [[2028, 1_234_567, -10_000.25, Decimal("98765.40"), "12345"]])
    assert capsys.readouterr().out.splitlines()[1].split() == line.split()
