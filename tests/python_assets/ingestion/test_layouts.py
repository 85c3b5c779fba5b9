"""Publishers' layouts, on small model-made files in their shapes. test_xm_files.py has the real ones."""

import json
from datetime import date

import pytest

from data_contracts import TABLES
from python_assets.errors import InputError
from python_assets.ingestion.step3_recognise.publishers import FORMATS

pytestmark = pytest.mark.usefixtures("direct_checks")

HOURS = ";".join(map(str, range(24)))
PLANTS = "plant,valid_from,name,agent,technology,dispatch\nAAA1,2020-01-01,La Peña 1,GENG,hydro,central\n"
TRSD = "CODIGO;CONTENIDO;" + ";".join(f"HORA {hour:02d}" for hour in range(1, 25)) + "\nPBNA;Precio" + ";100.125" * 24
PME140 = "CONCEPTO;DESCRIPCION;VALOR\nGASN;Heat Rate Reportado Por La Planta AAA1 ;7.125\n"
AUCTIONS = "FechaSubasta,Subasta,PrecioCierre,CodigoPlanta,FechaInicioObligacion,FechaFinObligacion,OEFDiaria\n"
ASSIGNED = AUCTIONS + "2019-02-01,S1,15.1,AAA1,2023-12-01,2024-11-30,1000\n"
TOTALS = "FechaInicioCargo,FechaFinCargo,CodigoPlanta,OEF\n2023-12-01,2024-11-30,AAA1,366000\n"


def sinergox(title, headers, *rows):
    return f"{title}\nFecha;{headers}{HOURS}\n" + "".join(f"2024-12-01;{row}{f';{kwh}' * 24}\n" for row, kwh in rows)


def generation(title="Generación (kWh) 2024"):
    rows = ("LA PEÑA 1;GAS", 10), ("LA PEÑA 1;ACPM", 5), ("LA PEÑA 1;ACPM", 5)
    return {"x.csv": sinergox(title, "Recurso;Combustible;", *rows)}


def simem(*records):
    return {"x.json": json.dumps({"success": True, "result": {"records": records}})}


def demand_of(agent, value, unit="kWh"):
    when = {"FechaHora": "2024-12-01 23:00:00", "Version": "TX2"}
    return {"CodigoVariable": "DdaCom", **when, "CodigoSICAgente": agent, "UnidadMedida": unit, "Valor": value}


def registry(name, *days_and_agents):
    header = "Fecha,CodigoPlanta,CodigoSICAgente,FPO,TipoDespachoRecurso,TipoGeneracion\n"
    rows = (f"{day},BBB1,{agent},2010-01-01,Despachado Centralmente,Termica\n" for day, agent in days_and_agents)
    return {name: header + "".join(rows)}


def test_every_declaration_names_real_columns():
    for extract in (extract for format_ in FORMATS for extract in format_.extracts if extract.table != "mapping"):
        assert {*extract.columns, *extract.lacks, *(extract.part_by or ())} <= set(TABLES[extract.table].column_names)


@pytest.mark.parametrize(
    ("title", "table"),
    [("Generación Real 2024", "real_generation"), ("Generacion Ideal (kWh)", "ideal_generation")],
)
def test_sinergox_names_take_the_registrys_codes_and_fuels_add_up_once(desk, title, table):
    desk.load(generation(title) | {"plants.csv": PLANTS}, table="demand")
    assert desk.stored(table, "hour", "plant", "kwh") == [(hour, "AAA1", 15) for hour in range(1, 25)]


def test_sinergox_availability_and_purchases(desk):
    desk.load({"plants.csv": PLANTS})
    desk.load(
        {
            "a.csv": sinergox("Disponibilidad Comercial (MW)", "Recurso;Código Agente;", ("La Peña 1;GENG", 2)),
            "b.csv": sinergox("Compras en Bolsa Nacional (kWh)", "Código Agente;", ("COMC", 3)),
        }
    )
    assert set(desk.stored("availability", "plant", "kw")) == {("AAA1", 2000)}
    assert set(desk.stored("spot_purchases", "agent", "kwh")) == {("COMC", 3)}


def test_a_name_that_the_registry_lacks_needs_a_mapping(desk):
    (problem,) = desk.refusal(generation())
    assert '--map "plant:LA PEÑA 1=CODE"' in problem
    desk.write({"names.csv": "columna;origen;destino\nplant;la pena 1;5E69\n"})
    desk.load(generation(), mapping=desk.workspace.root.parent / "names.csv")
    assert set(desk.stored("real_generation", "plant")) == {"5E69"}


@pytest.mark.parametrize(
    ("title", "message"),
    [("Precio Bolsa Internacional", "only looks like"), ("Demanda Comercial ($)", 'its figures are in "$"')],
)
def test_a_look_alike_is_not_taken(desk, title, message):
    content = f"{title}\nFecha;{HOURS}\n2024-12-01{';100' * 24}\n"
    assert message in desk.refusal({"x.csv": content})[0]


def test_demand_adds_up_agents_in_any_unit_but_not_repeats(desk):
    desk.load(simem(demand_of("A", 0.1), demand_of("B", 2, "MWh"), demand_of("A", 0.1), demand_of("C", 0.2)))
    assert desk.stored("demand", "hour", "kwh", "version") == [(24, 2000.3, "TX2")]


def test_two_values_for_one_agent_conflict(desk):
    (problem,) = desk.refusal(simem(demand_of("A", 1), demand_of("A", 2)))
    assert "conflicts with" in problem


def test_a_monthly_figure_given_daily_is_dated_the_first(desk):
    days = {"2024-12-03": 901, "2024-12-02": 900, "2024-12-04": 900}
    records = [{"CodigoVariable": "PrecioEscasezPonderado", "FechaInicio": day, "Valor": v} for day, v in days.items()]
    (warning,) = desk.load(simem(*records)).warnings
    assert "901 differs from 900" in warning
    assert desk.stored("published", "variable", "date", "value") == [("pep", date(2024, 12, 1), 900)]


@pytest.mark.parametrize(
    ("name", "options"),
    [("TRSD0229.TxF", {"month": "2024-02"}), ("trsd0229.txf", {"year": 2024}), ("2024-02/trsd0229.txf", {})],
)
def test_an_asic_file_is_dated_by_its_name_and_an_option_or_its_folder(desk, name, options):
    desk.load({name: TRSD}, **options)
    assert set(desk.stored("spot_prices", "date", "cop_kwh", "version")) == {(date(2024, 2, 29), 100.125, "TXF")}


@pytest.mark.parametrize(
    ("options", "message"),
    [({}, "--month YYYY-02"), ({"month": "2024-03"}, "the month 02, not 2024-03"), ({"year": 2023}, "2023-02 lacks")],
)
def test_its_date_is_never_guessed(desk, options, message):
    assert message in desk.refusal({"trsd0229.txf": TRSD}, **options)[0]


def test_a_months_heat_rates_replace_only_that_month(desk):
    desk.load({"heat_rates.csv": "plant,fuel,valid_from,mbtu_mwh\nAAA1,GASN,2020-01-01,9\n"})
    desk.load({"PME14002.txa": PME140}, month="2024-02")
    assert desk.stored("heat_rates", "valid_from", "valid_to", "mbtu_mwh") == [
        (date(2020, 1, 1), date(2024, 1, 31), 9),
        (date(2024, 2, 1), date(2024, 2, 29), 7.125),
        (date(2024, 3, 1), None, 9),
    ]
    assert desk.load_paths("PME14002.txa", month="2024-02").changed == {}


def test_snapshots_become_periods_and_leave_other_plants_and_months(desk):
    desk.load({"plants.csv": PLANTS})
    desk.load(
        registry("b.csv", ("2024-03-01", "OLDG"), ("2024-03-09", "NEWG")) | registry("a.csv", ("2024-02-01", "OLDG"))
    )
    (warning,) = desk.load(registry("c.csv", ("2015-06-01", "ANTG"))).warnings
    assert "it keeps the stored OLDG" in warning
    assert desk.stored("plants", "agent", "valid_from", "valid_to") == [
        ("GENG", date(2020, 1, 1), None),
        ("OLDG", date(2010, 1, 1), date(2015, 5, 31)),
        ("ANTG", date(2015, 6, 1), date(2015, 6, 30)),
        ("OLDG", date(2015, 7, 1), date(2024, 3, 8)),
        ("NEWG", date(2024, 3, 9), None),
    ]


def test_the_list_of_agents_gives_codes_to_the_registrys_names(desk):
    agents = [
        {"Id": "Sistema", "Values": {"Code": code, "Name": "Peña S.A.", "Activity": activity}}
        for code, activity in (("PENC", "COMERCIALIZACIÓN"), ("PENG", "GENERACIÓN"))
    ]
    answer = {"Metric": {"Id": "ListadoAgentes"}, "Items": [{"Date": "2025-01-01", "ListEntities": agents}]}
    listed = "Código SIC,Nombre Recurso,Tipo Despacho,Fecha Operación,Agente Representante,Tipo Generación\n"
    report = desk.load({"a.csv": f"{listed}3E10,Sol,ND,2024-01-01,PEÑA SA,SOLAR\n", "b.json": json.dumps(answer)})
    assert report.warnings == []
    assert desk.stored("plants", "plant", "agent") == [("3E10", "PENG")]


def test_assignments_take_their_price_kind_from_a_mapping(desk):
    files = {"x.csv": ASSIGNED + "2019-02-01,S1,15.1,BBB1,2024-12-01,2025-11-30,1000\n"}
    assert "--map price_kind=PME" in desk.refusal(files)[0]
    desk.load(files, maps=("price_kind=pes", "price_kind:BBB1=PEI"))
    assert desk.stored("oef_assignments", "assignment", "energy_kwh_year", "price_kind") == [
        ("AAA1/S1", 366_000, "PME"),
        ("BBB1/S1", 365_000, "PEI"),
    ]


def test_a_sale_auction_gives_sales(desk):
    desk.load({"x.csv": ASSIGNED.replace("S1", "SUBASTA DE RECONFIGURACIÓN DE VENTA")})
    assert desk.stored("oef_sales", "plant", "kwh_day") == [("AAA1", 1000)]


@pytest.mark.parametrize("loads", [[("a.csv", "t.csv")], [("t.csv",), ("a.csv",)], [("a.csv",), ("t.csv",)]])
def test_a_plants_total_and_its_assignments_never_both_count(desk, loads):
    desk.write({"a.csv": ASSIGNED, "t.csv": TOTALS})
    for paths in loads:
        desk.load_paths(*paths, maps=("price_kind=PE", "price_usd_mwh=15,1", "assigned_on=01/02/2019"))
    assert desk.stored("oef_assignments", "energy_kwh_year", "price_usd_mwh") == [(366_000, 15.1)]


@pytest.mark.parametrize(
    ("entry", "message"),
    [("PME", "not understood"), ("pricekind=PE", "Did you mean price_kind"), ("price_kind=X", "not one of PE")],
)
def test_a_bad_mapping_is_named(desk, entry, message):
    with pytest.raises(InputError, match=message):
        desk.load({"x.csv": ASSIGNED}, maps=(entry,))


def test_generation_in_mwh_is_refused_against_demand_stored_or_not(desk):
    demand = {"demand.csv": "date,hour,kwh\n2024-12-01,1,9000000\n"}
    generated = {"real_generation.csv": "date,hour,plant,kwh\n2024-12-01,1,A,4000\n2024-12-01,1,B,5100\n"}
    assert "adds up to 9,100 kWh an hour" in desk.refusal(demand | generated)[0]
    desk.load(demand)
    assert "--accept-magnitudes" in desk.refusal(generated)[0]
    assert "another unit" in desk.load(generated, accept_magnitudes=True).warnings[0]


@pytest.mark.parametrize(
    ("table", "content"),
    [
        ("demand", "date,hour,kwh\n2024-12-01,1,9000"),
        ("target_demand", "month,target_kwh\n2024-12,7130000"),
        ("spot_prices", "date,hour,cop_kwh\n2024-12-01,1,0.9"),
        ("published", "variable,date,value\npe,2024-12-01,900000"),
    ],
)
def test_a_value_of_another_units_size_draws_a_warning(desk, table, content):
    (warning,) = desk.load({f"{table}.csv": content}).warnings
    assert warning.endswith("Check its unit.")
