"""Expected values are model-worked from the round numbers of tests/support/market.py."""

import json
import re
import shlex
import subprocess
import sys
from dataclasses import replace
from datetime import datetime

import pytest

from python_assets.audit.explain.explainer import Explainer, Extent
from python_assets.audit.explain.request import explain, open_tracer
from python_assets.errors import WorkspaceError
from python_assets.workspace.objects import JSON
from tests.support.market import Market, settle_markets
from tests.support.reference import ROOT

MONTH = "2024-06"
ODD_NAME = "=1+1'); <SCRIPT>"


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    """On the 3rd, GAS generates nothing and calls two contracts from HYDRO, whose surplus is 2,400 kWh."""
    market = Market(MONTH).spot(1_000, day=3, hour=19).generate("GAS", 0, day=3).generate("HYDRO", 700, day=3)
    market.back("HYDRO", "GAS", 1_000, contract="FIRST")
    market.back("HYDRO", "GAS", 5_000, contract="SECOND", registered_at=datetime(2020, 1, 1))
    market.put("heat_rates", plant="GAS", fuel="GASN", mbtu_mwh=10)
    market.index(com_gas=5, ocv_thermal=20, ocv_hydro=15)
    for supply, declared_at in ((30_000, datetime(2024, 5, 2)), (90_000, datetime(2024, 5, 31))):
        terms = {"supply_cop_mbtu": supply, "energy_kwh": 100_000, "declared_at": declared_at}
        market.put("fuel_declarations", plant="GAS", fuel="GASN", **terms)
    market.put("spot_purchases", agent=ODD_NAME, kwh=100)
    settled = settle_markets(tmp_path_factory.mktemp("market"), market)
    assert not settled.problems
    return settled


@pytest.fixture
def why(cxc, settled):
    def command(subject, *arguments):
        return cxc("explain", subject, MONTH, *arguments, "--workspace", settled.workspace.root)

    return command


def figures(finished):
    def walk(figure):
        return [figure, *(below for term in (*figure["terms"], *figure["left_out"]) for below in walk(term))]

    return [figure for root in finished.json["figures"] for figure in walk(root)]


def test_it_shows_the_formula_its_numbers_the_article_and_the_input_line(why):
    out = why("rrid", "date=2024-06-10", "plant=hydro").out
    assert (
        "Real individual daily remuneration (RRID) = 576,000.00 COP" in out
    )  # 14,400 kWh at 10 USD/MWh and 4,000 COP/USD
    assert "= ODEFR × PCC / 1,000 × TRM" in out
    assert "= 14,400 × 10 / 1,000 × 4,000" in out
    assert re.search(r"CREG 140/2017 art. 18.* \(reading\)", out)
    assert "from exchange_rates.parquet, line 40" in out  # the 40th rate: they start on 22 May


def test_in_spanish_it_uses_the_resolutions_terms_and_numbers(why):
    out = why("rrid", "date=2024-06-10", "plant=hydro", "--lang", "es").out
    assert "Remuneración real individual diaria (RRID) = 576.000,00 COP" in out
    assert "= mín(1; (DispComNormal + CCR + DDV + OEFV) / (ODEFR + VCP))" in out
    assert "CREG 071/2006 anexo 8.1.1 (interpretación)" in out
    assert "de exchange_rates.parquet, línea 40" in out
    assert not re.search(r"\b(the|of|is|and|from)\b", out.partition("cxc explain")[0])


def test_it_names_the_plant_that_set_pme_and_cites_the_parameter(why):
    out = why("pme").out
    assert "= 10 × 30,000 / 1,000 + 5 + 20" in out
    assert "GAS on GASN is the first row at which the running obligation, 216,000 kWh, passes 2% of the total" in out
    found = figures(why("pme", "--json"))
    assert "round_energy(216000 - 0.02 * 648000) > 0" in [why["worked"] for each in found for why in each["reasons"]]
    (share,) = [figure for figure in found if figure["name"] == "pme_tail_share"]
    assert (share["kind"], share["value"], share["basis"]["article"]) == ("parameter", 0.02, "CREG 140/2017 art. 2 g")


def test_a_figure_of_xms_says_so_and_shows_no_formula_of_ours_for_it(why):
    out = why("scarcity_prices").out
    assert "Scarcity price (PE) = 300 COP/kWh  ·  published by XM" in out
    assert "It rests on XM's figures in: Scarcity price." in out
    assert "fuel oil" not in out


def test_it_says_that_a_declaration_was_late_and_by_what_deadline(why):
    assert "dropped as late" in why("fuel_reference_costs", "fuel=GASN").out
    deeper = why("fuel_reference_costs", "fuel=GASN", "--depth", 6).out
    assert "it was declared at 2024-05-31 00:00:00, and was due before 2024-05-27 09:30:00" in deeper


def test_it_says_that_the_sellers_surplus_cut_a_contract(why):
    out = why("backing_dispatch", "date=2024-06-03", "contract=SECOND").out
    assert "= min(5,000; 6,200; 1,400)" in out  # the first contract took 1,000 of the deficit and of the surplus
    assert "The least is the seller's remaining surplus." in out
    assert "Limited by: the seller's surplus" in out
    assert "= 2,400 − 1,000" in out


def test_it_says_why_an_hour_is_critical(why):
    out = why("critical_hours").out
    assert "Because the spot price, 1,000 COP/kWh, is above the activation price, 325 COP/kWh." in out
    assert "from spot_prices.parquet, line 67" in out  # hour 19 of the third day
    assert "CREG 140/2017 arts. 11, 13" in out


def test_it_says_why_a_row_is_left_out_of_a_sum(why):
    left_out = why("hourly_surplus.shortfall_kwh").out  # ANDES gave its whole surplus as backing, and lacks nothing
    assert "Because the daily deviation from the obligation is zero." in left_out


def test_a_long_sum_is_folded_until_depth_opens_it(why):
    def hours(*options):
        found = figures(why("daily_demand.dc_kwh", "date=2024-06-01", "--json", *options))
        return found[0]["worked"], [figure["origin"]["line"] for figure in found[1:]]

    assert hours() == ("1000 + 1000 + 1000 + 21000", [1, 2, 3])
    assert hours("--depth", 1) == (" + ".join(["1000"] * 24), list(range(1, 25)))
    assert hours("--rows", 1) == ("1000 + 23000", [1])


def test_equal_amounts_in_a_sum_lead_each_to_its_own_row(tmp_path):
    market = Market(MONTH).spot(1_000, day=3, hour=[19, 20]).generate("GAS", 0, day=3).generate("HYDRO", 900, day=3)
    settled = settle_markets(tmp_path, market)
    selection = ["agent=ANDES", "concept=surplus"]
    revision = settled.outcomes[MONTH].revision
    with open_tracer(settled.workspace, revision) as tracer:
        (total,) = explain(Explainer(tracer, Extent(1, 3)), "agent_statements", selection).figures
    assert total.worked == "210000.00 + 210000.00"  # (900 − 600) kWh × (1,000 − 300) COP/kWh
    assert sorted(term.key["hour"] for term in total.terms) == [19, 20]


def test_the_command_offered_for_a_folded_figure_works(why, cxc):
    (offered,) = re.findall(r"^  cxc (explain .*)$", why("cere", "--depth", 2).out, re.MULTILINE)
    assert cxc(*shlex.split(offered)).status == 0


def test_enough_depth_ends_only_at_inputs_parameters_and_constants(why):
    found = figures(why("pep", "--depth", 40, "--json"))
    assert {figure["origin"]["table"] for figure in found if figure["origin"]} >= {"oef_assignments", "published"}
    assert [figure for figure in found if figure["kind"] == "untraced"] == []


def test_several_rows_are_listed_with_the_way_to_narrow_them(why):
    finished = why("rrid", "date=2024-06-10")
    assert finished.status == 2
    assert "has 2 rows with date=2024-06-10. Choose one by adding plant=..." in finished.err
    assert "  date=2024-06-10 plant=GAS\n" in finished.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["rird"], "Did you mean rrid?"),
        (["rrid.cop"], 'There is no column of rrid "cop"'),
        (["rrid", "plnt=GAS"], "Did you mean plant?"),
        (["rrid", "GAS"], "Write COLUMN=VALUE, with date, plant"),
        (["rrid", "date=2024-06-10", "plant=' or true --"], "has no row with"),
        (["pme", "--lang", "fr"], "Use es or en"),
        (["pei"], "has no rows"),
        (["pme", "--revision", 7], "has no revision 7"),
    ],
)
def test_bad_usage_is_explained(why, arguments, message):
    finished = why(*arguments)
    assert (finished.status, finished.out) == (2, "")
    assert message in finished.err


def test_a_name_stays_text(why):
    finished = why("buyer_shares.buyer_share", f"agent={ODD_NAME}", "--json")
    assert finished.json["key"]["agent"] == ODD_NAME
    share, *terms = figures(finished)
    assert share["worked"] == "100 / 500"
    assert terms[0]["key"]["agent"] == ODD_NAME


def test_a_scenario_says_what_it_set(why, cxc, settled):
    settings = ["--set", "pme_tail_share=0.5", "--set", "pe=400"]
    assert cxc("run", MONTH, "--scenario", "half", *settings, "--workspace", settled.workspace.root).status == 0
    finished = why("scarcity_prices", "--scenario", "half", "--depth", 4)
    assert "= max(400; 15)" in finished.out  # half of the obligations is passed at HYDRO, whose cost is its OCV
    assert "set by scenario half" in finished.out
    assert "scenario half, revision 1" in finished.out
    assert "SCENARIO" in finished.err


@pytest.mark.parametrize(
    "sql",
    ["create table taken as select * from read_text('{file}')", "copy (select 1) to '{file}'"],
    ids=["read", "write"],
)
def test_stored_rules_reach_no_other_file(settled, rules, tmp_path, sql):
    file = tmp_path / "notes.txt"
    file.write_text("mine")
    document = json.loads(rules.document)
    document["functions_sql"] += sql.format(file=file)
    sha256 = settled.workspace.objects.put_bytes(json.dumps(document).encode(), JSON)
    revision = replace(settled.outcomes[MONTH].revision, rules_sha256=sha256)
    with (
        pytest.raises(WorkspaceError, match="The rules stored with"),
        open_tracer(settled.workspace, revision) as tracer,
    ):
        explain(Explainer(tracer, Extent(1, 1)), "pme", [])
    assert file.read_text() == "mine"


def test_it_imports_nothing_heavy(settled):
    script = (
        "import sys; from orchestration.cli.main import app; app(sys.argv[1:], standalone_mode=False);"
        "print(sorted({'dagster', 'dbt', 'pandas', 'great_expectations'} & set(sys.modules)))"
    )
    arguments = ["explain", "pme", MONTH, "--workspace", settled.workspace.root]
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", script, *arguments], cwd=ROOT, capture_output=True, check=True
    )
    assert done.stdout.splitlines()[-1] == b"[]"
