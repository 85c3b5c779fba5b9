"""From the services to a settled and reconciled month."""

import re

import pytest

from orchestration import api
from python_assets.fetch.settings import read_settings
from python_assets.months import days_of
from python_assets.workspace import Workspace
from tests.support.market import Market, tables_of
from tests.support.reference import ROOT
from tests.support.settling import run
from tests.support.storing import store_tables
from tests.support.xm_answers import api_days, api_hours, simem_hours, simem_month, simem_prices, simem_record

pytestmark = pytest.mark.usefixtures("direct_checks")

MONTH = "2024-11"
DAYS = days_of(MONTH)
# The market of tests/support/market.py: each plant's agent, kind, dispatch and hourly generation.
PLANTS = {
    "HYDRO": ("ANDES", "Hidraulica", "Despachado Centralmente", 600),
    "GAS": ("BRISA", "Termica", "Despachado Centralmente", 300),
    "SMALL": ("CAUCA", "Hidraulica", "No Despachado Centralmente", 100),
}
SCALE = 10_000  # to a size that the loader takes for Colombia's


def publish_in_simem(xm):
    records = xm.records
    records["ec6945"] = simem_prices(MONTH, value=150) + simem_hours("PB_Nal", DAYS[:1], 700, "COP/kWh", "TXF")
    for agent, kwh in (("NORTE", 750), ("SUR", 250)):
        records["d55202"] += simem_hours("DdaCom", DAYS, kwh * SCALE, CodigoSICAgente=agent)
        records["42edc9"] += simem_hours("MgCB", DAYS, kwh * SCALE / 2, CodigoSICAgente=agent)
    for plant, (agent, kind, dispatch, kwh) in PLANTS.items():
        records["055a4d"] += simem_hours("GReal", DAYS, kwh * SCALE, CodigoPlanta=plant)
        records["8e7f3c"] += simem_hours("GIdealNal", DAYS, kwh * SCALE, CodigoPlanta=plant)
        records["24f4ec"] += simem_hours("DispCom", DAYS, kwh * SCALE, "kW", field="FechaInicio", CodigoPlanta=plant)
        entry = {"CodigoPlanta": plant, "NombrePlanta": plant, "CodigoSICAgente": agent, "CapEfectivaNeta": 1e6}
        entry |= {"FPO": "2000-01-01", "TipoDespachoRecurso": dispatch, "TipoGeneracion": kind}
        records["0bfc9d"] += [{"Fecha": str(day), "CodigoDuracion": "P1D", **entry} for day in DAYS]
    for variable, value, unit in (("OEFDiaria", 14_400 * SCALE, "kWh"), ("RRI", 14_400 * SCALE * 40, "COP")):
        fields = {"Version": "TX2", "CodigoPlanta": "HYDRO"}
        records["be51b1"] += [
            simem_record(variable, value, unit, "P1D", FechaInicio=str(day), **fields) for day in DAYS
        ]
    for variable, value in (("PrecioEscasez", 300), ("PrecioMarginalEscasez", 600), ("PrecioEscasezActivacion", 600)):
        records["ae3f23"] += simem_month(variable, MONTH, value)
    records["43d616"] = simem_month("PrecioEscasezPonderado", MONTH, 400, "FechaInicio", Version="TX2")
    records["709b84"] = simem_hours("PTB", DAYS[:1], 400, "COP/kWh")
    records["aecac4"] = simem_month("CERE", MONTH, 40, Version="TXF")
    records["0d5da1"] = simem_month("CEE", MONTH, 36)
    records["c8172f"] = simem_hours("OCV_Termico", DAYS, 87, "COP/kWh")
    records["1f06a2"] = simem_month("OCV_PE", MONTH, 88, Version="TX1")


def test_a_fetched_month_settles_and_reconciles_once_the_rest_is_supplied(xm, cxc):
    """PEp = (14,400 × 300 + 7,200 × 600) / 21,600 = 400. CERE = 21,600 × 40 / (900 × 24) = 40."""
    publish_in_simem(xm)
    fetched = cxc("fetch", MONTH)
    assert fetched.status == 0, fetched.err

    needed = ["oef_assignments", "target_demand", "exchange_rates"]
    market = Market(MONTH).oblige("HYDRO", 14_400 * SCALE).oblige("GAS", 7_200 * SCALE, "PME")
    market.put("target_demand", target_kwh=720_000, projected_kwh=720_000 * SCALE)
    store_tables(Workspace.open(), {name: tables_of(market)[name] for name in needed})
    assert not run(Workspace.open(), MONTH).problems
    figures = cxc("reconcile", MONTH, "--json").json["figures"]
    matches = {figure["figure"]: figure["within_tolerance"] for figure in figures if figure["compared"]}
    matches.pop("pe_ocv", None)
    assert matches == {"pep": 1, "cee": 1, "oef_daily": 30, "ptb": 24, "rrid": 30, "cere": 1}

    again = cxc("fetch", MONTH, "--only", "spot_prices", "--only", "pe", "--json").json
    assert (again["answers_downloaded"], again["changed_tables"]) == (0, [])


def test_api_xm_alone_fills_the_same_tables(xm, cxc):
    for metric, value in (("PrecBolsNaci", 150), ("DemaCome", 9e6), ("ExpoEner", 5e4)):
        xm.items[metric] = api_hours(DAYS, value)
    for metric in ("Gene", "GeneIdea", "DispoCome"):
        xm.items[metric] = api_hours(DAYS, 6e5, "Recurso", "5E69")
    xm.items["CompBolsNaciEner"] = api_hours(DAYS, 3e5, "Agente", "NORTE")
    for metric, value in (("PrecEsca", 300), ("PrecEscaMarg", 600), ("PrecEscaAct", 600), ("PrecEscaPon", 400)):
        xm.items[metric] = api_days(DAYS, value)
    xm.items["ObligEnerFirme"] = api_days(DAYS, 14_400, "Recurso", Code="5E69")
    xm.items["CERE"], xm.items["CEE"] = (api_days(DAYS[:1], value, kind="MonthlyEntities") for value in (40, 36))
    plant = {"Code": "5E69", "Name": "RIO", "Type": "HIDRAULICA", "Disp": "DESPACHADO CENTRALMENTE"}
    plant |= {"CompanyCode": "ANDES", "EnerSource": "AGUA", "OperStartdate": "2000-01-01", "State": "OPERACION"}
    xm.items["ListadoRecursos"] = [{"Date": "2026-01-01", "ListEntities": [{"Id": "Sistema", "Values": plant}]}]

    fetched = cxc("fetch", MONTH, "--service", "api_xm")
    assert fetched.status == 0, fetched.err
    assert {row["kwh"] for row in cxc("show", "demand", MONTH, "--json").json} == {9e6 - 5e4}
    for table in ("spot_prices", "demand", "exports", "real_generation", "ideal_generation", "availability"):
        assert len(cxc("show", table, MONTH, "--json").json) == 720
    assert len(cxc("show", "spot_purchases", MONTH, "--json").json) == 720
    assert [row["plant"] for row in cxc("show", "plants", MONTH, "--json").json] == ["5E69"]
    published = {row["variable"]: row["value"] for row in cxc("show", "published", MONTH, "--json").json}
    assert published == {"pe": 300, "pme": 600, "pea": 600, "pep": 400, "oef_daily": 14_400, "cere": 40, "cee": 36}


def test_an_answer_that_the_loader_refuses_is_named_and_holds_back_no_other(xm, cxc):
    xm.records["ec6945"] = simem_prices("2024-01", "2024-03") + simem_prices("2024-02", value=-5)
    fetched = cxc("fetch", "2024-01..2024-04", "--only", "spot_prices")
    assert fetched.status == 1
    assert re.search(r"Not loaded: .*EC6945_2024-02-01_2024-02-29\.json", fetched.err)
    assert "For 2024-04, XM gave no spot_prices." in fetched.out
    assert "partly loaded" in fetched.out and "  spot_prices (2024-02):" in fetched.out


def test_the_manual_names_every_source_and_its_example_is_valid(configure):
    page = (ROOT / "docs" / "reference" / "input-files.md").read_text(encoding="utf-8")
    for name, series in read_settings().series.items():
        (row,) = re.findall(rf"^\| (?:`\w+`, )*`{name}`.*", page, re.MULTILINE)
        assert all(source.name.split("_")[0] in row for source in series.sources), name
    configure(re.search(r"```toml\n(.*?)```", page, re.DOTALL)[1])
    assert read_settings().series["spot_prices"].simem.dataset == "AB12CD"


def test_the_python_call_fetches_and_raises_what_the_command_prints(xm, cxc):
    xm.records["ec6945"] = simem_prices(MONTH, value=150)
    opened = api.open(create=True)
    assert opened.fetch(MONTH, only="spot_prices").report.changed_tables == ["spot_prices"]
    assert opened.table("spot_prices")["cop_kwh"].tolist() == [150] * 720
    xm.records["ec6945"] = simem_prices(MONTH, value=-1)
    with pytest.raises(api.CheckFailed, match="Not loaded") as failure:
        opened.fetch(MONTH, only="spot_prices", refresh=True)
    assert str(failure.value) in cxc("fetch", MONTH, "--only", "spot_prices").err
