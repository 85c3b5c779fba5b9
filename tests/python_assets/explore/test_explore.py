"""Expected values are model-worked from the round numbers of tests/support/market.py."""

import csv
import gzip
import html
import io
import re
import shutil
import threading
from contextlib import closing, contextmanager
from urllib.parse import quote, urlsplit

import openpyxl
import pytest
import uvicorn

from python_assets.audit.bundle import write_bundle
from python_assets.audit.loaded_line import loaded_line
from python_assets.explore.app import PAGES, create_app
from python_assets.explore.site import Site
from python_assets.workspace import Workspace
from python_assets.workspace.objects import ORIGINAL, file_sha256
from python_assets.workspace.revisions import latest_revision
from tests.support.browser import browser_page
from tests.support.market import Market, settle_markets, tables_of
from tests.support.pages import crawl, fetch, running_command
from tests.support.reference import ROOT
from tests.support.servers import free_port, wait_for
from tests.support.settling import run
from tests.support.storing import store_tables

MONTH = "2024-06"
AGENT = '=1+1<IMG SRC=X ONERROR="WINDOW.RAN=1">\'&A=/..#'
FIRST, SECOND = f"/en/{MONTH}/r1", f"/en/{MONTH}/r2"


def dry_market(spot_cop_kwh):
    """On the 3rd GAS generates nothing, and HYDRO 300 kWh an hour more than it owes. Hour 19 is critical."""
    market = Market(MONTH).spot(spot_cop_kwh, day=3, hour=19).generate("GAS", 0, day=3).generate("HYDRO", 900, day=3)
    return market.plant("ODD", AGENT, dispatch="non_central").put("spot_purchases", agent=AGENT, kwh=100)


@contextmanager
def serving(root):
    with closing(Site(root, root.name)) as site:
        port = free_port()
        server = uvicorn.Server(uvicorn.Config(create_app(site, "es"), port=port, log_config=None, ws="none"))
        thread = threading.Thread(target=server.run)
        thread.start()
        try:
            wait_for(lambda: server.started, "the pages to be served", 30)
            yield port
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    """Revision 2 corrects that hour's price from 1,000 to 1,100 COP/kWh. XM's CERE is loaded afterwards."""
    settled = settle_markets(tmp_path_factory.mktemp("market"), dry_market(1_000))
    store_tables(settled.workspace, {"spot_prices": tables_of(dry_market(1_100))["spot_prices"]})
    assert not run(settled.workspace, MONTH).problems
    store_tables(settled.workspace, {"published": tables_of(dry_market(1_100).publish("cere", 41))["published"]})
    return settled.workspace


@pytest.fixture(scope="module")
def get(workspace):
    with serving(workspace.root) as port:
        yield lambda path, *method, **headers: fetch(port, path, *method, **headers)


def files_of(root):
    return {path: (path.stat().st_mtime_ns, path.stat().st_size) for path in root.rglob("*")}


@pytest.mark.slow
def test_every_kind_of_link_leads_to_a_page_of_its_revision_and_nothing_is_written(get, workspace):
    before = files_of(workspace.root)
    answers = crawl(get, f"/es/{MONTH}/r2", 90)
    assert {path: answer.status for path, answer in answers.items() if answer.status != 200} == {}
    assert {(*urlsplit(path).path.split("/"), "")[4] for path in answers} == set(PAGES)
    pages = [answer for path, answer in answers.items() if "/download/" not in path]
    assert all("junio de 2024, revisión 2" in page.text for page in pages)
    assert not any("<IMG" in page.body for page in pages)
    assert files_of(workspace.root) == before


def test_a_statement_leads_to_the_spot_prices_line_of_its_own_revision(get):
    page = get(f"{FIRST}/agent?agent=BRISA")
    assert "Shortfall −210,000.00" in page.text  # HYDRO's 300 kWh × (1,000 − 300) COP/kWh
    assert "SUPERSEDED" in page.text
    for link in ("−210,000.00", "Amount before rounding", "DG", "ΣDHOEF", "210,000"):
        page = get(page.link(link))
    assert "= (GI − OHEF) × (PB − PEp) = (900 − 600) × (1,000 − 300)" in page.text
    assert "1,000 COP/kWh from spot_prices.parquet, line 67" in page.text
    assert "date hour cop_kwh version 2024-06-03 19 1000" in get(page.link("PB")).text


def test_an_agent_has_its_days_hours_and_plants(get):
    month = get(f"{SECOND}/agent?agent=BRISA")
    assert "GAS 216,000 208,800" in month.text  # 7,200 kWh a day, which it generated on 29 days of 30
    day = get(month.link("2024-06-03"))
    assert "19 Generators 1,100.0000 −240,000.00" in day.text  # 300 kWh × (1,100 − 300)
    assert "Generators 0.00 0.00 7,200.00 −7,200.00" in day.text


def test_a_figure_says_whether_it_is_xms(get):
    assert "Source: published by XM." in get(f"{FIRST}/figure/pe.pe_cop_kwh").text
    assert "Source: computed. It rests on XM's figures in" in get(f"{FIRST}/figure/pep.pep_cop_kwh").text
    assert "300 COP/kWh published by XM" in get(f"{FIRST}/figure/scarcity_prices.activation_cop_kwh").text


def test_a_table_is_filtered_paged_and_downloaded(get):
    first = get(f"{FIRST}/table/inputs.real_generation?plant=gas&date=")
    assert "Rows 1 to 100 of 720." in first.text
    second = get(first.link("Next"))
    assert "Rows 101 to 200 of 720." in second.text
    assert "2024-06-05 5 GAS" in second.text
    assert "2024-06-05 4 GAS" not in second.text
    download = get(second.link("Download CSV"))
    assert f"{MONTH}-r1.csv" in download.headers["Content-Disposition"]
    assert [row["plant"] for row in csv.DictReader(io.StringIO(download.body))] == ["GAS"] * 720


def test_two_revisions_are_compared_with_a_link_to_each_side(get):
    page = get(get(f"{SECOND}/compare").link("Revision 1"))
    assert "2024-06-03, hour 19 Spot price (PB), COP/kWh 1,000 1,100 100" in page.text
    assert re.search(r"BRISA \S+ \S+ −30,000.00", page.text)  # 300 kWh × 100 COP/kWh
    assert "−210,000.00 COP" in get(page.link("−210,000.00")).text
    assert "−240,000.00 COP" in get(page.link("−240,000.00")).text


def test_the_reconciliation_names_the_rule_that_disagrees(get):
    page = get(f"{SECOND}/reconciliation")
    assert "The first rule that disagrees: Real cost of the charge (CERE)." in page.text
    assert "40 41 −1" in page.text  # 10 USD/MWh at 4,000 COP/USD, on as much energy as was generated


def test_a_rule_has_its_article_standing_and_lineage(get):
    page = get(f"{FIRST}/rule/cere")
    assert "Article: CREG 071/2006 annex 8.1.2; 2016 overview paper eq. 11 Standing: reading" in page.text
    assert f"{FIRST}/rule/rrid?name=rrid_cop" in page.links
    assert f"{FIRST}/rule/plant_balances?name=vr_cop" in page.links


def test_users_text_stays_text(get):
    page = get(get(f"{FIRST}/table/buyer_shares").link(html.escape(AGENT[:14])))
    assert f"Statement of {AGENT}" in page.text
    assert "<IMG" not in page.body
    assert "<b>x" not in get(f"{FIRST}/table/rrid?plant={quote(chr(34) + '><b>x')}").body
    assert "There are no rows." in get(f"{FIRST}/table/rrid?plant={quote(chr(39) + ' or true --')}").text
    rows = csv.DictReader(io.StringIO(get(f"{FIRST}/download/buyer_shares").body))
    assert f"'{AGENT}" in [row["agent"] for row in rows]


def test_it_answers_only_to_its_own_name_and_only_reads(get):
    assert get("/es", Host="example.test").status == 400
    assert get("/es", Host="localhost:8000").status == 200
    assert get("/es", "POST").status == 405


@pytest.mark.parametrize(
    "path",
    [
        "/cxc-workspace.json",
        "/fr",
        "/en/../r1",
        f"/en/{MONTH}/r3",
        f"/en/{MONTH}/scenario-..-r1",
        f"{FIRST}/download/..%2F..%2Fcxc-workspace.json",
        f"{FIRST}/line/inputs.spot_prices?source_file=../../cxc-workspace.json&source_line=1",
        f"{FIRST}/line/inputs.spot_prices?source_file=spot_prices.parquet&source_line=1&_sha256=../",
        f"{FIRST}/line/rrid?source_file=a&source_line=1",
        f"{FIRST}/table/rrid?nothing=1",
        f"{FIRST}/table/rrid?_page=-1",
        f"{FIRST}/table/rrid?plant=%00",
        f"{FIRST}/figure/rrid",
        f"{FIRST}/figure/cere.rrt_cop?_via=99",
        f"{FIRST}/agent?agent=NOBODY",
        f"{FIRST}/agent?agent=ANDES&date=2030-01-01",
        f"{FIRST}/rule/nothing",
        f"{FIRST}/compare/r9",
    ],
)
def test_an_address_of_nothing_is_not_found(get, path):
    answer = get(path)
    assert answer.status == 404
    assert "no such page" in answer.text or "no existe" in answer.text


def test_an_altered_copy_of_a_file_is_not_shown_as_loaded(workspace, tmp_path):
    root = shutil.copytree(workspace.root, tmp_path / "copy")
    for path in root.rglob(f"*{ORIGINAL}"):
        path.unlink()
        path.write_text("date,hour,cop_kwh\n2024-06-01,1,5\n")
    with serving(root) as port:
        answer = fetch(port, f"{FIRST}/line/inputs.spot_prices?source_file=spot_prices.parquet&source_line=2")
    assert answer.status == 500
    assert "The copy of spot_prices.parquet is damaged" in answer.text


def workbook_bytes():
    book, out = openpyxl.Workbook(), io.BytesIO()
    for name, price in (("mayo", 1), ("junio", 1000.5)):
        for row in (["Precios"], ["fecha", "hora", "precio"], ["3/06/2024", 19, price]):
            (book[name] if name in book else book.create_sheet(name)).append(row)
    book.save(out)
    return out.getvalue()


LINE = '3/06/2024;19;"1.000,5";añadido'
TEXT = f"Precios\r\nfecha;hora;precio;nota\r\n{LINE}\r\n3/06/2024;20;7;\r\n"


@pytest.mark.parametrize(
    ("file", "content", "price", "text"),
    [
        ("a.csv", TEXT.encode("cp1252"), "1.000,5", LINE),
        ("a.csv", (TEXT + "4/06/2024;1;7;\r\n" * 10_000).encode(), "1.000,5", LINE),
        ("a.csv.gz", gzip.compress(TEXT.encode("utf-16"), mtime=0), "1.000,5", LINE),
        ("a.xlsx [junio]", workbook_bytes(), "1000.5", None),
        ("a.json", b'[{"precio": 1},\n{"precio": 2},\n\n{"precio": 1000.5}]', "1000.5", None),
    ],
    ids=["windows", "kept compressed", "gzipped utf-16", "second sheet", "json"],
)
def test_a_line_is_shown_as_its_file_has_it(tmp_path, file, content, price, text):
    workspace = Workspace.open(tmp_path)
    (source := tmp_path / "source").write_bytes(content)
    workspace.objects.put_original(source, sha256 := file_sha256(source))
    line = loaded_line(workspace, file, sha256, 3)
    assert (dict(line.cells)["precio"], line.text) == (price, text)


@pytest.mark.slow
def test_a_month_in_progress_from_xms_terms_says_so_on_its_pages(tmp_path):
    market = dry_market(1_000).from_terms(ANDES=300, BRISA=300).publish("cee", 40)
    settled = settle_markets(tmp_path, market, through=f"{MONTH}-05")
    assert not settled.problems
    with serving(tmp_path) as port:
        start = fetch(port, "/en").link("June 2024")
        assert start == f"/en/{MONTH}/preliminary-r1"
        answers = crawl(lambda path: fetch(port, path), start, 25)
        assert {answer.status for answer in answers.values()} == {200}
        page = fetch(port, f"{start}/figure/oef_daily.odefr_kwh?date={MONTH}-02&plant=GAS")
    assert "PRELIMINARY" in page.text
    assert "FROM XM'S TERMS" in page.text
    assert "Source: published by XM." in page.text


def test_the_first_releases_workspace_opens_with_todays_words():
    with serving(ROOT / "tests/workspaces/format-1") as port:
        assert "escenario dear" in fetch(port, "/es").text
        page = fetch(port, "/es/2024-12/r2/figure/critical_hours.spot_cop_kwh?date=2024-12-01&hour=1")
        assert "Porque el precio de bolsa, 5.000 COP/kWh, es mayor que el precio de escasez de activación" in page.text
        assert "5000" in fetch(port, page.link("de correction.csv")).text
        for revision in ("r1", "scenario-dear-r1"):  # both were built only in part
            answers = crawl(lambda path: fetch(port, path), f"/es/2024-12/{revision}", 14)
            assert {answer.status for answer in answers.values()} == {200}


def test_a_workspace_without_results_is_refused(cxc):
    finished = cxc("explore", "--port", free_port())
    assert (finished.status, "has no results" in finished.err) == (2, True)


@pytest.mark.slow
def test_the_command_opens_a_bundle_and_leaves_nothing_behind(workspace, tmp_path):
    bundle = write_bundle(workspace, latest_revision(workspace, MONTH), tmp_path / "june.zip", originals=False).path
    (temporary := tmp_path / "temporary").mkdir()
    with running_command(bundle, "--lang", "en", TMPDIR=str(temporary)) as port:
        assert fetch(port, "/").headers["Location"] == "/en"
        assert "Shortfall −240,000.00" in fetch(port, f"{SECOND}/agent?agent=BRISA").text
        line = fetch(port, f"{SECOND}/line/inputs.spot_prices?source_file=spot_prices.parquet&source_line=67")
        assert "There is no readable copy" in line.text
        assert "2024-06-03 19 1,100" in line.text
    assert list(temporary.iterdir()) == []


@pytest.mark.browser
def test_in_a_browser_clicks_alone_lead_from_the_front_page_to_the_spot_prices_line(cxc, direct_checks, tmp_path):
    workspace = settle_markets(tmp_path / "workspace", dry_market(1_000)).workspace
    prices = [f"3/06/2024;{hour};{'1200,5' if hour == 19 else '100'}" for hour in range(1, 25)]
    (tmp_path / "bolsa.csv").write_text("\n".join(["date;hour;cop_kwh", *prices]))
    assert cxc("load", tmp_path / "bolsa.csv", "--table", "spot_prices").status == 0
    assert not run(workspace, MONTH).problems

    with running_command("--workspace", workspace.root) as port, browser_page() as page:
        hosts, errors = set(), []
        page.on("request", lambda request: hosts.add(urlsplit(request.url).netloc))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda message: errors.append(message.text))
        page.set_default_timeout(30_000)
        page.set_viewport_size({"width": 380, "height": 800})
        page.goto(f"http://127.0.0.1:{port}")
        # HYDRO's 300 kWh × (1,200.5 − 300) COP/kWh is all that BRISA's shortfall pays for.
        to_the_shortfall = ("Junio de 2024", "Agentes", "BRISA", "−270.150,00")
        for name in (*to_the_shortfall, "valor sin redondear", "DG", "ΣDHOEF", "270.150", "PB"):
            page.get_by_role("link", name=name, exact=True).first.click()
            page.wait_for_load_state()
            assert page.locator(".chart:has(.main-svg)").count() == page.locator(".chart").count()
            assert page.evaluate("document.documentElement.scrollWidth") <= 380
        assert page.locator("h1").text_content() == "bolsa.csv, línea 20"
        assert page.locator("pre").text_content() == "3/06/2024;19;1200,5"

        page.get_by_role("link", name="English").click()
        assert page.locator("h1").text_content() == "bolsa.csv, line 20"
        assert page.locator("footer code").text_content() == page.url
        assert f"/{MONTH}/r2/" in page.url
    assert (hosts, errors) == ({f"127.0.0.1:{port}"}, [])
