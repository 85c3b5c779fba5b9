"""What a fetch stores of its answers, and what it leaves. The rules' gap checks are left out, for speed."""

from datetime import date

import pytest

from data_contracts import TABLES
from python_assets.months import days_of
from python_assets.results.stored_inputs import rows_in_force
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from tests.support.xm_answers import api_days, api_hours, simem_days, simem_hours, simem_month, simem_prices
from tests.support.xm_services import NO_DATA, Reply, json_reply

pytestmark = pytest.mark.usefixtures("direct_checks")

MONTH = "2024-11"
DAYS = days_of(MONTH)
AUCTION = {"Subasta": "PRIMERA", "FechaSubasta": "2019-02-01", "PrecioCierre": 15.1}


@pytest.fixture
def fetch(cxc, monkeypatch):
    monkeypatch.setattr("python_assets.fetch.fetch.still_needed", lambda *_: [])
    return lambda series, *options: cxc("fetch", MONTH, *(["--only", series] if series else []), *options)


@pytest.fixture
def load(cxc, tmp_path):
    def load_text(table, text):
        (tmp_path / f"{table}.csv").write_text(text, encoding="utf-8")
        assert cxc("load", tmp_path / f"{table}.csv").status == 0

    return load_text


def stored(table, *columns, month=MONTH):
    workspace = Workspace.open()
    rows = rows_in_force(workspace, TABLES[table], latest_load(workspace).piece(TABLES[table], month)).to_pylist()
    return {tuple(row[name] for name in columns) if columns[1:] else row[columns[0]] for row in rows}


def api_answer(metric, items):
    return json_reply({"Metric": {"Id": metric}, "Items": items})


def assignment(plant, kwh, published_on, year=2023):
    period = {"FechaInicioObligacion": f"{year}-12-01", "FechaFinObligacion": f"{year + 1}-11-30"}
    return {"FechaPublicacion": published_on, "CodigoPlanta": plant, "OEFDiaria": kwh, **AUCTION, **period}


def test_unversioned_figures_never_displace_settled_ones(xm, fetch):
    xm.records["ec6945"] = simem_hours("PB_Nal", DAYS[:20], 100, "COP/kWh", "TXF")
    xm.records["43d616"] = simem_month("PrecioEscasezPonderado", MONTH, 400, Version="TXF")
    assert fetch("spot_prices", "--only", "pep").status == 0
    xm.items["PrecBolsNaci"], xm.items["PrecEscaPon"] = api_hours(DAYS, 999), api_days(DAYS, 999)

    fetched = fetch("spot_prices", "--only", "pep", "--service", "api_xm")
    assert "spot_prices of 2024-11-01..2024-11-20 is stored with XM's settlement versions" in fetched.err
    assert stored("spot_prices", "date", "cop_kwh") == {(day, 100 if day.day <= 20 else 999) for day in DAYS}
    assert stored("published", "variable", "value") == {("pep", 400)}


def test_days_that_were_not_asked_for_are_dropped(xm, fetch):
    xm.records["ec6945"] = simem_hours("PB_Nal", DAYS[:-1], 100, "COP/kWh", version=None)
    xm.scripted["PrecBolsNaci"] = [api_answer("PrecBolsNaci", api_hours([*DAYS[-3:], date(2024, 12, 1)], 999))]
    assert fetch("spot_prices").status == 0
    assert stored("spot_prices", "date", "cop_kwh") == {(day, 999 if day.day == 30 else 100) for day in DAYS}
    assert latest_load(Workspace.open()).months == [MONTH]


@pytest.mark.parametrize("simem_days_held", [0, 28])
def test_api_xms_demand_loses_its_exports_and_its_unfinished_days(xm, fetch, simem_days_held):
    xm.records["d55202"] = simem_hours("DdaCom", DAYS[:simem_days_held], 9e6, CodigoSICAgente="NORTE")
    xm.items["DemaCome"] = api_hours(DAYS[:28], 9.4e6) + api_hours(DAYS[28:], 1.6e6)
    xm.items["ExpoEner"] = api_hours(DAYS, 4e5)
    assert "For 2024-11-29..2024-11-30, XM gave no demand" in fetch("demand").out
    assert stored("demand", "date", "kwh") == {(day, 9e6) for day in DAYS[:28]}

    xm.items["DemaCome"] = api_hours(DAYS, 9.4e6)
    assert fetch("demand").status == 0
    assert stored("demand", "date", "kwh") == {(day, 9e6) for day in DAYS}


def test_api_xms_demand_waits_for_exports_that_failed(xm, fetch):
    xm.items["DemaCome"], xm.scripted["ExpoEner"] = api_hours(DAYS, 9.4e6), [Reply(status=503)] * 5
    fetched = fetch("demand")
    assert (fetched.status, stored("demand", "kwh")) == (1, set())
    assert "cannot be used without exports" in fetched.err


def test_a_refused_answer_covers_nothing_and_is_asked_for_again(xm, fetch):
    xm.records["ec6945"], xm.items["PrecBolsNaci"] = simem_prices(MONTH, value=-5), api_hours(DAYS, 150)
    assert (fetch("spot_prices").status, stored("spot_prices", "cop_kwh")) == (1, {150})
    xm.records["ec6945"] = simem_prices(MONTH, value=151)
    assert (fetch("spot_prices").status, stored("spot_prices", "cop_kwh")) == (0, {151})


def test_one_refused_variable_does_not_hold_back_its_dataset(xm, fetch):
    for variable, value, unit in (("OEFDiaria", 1000, "kWh"), ("RRI", -1, "COP")):
        xm.records["be51b1"] += simem_days(variable, DAYS, value, unit, CodigoPlanta="GAS")
    fetched = fetch(None)
    assert (fetched.status, stored("published", "variable")) == (0, {"oef_daily"})
    assert "rrid was not loaded" in fetched.err


def test_no_data_is_an_absence(xm, fetch):
    xm.scripted["ec6945"] = xm.scripted["PrecBolsNaci"] = [NO_DATA] * 2
    report = fetch("spot_prices", "--json").json
    assert (report["failures"], [absent["days"] for absent in report["not_published"]]) == ([], [MONTH])


@pytest.mark.parametrize(
    ("source", "status", "exit_status"),
    [("VentContRespEner", 404, 0), ("VentContRespEner", 503, 1), ("ea754c", 503, 0)],
)
def test_a_failure_counts_only_if_the_settlement_may_differ_for_it(xm, fetch, source, status, exit_status):
    xm.scripted[source] = [Reply(status=status)] * 5
    fetched = fetch(None)
    assert fetched.status == exit_status
    assert source in fetched.err


def test_a_mapping_reaches_every_series(xm, fetch):
    xm.records["135c10"] = [assignment("GAS", 1e6, "2023-09-30")]
    xm.records["ec6945"] = simem_prices(MONTH)
    xm.items["DispoCome"] = [api_hours([day], 6e5, "Recurso", "GAS")[0] for day in DAYS]
    xm.items["DispoCome"][0]["HourlyEntities"][0]["Values"] |= {"Hour03": ""}
    fetched = fetch(None, "--map", "availability.kw=0")
    assert (fetched.status, "matched nothing" in fetched.err) == (0, False)
    assert stored("availability", "hour", "kw") == {(3, 0), *((hour, 6e5) for hour in range(1, 25))}
    assert not stored("oef_assignments", "plant")

    xm.asked.clear()
    assert (fetch(None, "--map", "kilowatts=0").status, xm.asked) == (2, [])


def test_assignments_come_from_their_whole_history_in_their_latest_publication(xm, fetch):
    """The charge year of November 2024 has 366 days."""
    xm.records["135c10"] = [
        *(assignment("GAS", kwh, day) for kwh, day in ((9e6, "2019-03-01"), (2e6, "2025-05-24"), (8e6, "2025-05-23"))),
        *(assignment("HYDRO", 1e6, day) for day in ("2019-03-01", "2023-09-30")),
        assignment("LATER", 1e6, "2023-09-30", year=2030),
    ]
    bought = {"FechaInicioSubasta": "2023-12-01", "FechaFinSubasta": "2024-11-30", "Concepto": "Diaria (kWh-día)"}
    xm.records["385613"] = [
        {"FechaPublicacion": "2023-05-09", "CodigoPlanta": "SUN", **AUCTION, **bought, "ValorConcepto": 5e3}
    ]
    assert (fetch("assignments").status, stored("oef_assignments", "plant")) == (0, set())
    fetched = fetch("assignments", "--map", "price_kind=PME", "--map", "price_kind:GAS=PE")
    assert (fetched.status, "Warning" in fetched.err) == (0, False)
    assert stored("oef_assignments", "plant", "energy_kwh_year", "price_kind") == {
        ("GAS", 732e6, "PE"),
        ("HYDRO", 366e6, "PME"),
        ("SUN", 1.83e6, "PME"),
    }


def test_plants_under_test_join_the_registry(xm, fetch):
    plant = {"CodigoSICAgente": "SOLG", "TipoGeneracion": "Solar", "TipoDespachoRecurso": "No Despachado Centralmente"}
    xm.records["0bfc9d"] = [{"Fecha": str(day), "CodigoPlanta": "OLD", **plant} for day in DAYS]
    xm.records["7f18b1"] = [{"Fecha": "2024-11-05", "CodigoPlanta": "NEW", "CapacidadEfectivaNeta": 9.9, **plant}]
    assert fetch("plants").status == 0
    assert stored("plants", "plant", "valid_from") == {("OLD", DAYS[0]), ("NEW", DAYS[4])}


def test_the_users_own_rows_stay(xm, fetch, load):
    load("oef_sales", "plant,valid_from,valid_to,kwh_day\nGAS,2024-01-01,2024-11-29,7\n")
    load("ddv", "date,plant,contracted_kwh,verified_kwh\n2024-11-01,GAS,7,7\n")
    load("heat_rates", "plant,fuel,valid_from,mbtu_mwh\nGAS,GASN,2024-01-01,7\n")
    xm.records["be51b1"] = simem_days("OEF_Venta", DAYS, 9, CodigoPlanta="GAS")
    xm.records["be51b1"] += simem_days("DdaDesconecVoluntariaVerif", DAYS[:2], 8, CodigoPlanta="GAS")
    xm.items["DDVContratada"] = api_days(DAYS[:2], 9, "Recurso", Code="GAS")
    for plant in ("GAS", "COAL"):
        xm.records["5fc353"] += simem_days("HeatRate", DAYS, 9, "MBTU/MWh", CodigoPlanta=plant, TipoCombustible="GASN")
    assert fetch(None).out.count("rows that you loaded yourself stay") == 4
    assert stored("oef_sales", "valid_to", "kwh_day") == {(DAYS[28], 7), (DAYS[29], 9)}
    assert stored("ddv", "date", "contracted_kwh", "verified_kwh") == {(DAYS[0], 7, 7), (DAYS[1], 9, 8)}
    assert stored("heat_rates", "plant", "mbtu_mwh") == {("GAS", 7), ("COAL", 9)}


def test_heat_rates_stay_out_of_a_month_with_assignments(xm, fetch):
    xm.records["135c10"] = [assignment("GAS", 1e6, "2023-09-30")]
    xm.records["8ae7da"] = simem_days("HeatRate", DAYS, 9, "MBTU/MWh", CodigoPlanta="GAS", TipoCombustible="GASN")
    assert "left out of months with assignments" in fetch(None, "--map", "price_kind=PME").out
    assert (stored("oef_assignments", "plant"), stored("heat_rates", "plant")) == ({"GAS"}, set())


def test_a_later_fetch_corrects_the_contracted_ddv_of_a_verified_day(xm, fetch):
    xm.records["be51b1"] = simem_days("DdaDesconecVoluntariaVerif", DAYS[:1], 8, CodigoPlanta="GAS")
    for kwh in (9, 10):
        xm.items["DDVContratada"] = api_days(DAYS[:1], kwh, "Recurso", Code="GAS")
        assert fetch("ddv_contracted", "--only", "ddv_verified").status == 0
        assert stored("ddv", "contracted_kwh", "verified_kwh", "version") == {(kwh, 8, "TX2")}
