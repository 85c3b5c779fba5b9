"""The terms from which a month can start, on small model-made files in the layouts that we assume."""

import json
from datetime import date
from itertools import permutations

import pytest

from tests.support.xm_answers import api_days, api_hours, simem_days, simem_hours, simem_month

pytestmark = pytest.mark.usefixtures("direct_checks")

DAYS = FIRST, SECOND, THIRD = [date(2024, 12, day) for day in (1, 2, 3)]


def simem(*records):
    return json.dumps([record for group in records for record in group])


def api(metric, items):
    return json.dumps({"Metric": {"Id": metric}, "Items": items})


def verified(kwh, version):
    return simem(simem_days("DdaDesconecVoluntariaVerif", [FIRST], kwh, version=version, CodigoPlanta="GAS"))


DDV = {
    "c.json": api("DDVContratada", api_days(DAYS[:2], 9, "Recurso", Code="GAS")),
    "v2.json": verified(5, "TX2"),
    "vf.json": verified(6, "TXF"),
}


@pytest.mark.parametrize("loads", [[list(DDV)], *([[name] for name in order] for order in permutations(DDV))])
def test_two_sources_fill_ddv_in_any_order(desk, loads):
    desk.write(DDV)
    warnings = [warning for names in loads for warning in desk.load_paths(*names).warnings]
    assert desk.stored("ddv", "date", "version", "contracted_kwh", "verified_kwh") == [
        (FIRST, "TX2", 9, 5),
        (FIRST, "TXF", 9, 6),
        (SECOND, None, 9, 0),
    ]
    assert any("nothing gives contracted_kwh" in warning for warning in warnings) == ("c.json" not in loads[0])
    assert desk.load_paths(*DDV).changed == {}


def test_merging_one_plants_contract_keeps_the_rest(desk):
    desk.load(DDV)
    desk.load({"m.json": api("DDVContratada", api_days([FIRST], 4, "Recurso", Code="OIL"))}, merge=True)
    rows = desk.stored("ddv", "version", "plant", "contracted_kwh", "verified_kwh")
    assert [row[1:] for row in rows if row[0] == "TXF"] == [("GAS", 9, 6), ("OIL", 4, 0)]


def test_a_table_of_the_users_own_outranks_xms_terms_in_its_load(desk):
    report = desk.load(DDV | {"ddv.csv": "date,plant,contracted_kwh,verified_kwh\n2024-12-01,GAS,1,2\n"})
    assert desk.stored("ddv", "contracted_kwh", "verified_kwh") == [(1, 2), (9, 0)]
    assert "left out on the days that another file" in report.warnings[0]


def test_contracts_add_up_by_agent_and_take_both_sides(desk):
    sold = [simem_hours("DespachoTotalContratoLPVenta", [FIRST], 3, CodigoSICAgente="A", CodigoPlanta=p) for p in "XY"]
    bought = [simem_hours("DespachoTotalContratoLPCompra", [FIRST], 2, CodigoSICAgente=agent) for agent in "AB"]
    assert desk.load({"x.json": simem(*sold, *bought)}).warnings == []
    rows = desk.stored("energy_contracts", "agent", "sales_kwh", "purchases_kwh")
    assert rows == [("A", 6, 2), ("B", 0, 2)] * 24


def test_retailers_demand_is_each_days_sum(desk):
    hours = simem_hours("DdaCom", [FIRST], 5, CodigoSICAgente="A")
    desk.load({"a.json": simem(hours, hours[:1]), "b.json": api("DemaCome", api_hours([SECOND], 7, "Agente", "A"))})
    assert desk.stored("retailer_demand", "date", "commercial_kwh") == [(FIRST, 120), (SECOND, 168)]


@pytest.mark.parametrize("order", [("pos.json", "neg.json"), ("neg.json", "pos.json")])
def test_deviations_of_one_sign_leave_those_of_the_other(desk, order):
    def deviations(variable, **kwh):
        return simem(*(simem_days(variable, [FIRST], value, CodigoSICAgente=agent) for agent, value in kwh.items()))

    desk.write({"pos.json": deviations("DesvPosOEF", A=5, B=0, C=1), "neg.json": deviations("DesvNegOEF", A=0, B=7)})
    for name in order:
        desk.load_paths(name)
    assert desk.stored("published", "key", "value") == [("A", 5), ("B", -7), ("C", 1)]
    desk.load({"pos.json": deviations("DesvPosOEF", A=4)})
    assert desk.stored("published", "key", "value") == [("A", 4), ("B", -7)]


def test_no_other_published_figure_is_negative(desk):
    (problem,) = desk.refusal({"published.csv": "variable,date,key,value\nrrid,2024-12-01,A,-1\nddoef,2024-12-01,A,-1"})
    assert "row 2" in problem and "rrid is never negative" in problem


def test_the_figures_to_reconcile_with(desk):
    factors = [simem_days("FactorAjusteIncumplimientoOEF", [day], fa, "%") for day, fa in ((FIRST, 95), (SECOND, 0.9))]
    terms = [simem_month(code, "2024-12", value) for code, value in (("COM_PE", 25), ("OCV_PE", 88))]
    desk.load({"a.json": simem(*factors, simem_days("MgDdaNoCubierta", [FIRST], 3)), "b.json": simem(*terms)})
    assert desk.stored("published", "variable", "value") == [
        ("dnc", 3),
        ("fa", 0.95),
        ("fa", 0.9),
        ("pe_com", 25),
        ("pe_ocv", 88),
    ]


def test_daily_sales_take_their_latest_version_and_leave_other_periods(desk):
    desk.load({"oef_sales.csv": "plant,valid_from,valid_to,kwh_day\nGAS,2024-01-01,2024-12-01,7\n"})
    versions = [("TXF", "GAS", 9), ("TX2", "GAS", 8), ("TXF", "OIL", 0), ("TX2", "OIL", 1)]
    records = (simem_days("OEF_Venta", DAYS, kwh, version=name, CodigoPlanta=plant) for name, plant, kwh in versions)
    (warning,) = desk.load({"x.json": simem(*records)}).warnings
    assert "it keeps the stored 7, from oef_sales.csv" in warning
    assert desk.stored("oef_sales", "plant", "valid_to", "kwh_day") == [
        ("GAS", date(2024, 11, 30), 7),
        ("GAS", THIRD, 9),
    ]


def test_a_monthly_heat_rate_holds_for_its_month(desk):
    rate = simem_month("HeatRate", "2024-12", 7.5, CodigoPlanta="GAS", TipoCombustible="GASN", UnidadMedida="MBTU/MWh")
    desk.load({"x.json": simem(rate)})
    assert desk.stored("heat_rates", "valid_from", "valid_to", "mbtu_mwh") == [(FIRST, date(2024, 12, 31), 7.5)]


def test_an_obligation_for_one_month_is_scaled_to_its_year(desk):
    """31,000 kWh in December are 1,000 a day, and that charge year has 365 days."""
    text = "FechaInicioCargo,FechaFinCargo,CodigoPlanta,OEF\n2024-12-01,2024-12-31,A,31000\n2024-12-01,2025-11-30,B,9\n"
    desk.load({"x.csv": text}, maps=("price_kind=PE", "price_usd_mwh=15.1", "assigned_on=2019-02-01"))
    assert desk.stored("oef_assignments", "energy_kwh_year") == [365_000, 9]


def test_the_registry_outranks_the_list_of_plants_under_test(desk):
    header = "Fecha,CodigoPlanta,CodigoSICAgente,TipoDespachoRecurso,TipoGeneracion"
    files = {
        "registry.csv": f"{header}\n2024-12-03,SUN,NEWG,DC,Solar\n",
        "tests.csv": f"{header},CapacidadEfectivaNeta\n2024-12-01,SUN,OLDG,ND,Solar,9.9\n",
    }
    for names in (files, ["tests.csv"]):
        desk.load({name: files[name] for name in names})
        assert desk.stored("plants", "agent", "valid_from", "valid_to") == [
            ("OLDG", FIRST, SECOND),
            ("NEWG", THIRD, None),
        ]


@pytest.mark.parametrize(("header", "warns"), [("kwh", False), ("Disponibilidad (kWh)", False), ("kw", True)])
def test_availability_may_be_each_days_total(desk, header, warns):
    report = desk.load({"availability.csv": f"date,plant,{header}\n2024-12-01,GAS,2400\n"})
    assert (desk.stored("availability", "hour", "kw"), bool(report.warnings)) == ([(None, 2400)], warns)


def test_a_days_total_never_stands_beside_its_hours(desk):
    header, total, hour = "date,hour,plant,kw\n", "2024-12-01,,GAS,2400\n", "2024-12-01,1,GAS,100\n"
    assert "both hours and a row" in desk.refusal({"availability.csv": header + total + hour})[0]
    desk.load({"availability.csv": header + total})
    assert "both hours and a row" in desk.refusal({"availability.csv": header + hour}, merge=True)[0]


def test_daily_totals_in_another_unit_are_refused(desk):
    files = {
        "demand.csv": "date,hour,kwh\n2024-12-01,1,9e6\n",
        "availability.csv": "date,plant,kwh\n2024-12-01,A,240000",
    }
    assert "adds up to 10,000 kWh an hour" in desk.refusal(files)[0]


def test_api_xms_demand_says_when_it_has_no_exports_to_lose(desk):
    demand = {"d.json": api("DemaCome", api_hours([FIRST], 9e6))}
    assert "none were taken off" in desk.load(demand).warnings[0]
    assert desk.load(demand | {"e.json": api("ExpoEner", api_hours([FIRST], 4e5))}).warnings == []
    assert set(desk.stored("demand", "kwh")) == {8.6e6}
