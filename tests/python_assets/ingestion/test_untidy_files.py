"""XM's own untidiness, and layouts that analysts keep. The files are model-made."""

import io
import json
from datetime import date

import numpy as np
import pandas as pd
import pytest

import python_assets.api
from python_assets.ingestion.common.precision import same_figure
from tests.support.reference import reference_path

pytestmark = pytest.mark.usefixtures("direct_checks")

SIMEM = "CodigoVariable,FechaHora,Version,Valor\n"
REGISTRY = (
    "Código SIC,Nombre Recurso,Tipo Despacho,Agente Representante,Tipo Generación,Fecha Operación,Estado Recurso\n"
)
HOURS = [f"Values_Hour{hour:02d}" for hour in range(1, 25)]
DAY = pd.Timestamp("2024-12-01")
PLANTS = pd.DataFrame(
    [
        [
            "Sistema",
            "AAA1",
            "ALFA",
            "HIDRAULICA",
            "DESPACHADO CENTRALMENTE",
            "",
            "GENG",
            "",
            "2001-02-03",
            "OPERACION",
            DAY,
        ]
    ],
    columns=[
        "Id",
        *(
            f"Values_{name}"
            for name in (
                "Code",
                "Name",
                "Type",
                "Disp",
                "RecType",
                "CompanyCode",
                "EnerSource",
                "OperStartdate",
                "State",
            )
        ),
        "Date",
    ],
)


def prices(**by_version):
    return SIMEM + "".join(f"PB_Nal,2024-08-01 00:00:00,{name},{value}\n" for name, value in by_version.items())


def frame(entity, **by_code):
    rows = [[entity, code, *[value] * 24, DAY] for code, value in by_code.items()]
    return pd.DataFrame(rows, columns=["Id", "Values_code", *HOURS, "Date"])


def as_excel(rows):
    content = io.BytesIO()
    rows.to_excel(content)
    return content.getvalue()


def as_json(orient, **more):
    return lambda rows: rows.to_json(orient=orient, date_format="iso", **more)


def with_epoch_dates(rows):
    return rows.assign(Date=1_733_011_200_000).to_json()  # 20,058 days of 86,400 s


SAVERS = {
    "csv": pd.DataFrame.to_csv,
    "excel": as_excel,
    "epoch": with_epoch_dates,
    "lines": as_json("records", lines=True),
    **{orient: as_json(orient) for orient in ("columns", "index", "records", "split", "table", "values")},
}


def test_unknown_versions_rank_below_known_ones_and_draw_one_warning(desk, cxc):
    desk.load({"a.csv": prices(TX1=100, TX4=400)})
    (warning,) = desk.load({"b.csv": prices(TXA=7, TXB=8)}).warnings
    assert "version TXA, TXB" in warning
    assert cxc("sql", "select cop_kwh from spot_prices", "--json").json == [{"cop_kwh": 400}]


def test_two_unknown_versions_are_not_both_in_force(desk, cxc):
    desk.load({"a.csv": prices(TXA=7, TXB=8)})
    assert cxc("sql", "select cop_kwh from spot_prices", "--json").json == [{"cop_kwh": 8}]


def test_replacing_versions_with_unversioned_rows_is_told(desk):
    desk.load({"a.csv": prices(TX4=400)})
    (warning,) = desk.load({"spot_prices.csv": "date,hour,cop_kwh\n2024-08-01,1,300\n"}).warnings
    assert warning.startswith("spot_prices of 2024-08-01 was stored with XM's settlement versions")


def test_several_versions_are_told_and_the_rows_in_force_are_offered(desk, cxc, tmp_path):
    desk.load({"a.csv": prices(TX1=100, TX4=400)})
    every, latest = (cxc("show", "spot_prices", "2024-08", "--json", *more) for more in ((), ["--in-force"]))
    assert (len(every.json), "--in-force" in every.err) == (2, True)
    assert ([row["cop_kwh"] for row in latest.json], latest.err) == ([400], "")
    export = ("export", "2024-08", "--table", "spot_prices", "--out", tmp_path / "out", "--json")
    assert "--in-force" in cxc(*export).err
    assert cxc(*export, "--in-force").json["files"][0]["rows"] == 1
    results = python_assets.api.open(desk.workspace.root)
    with pytest.warns(python_assets.api.Notice, match="in_force=True"):
        assert len(results.table("spot_prices")) == 2
    assert list(results.table("spot_prices", in_force=True)["cop_kwh"]) == [400]


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [
        (1055.3098, 1055.309814453125, True),
        (570.51443, 570.5144, True),
        (650.1234567890121, 650.1234567890124, True),
        (8_123_456.78, 8_123_457.0, True),
        (570.5144, 570.5145, False),
        (0.01512, 0.01514, False),
        (20_000_000, 20_000_001, False),
        (1_234_567_890.12, 1_234_567_850.34, False),
    ],
)
def test_one_figure_in_two_precisions(first, second, same):
    assert list(same_figure(np.array([first, second], float), np.array([second, first], float))) == [same, same]


@pytest.mark.parametrize("order", [1, -1])
def test_two_precisions_load_together_in_silence_and_the_finer_is_kept(desk, order):
    files = [("a.csv", prices(TX1=1055.3098, TX2=5)), ("b.csv", prices(TX1=1055.309814453125, TX2=5))]
    assert desk.load(dict(files[::order])).warnings == []
    assert desk.stored("spot_prices", "cop_kwh", "source_file")[0] == (1055.3098, "a.csv")


def test_simems_csv_and_json_load_together(desk):
    folder = reference_path("xm/simem")
    assert desk.load_paths(folder / "EC6945.csv", folder / "EC6945_request.json").warnings == []


@pytest.mark.parametrize(
    ("start", "periods"),
    [
        ("1998-02-01", [("OLD", date(2013, 3, 9)), ("NEW", None)]),
        ("2013-03-10", [("NEW", None)]),
        ("2020-01-01", [("NEW", None)]),
    ],
)
def test_an_inactive_row_gives_way_to_the_active_one(desk, start, periods):
    rows = f"Z1,NEW,ND,G,SOLAR,2013-03-10,OPERACIÓN\nZ1,OLD,ND,G,SOLAR,{start},INACTIVO\n"
    assert any("listed more than once" in warning for warning in desk.load({"r.csv": REGISTRY + rows}).warnings)
    assert desk.stored("plants", "name", "valid_to") == periods


def test_api_xms_registry_may_repeat_a_code_too(desk):
    desk.load({"r.csv": pd.concat([PLANTS.assign(Values_Name="OLD", Values_State="INACTIVO"), PLANTS]).to_csv()})
    assert desk.stored("plants", "name") == ["ALFA"]


def test_last_days_with_few_retailers_draw_a_warning(desk):
    rows = pd.concat([frame("Agente", A=1, B=2, C=3), frame("Agente", A=1).assign(Date="2024-12-02")])
    (warning,) = desk.load({"d.csv": rows.to_csv()}, table="demand").warnings
    assert "2024-12-02 holds only 1 of 3 agents" in warning
    assert desk.stored("demand", "kwh") == [6] * 24 + [1] * 24


@pytest.mark.parametrize("saved", SAVERS)
def test_pydataxms_frames_load_however_pandas_saved_them(desk, saved):
    frames = {
        "Gene_Recurso": frame("Recurso", AAA1=5.5, BBB1=7),
        "demanda": frame("MercadoComercializacion", NORTE=10, SUR=20),
        "PrecEscaAct": pd.DataFrame({"Id": ["Sistema"], "Value": [900.5], "Date": [DAY]}),
        "recursos": PLANTS,
    }
    desk.load({name: SAVERS[saved](rows) for name, rows in frames.items()})
    assert desk.stored("real_generation", "plant", "kwh") == [("AAA1", 5.5), ("BBB1", 7)] * 24
    assert desk.stored("demand", "date", "kwh") == [(DAY.date(), 30)] * 24
    assert desk.stored("published", "variable", "value") == [("pea", 900.5)]
    assert desk.stored("plants", "plant", "agent", "valid_from") == [("AAA1", "GENG", date(2001, 2, 3))]


@pytest.mark.parametrize("dropped", [[], ["Id"], ["Date"]])
def test_a_system_total_is_never_stored_as_a_plant(desk, dropped):
    rows = frame("Sistema", Sistema=8).drop(columns=dropped).assign(Fecha=DAY)
    assert "Sistema" in desk.refusal({"g.csv": rows.to_csv()}, table="real_generation")[0]


@pytest.mark.parametrize("header", ["Código,Des Agente,Actividad", "Values_Code,Values_Name,Values_Activity"])
def test_a_list_of_agents_gives_codes_to_the_registry(desk, header):
    agents = {"a.csv": f"{header}\nFICC,Ficticia,COMERCIALIZACIÓN\nFICG,Ficticia,GENERACIÓN\n"}
    assert "Load the two together" in desk.refusal(agents)[0]
    desk.load(agents | {"r.csv": REGISTRY + "Z1,Z,ND,Ficticia,SOLAR,2013-03-10,OPERACIÓN\n"})
    assert desk.stored("plants", "agent") == ["FICG"]


def test_danes_cpi_has_years_across(desk):
    table = "Mes;2023;2024\nEnero;128,27;138,98\nFebrero;130,4;\nPromedio anual;129,3;\n"
    desk.load({"a.csv": "Índice de Precios al Consumidor\n" + table})
    assert desk.stored("indices", "month", "value") == [("2023-01", 128.27), ("2023-02", 130.4), ("2024-01", 138.98)]
    assert "only looks like" in desk.refusal({"b.csv": "IPC, variación mensual\n" + table})[0]


@pytest.mark.parametrize(
    ("header", "price"), [(",datetime,pb_nal", 200), ("id,momento,bolsa_cop_kwh", 200), (",ds,y_cop_mwh", 0.2)]
)
def test_a_date_and_one_numeric_column_need_only_the_table(desk, header, price):
    rows = f"{header}\n0,2024-01-01 00:00:00,200\n0,2024-01-01 01:00:00,200\n"
    desk.load({"a.csv": rows}, table="spot_prices")
    assert desk.stored("spot_prices", "hour", "cop_kwh") == [(1, price), (2, price)]


def test_a_named_column_keeps_its_unit_and_outranks_another(desk):
    options = {"table": "demand", "columns": ("Real (MWh)=kwh", "absent=hour")}
    report = desk.load({"a.csv": "date,hour,kwh,Real (MWh)\n2024-01-01,1,1,2\n"}, **options)
    assert desk.stored("demand", "kwh") == [2000]
    assert "--column absent=hour matched nothing." in report.warnings


def test_a_named_file_that_gives_nothing_is_refused_but_one_in_a_folder_is_ignored(desk):
    files = {"in/a.csv": SIMEM + "PPBO,2024-08-01,TX1,5\n", "in/b.json": json.dumps({"result": {"records": []}})}
    assert len(desk.refusal(files)) == 2
    assert len(desk.load_paths("in").ignored) == 2


def test_an_xls_that_calamine_refuses_is_read(desk):
    desk.load_paths(reference_path("faults/loading/xls-from-java-called-damaged/trm.xls"))
    assert desk.stored("exchange_rates", "date", "cop_usd") == [
        (date(2024, 12, 1), 4000.5),
        (date(2024, 12, 2), 4010.5),
    ]
