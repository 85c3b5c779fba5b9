"""Expected values are model-worked from the round numbers of tests/support/market.py."""

import html
import json
import re

import pytest

from python_assets.report.appendix import CORE_SUBJECTS
from python_assets.wording.words import Words
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import latest_revision
from tests.support.browser import browser_page
from tests.support.market import Market, settle_markets

PLANT = "</script><script>window.ran=1</script><b>%{x}"
AGENT = '=1+1<img src=x onerror="window.ran=1"><a href="x">&amp;'


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    """In February PLANT, at 10 × 50,000 / 1000 + 5 + 20 COP/kWh, holds 10% of the obligations and sets PME."""
    february = Market("2025-02").spot(1_000, day=3, hour=[19, 20]).plant(PLANT, AGENT, "thermal").oblige(PLANT, 2_400)
    february.index(com_gas=5, ocv_thermal=20, ocv_hydro=15).publish("fuel_reference_cost", 50_000, "GASN")
    for plant, mbtu_mwh in (("GAS", 7), (PLANT, 10)):
        february.put("heat_rates", plant=plant, fuel="GASN", mbtu_mwh=mbtu_mwh)
    settled = settle_markets(tmp_path_factory.mktemp("market"), february, Market("2025-03").spot(200, day=1, hour=1))
    assert not settled.problems
    return settled.workspace.root


@pytest.fixture
def report(cxc, workspace, tmp_path):
    def write(months, *options, workspace=workspace):
        finished = cxc("report", months, "--out", tmp_path / "report.html", "--workspace", workspace, *options)
        assert finished.status == 0, finished.err
        return tmp_path / "report.html"

    return write


def text_of(path):
    body = re.sub(r"<(script|style).*?</\1>", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())


def charts_of(path):
    found = re.findall(r'id="chart-(\w+)".*?\n<script type="application/json">(.*?)</script>', path.read_text("utf-8"))
    return {name: json.loads(figure) for name, figure in found}


def test_a_month_has_its_figures_and_the_memo_of_pme(report):
    page = report("2025-02", "--lang", "en")
    text = text_of(page)
    assert "Reliability charge, February 2025" in text
    assert "Total remuneration (RRT) 27 million COP" in text  # 24,000 kWh × 28 days × 40 COP
    assert "Critical hours 2 of 672" in text
    assert f"passes 2% (0.01 GWh) at {PLANT} (GASN). Its variable cost, 525.0000 COP/kWh, is PME." in text
    assert "PROVISIONAL" not in text
    curve = charts_of(page)["curve"]
    assert curve["layout"]["shapes"][0]["x0"] == pytest.approx(0.98 * 0.672)
    assert [trace["y"] for trace in curve["data"]] == [[375, 15], [525]]


def test_spanish_is_the_default_and_writes_numbers_its_own_way(report):
    text = text_of(report("2025-02"))
    assert "Cargo por Confiabilidad, febrero de 2025" in text
    assert "El máximo fue 1.000,00 COP/kWh" in text


def test_a_published_pme_has_no_curve_and_a_provisional_month_is_marked(report):
    page = report("2025-03", "--lang", "en")
    assert "was not computed here (published by XM)" in text_of(page)
    assert "PROVISIONAL. The liquidation of regime 101 066 is reconstructed" in text_of(page)
    assert set(charts_of(page)) == {"spot", "agents"}


def test_a_range_shows_trends(report):
    page = report("2025-02..2025-03", "--lang", "en")
    prices = {trace["name"]: trace["y"] for trace in charts_of(page)["trend_prices"]["data"]}
    assert prices["Marginal scarcity price (PME)"] == [525, 600]
    assert prices["Lower scarcity price (PEI)"] == [None, 150]
    assert "PROVISIONAL (2025-03)" in text_of(page)


def test_every_further_table_with_rows_is_shown(report, rules, workspace):
    tables = latest_revision(Workspace.open(workspace), "2025-03").tables
    further = [model for model in rules.results if model.subject not in CORE_SUBJECTS and model.name in tables]
    expected = {model.name for model in further if tables[model.name].rows}
    page = report("2025-03").read_text(encoding="utf-8")
    assert set(re.findall(r"<summary>[^<]* \((\w+)\) · ", page)) == expected != set()
    assert "La obligación de energía firme total del sistema en cada hora." in page
    assert not [model.name for model in further if model.description in html.unescape(page)]


def test_todays_regime_has_its_retailers_in_both_languages(report, tmp_path):
    # HYDRO gives 100 kWh an hour more than it owes on the 2nd, for demand that no obligation covers.
    market = Market("2026-07").put("demand", kwh=1_100).generate("HYDRO", 700).spot(1_000, 2, 19)
    workspace = settle_markets(tmp_path / "today", market).workspace.root
    english, spanish = (text_of(report("2026-07", "--lang", name, workspace=workspace)) for name in ("en", "es"))
    assert "Revision 1 · CREG 101 097 of 2026" in english
    assert "RETAILERS stands for all retailers" in english
    assert "Retailers −70,000.00" in english  # 100 kWh × (1,000 − 300)
    assert "Comercializadores −70.000,00" in spanish
    assert "PROVISIONAL" not in english


def test_every_regime_role_and_concept_has_its_words(rules):
    sql = " ".join(model.sql for model in rules.models.values())
    wanted = {f"term_{row['regime']}" for row in rules.seeds["regimes"].records()}
    wanted |= {f"term_{name}" for name in re.findall(r"'([a-z]\w+)' as concept\b", sql)}
    wanted |= {f"role_{name}" for name in re.findall(r"'(\w+)' as \"?role\b", sql)}
    assert len(wanted) > 10
    assert wanted - set(Words.of("es").texts) == set()


def test_a_month_built_in_part_says_what_it_lacks(report, tmp_path):
    settled = settle_markets(tmp_path / "part", Market("2017-01"), select=["pe"])
    text = text_of(report("2017-01", "--lang", "en", workspace=settled.workspace.root))
    assert "Scarcity price (PE) 300.00" in text
    assert "This revision does not have agent_statements" in text


@pytest.mark.parametrize(
    ("arguments", "message"), [(["2025-02", "--lang", "fr"], "Use es or en"), (["2025-04"], "no results for 2025-04")]
)
def test_bad_usage_writes_nothing(cxc, workspace, tmp_path, arguments, message):
    finished = cxc("report", *arguments, "--out", tmp_path / "report.html", "--workspace", workspace)
    assert finished.status == 2
    assert message in finished.err
    assert not (tmp_path / "report.html").exists()


@pytest.mark.browser
def test_in_a_browser_the_charts_are_drawn_offline_and_names_stay_text(report):
    with browser_page() as page:
        requests, errors = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda message: errors.append(message.text))
        address = report("2025-02").as_uri()
        page.goto(address)
        assert page.locator(".chart:has(.main-svg)").count() == page.locator(".chart").count() == 3
        assert AGENT in page.locator("#chart-agents .ytick").all_text_contents()
        assert f"PME 525,00 · {PLANT} (GASN)" in page.locator("#chart-curve .annotation-text").all_text_contents()

        for chart, name in (("curve", PLANT), ("agents", AGENT)):
            page.locator(f"#chart-{chart} .trace").last.locator(".point").last.hover(force=True)
            assert name in page.locator(f"#chart-{chart} .hovertext").text_content()
        assert page.locator(".marked td").first.text_content() == PLANT
        assert page.evaluate("window.ran") is None

        page.goto(report("2025-02..2025-03", "--lang", "en").as_uri())
        assert page.locator(".chart:has(.main-svg)").count() == 5
        page.set_viewport_size({"width": 390, "height": 800})
        page.reload()
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert (set(requests), errors) == ({address}, [])
