"""Real published files, each as it is. Expected figures are XM's, or counted from the files by another program."""

from datetime import date

import pytest

from python_assets.workspace import Workspace
from tests.support.reference import reference_path
from tests.support.settling import run

pytestmark = pytest.mark.usefixtures("direct_checks")

OCTOBER, KIND = {"month": "2023-10"}, {"maps": ("price_kind=PME",)}
PRICE_WORKBOOKS = "sinergox/[Pp]recio_*"


def xm(name):
    return reference_path(f"xm/{name}")


@pytest.mark.parametrize(
    ("name", "options", "table", "count", "row"),
    [
        ("api/Gene_Recurso_2025-04-17_2025-04-29.json", {}, "real_generation", 53_415, {"hour": 1, "kwh": 19229.65}),
        ("api/DemaReal_Sistema_2024-09-12_2024-10-12.json", {"table": "demand"}, "demand", 744, {"kwh": 9216584.85}),
        ("asic/PTB0401.txf", {}, "published", 2, {"hour": 20, "value": 359.984921882, "version": "TXF"}),
        ("asic/pep1001.tx1", OCTOBER, "published", 1, {"variable": "pep", "value": 1092.3653461}),
        ("asic/tgrl1001.tx2", OCTOBER, "spot_purchases", 195 * 24, {"date": date(2023, 10, 1), "version": "TX2"}),
        ("asic/trsd1001.tx2", OCTOBER, "spot_prices", 24, {"hour": 1, "cop_kwh": 1064.937}),
        ("asic/trsm10.txf", {}, "published", 2, {"variable": "cere", "value": 79.4618418741}),
        ("indices/WPSFD41312.csv", {}, "indices", 920, {"series": "us_ppi", "month": "2023-11", "value": 213.931}),
        ("indices/ipc_banrep.xlsx", {}, "indices", 788, {"series": "ipc", "month": "2020-02", "value": 104.94}),
        ("indices/trm_datos_gov_co.csv", {}, "exchange_rates", 7976, {"date": date(1991, 12, 3), "cop_usd": 639.22}),
        ("simem/0bfc9d_plants.csv", {}, "plants", 50, {"plant": "2R22", "agent": "ENDG", "capacity_kw": 18000}),
        ("simem/135c10_assignments.csv", KIND, "oef_assignments", 50, {"energy_kwh_year": 1115364 * 365}),
        ("simem/assignments_with_reconfiguration.csv", KIND, "oef_assignments", 50, {"price_usd_mwh": 21.3}),
        ("simem/EC6945.csv", {}, "spot_prices", 14_688 // 3, {"date": date(2024, 3, 14), "version": "TX5"}),
        ("simem/EC6945_request.json", {}, "spot_prices", 144, {"date": date(2024, 4, 16), "hour": 24}),
        ("simem/cere.csv", {}, "published", 20, {"date": date(2023, 12, 1), "value": 76.61, "version": "TX6"}),
        ("simem/cere_cee_oef_2022_2024.csv", {}, "published", 70, {"variable": "cee", "value": 87.75}),
        ("simem/oef_daily_2022-01-31.csv", {}, "published", 20, {"key": "GEC3", "value": 3339413.75}),
        ("sinergox/Listado_Recursos_Generacion.xlsx", {}, "plants", 510, {"plant": "5E69", "capacity_kw": 4900}),
        ("sinergox/demanda_comercial.csv", {}, "demand", 2069 * 24, {"hour": 1, "kwh": 6090271.96}),
        ("sinergox/precio_bolsa_2009.xlsx", {}, "spot_prices", 365 * 24, {"hour": 24, "cop_kwh": 161.712981}),
    ],
    ids=lambda value: value if isinstance(value, str) and "/" in value else "",
)
def test_a_file_loads_alone(desk, name, options, table, count, row):
    desk.load_paths(xm(name), **options)
    stored = desk.stored(table, "source_file", *row)
    assert len(stored) == count
    assert (xm(name).name, *row.values()) in stored


def test_a_price_published_a_thousand_times_too_high_is_caught_and_can_be_corrected(desk):
    path = xm("simem/385613_reconfiguration.csv")
    (problem,) = desk.refusal({}, path, **KIND)
    assert "--map price_usd_mwh:21300=VALUE" in problem
    desk.load_paths(path, maps=("price_kind=PME", "price_usd_mwh:21300=21.3"))
    assert desk.stored("oef_assignments", "price_usd_mwh") == [21.3] * 5


def test_yearly_obligations_name_all_that_they_lack(desk):
    (problem,) = desk.refusal({}, xm("simem/306c67.json"))
    assert "does not give price_usd_mwh, assigned_on, price_kind" in problem
    desk.load_paths(xm("simem/306c67.json"), maps=("price_usd_mwh=18.2", "assigned_on=2024-02-15", "price_kind=PME"))
    assert ("PORO", 221731664) in desk.stored("oef_assignments", "plant", "energy_kwh_year")


@pytest.mark.parametrize("name", ["asic/adem1001.Tx2", "api/DeltaNal_Sistema_2024-10-13_2024-11-12.json"])
def test_a_known_file_with_nothing_of_ours_says_so(desk, name):
    assert "which no input table takes" in desk.refusal({}, xm(name))[0]


def test_the_yearly_counts_of_critical_hours(cxc):
    counts = {2015: 2571, 2016: 2494, 2019: 1, 2023: 292, 2025: 795}
    assert cxc("load", xm("simem/precio_escasez.parquet"), *xm("").glob(PRICE_WORKBOOKS)).status == 0
    months = [f"{year}-{month:02d}" for year in counts for month in range(1, 13)]
    assert not run(Workspace.open(), months, ["critical_hours"]).problems
    rows = cxc("sql", "select year(date) as year, count(*) as hours from critical_hours group by 1", "--json").json
    assert {row["year"]: row["hours"] for row in rows} == counts


def test_pme140_gives_xms_pme(cxc):
    case = reference_path("cases/2023-12-xm-pme/inputs")
    own = [case / f"{name}.csv" for name in ("plants", "oef_assignments", "target_demand")]
    assert cxc("load", xm("asic/PME14001.txa"), *own, "--month", "2023-12").status == 0
    assert cxc("run", "2023-12", "--select", "pme").status == 0
    (row,) = cxc("show", "pme", "2023-12", "--json").json
    assert (row["source"], row["marginal_plant"], row["marginal_fuel"]) == ("computed", "TEC1", "ACPM")
    assert row["pme_cop_kwh"] == pytest.approx(1144.0434363087, abs=1e-9)
