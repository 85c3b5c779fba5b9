from decimal import Decimal

import duckdb
import pandas as pd
import pytest

from python_assets import api
from tests.support.manual import code_blocks
from tests.support.market import Market, tables_of
from tests.support.revised import MONTH, revised_workspace
from tests.support.settling import run
from tests.support.storing import store_tables


@pytest.fixture
def workspace(cxc, tmp_path_factory):
    return revised_workspace(tmp_path_factory)


def documented(language):
    return code_blocks("commands.md", language)[0]


def raise_pe(workspace):
    store_tables(workspace, {"published": tables_of(Market(MONTH).publish("pe", 310))["published"]})


def test_the_documented_notebook_gives_exact_money(workspace):
    names = {}
    exec(documented("python"), names)
    assert names["net"].to_dict() == {"BRISA": Decimal("-192000.00"), "ANDES": Decimal("192000.00")}
    assert isinstance(names["net"].sum(), Decimal)
    assert names["prices"].to_numpy().tolist() == [[MONTH, 600]]


@pytest.mark.filterwarnings("ignore:STALE")  # revision 1 is
def test_revisions_inputs_and_restatements_are_frames(workspace):
    results = api.open(exact=False)
    totals = [results.table("rrid", MONTH, revision=number)["rrid_cop"].sum() for number in (1, 2)]
    assert totals == [31 * 864_000, 31 * 864_000 - 288_000]
    assert results.restatements(MONTH).nlargest(1, "restatement_cop")["agent"].item() == "ANDES"
    assert (len(results.table("demand")), results.table("demand")["date"].dt.day.max()) == (744, 31)
    assert (results.months(), results.status()["state"].item()) == ([MONTH], "current")
    assert "backed_share" in set(results.table("rrid", terms=True)) - set(results.table("rrid"))
    assert {"rrid", "demand"} <= set(results.tables()["table"])


def test_a_stale_table_warns(workspace):
    raise_pe(workspace)
    with pytest.warns(api.Notice, match="STALE"):
        assert api.open().table("pe").attrs["notices"][0].startswith("STALE")
    with pytest.warns(api.Notice, match="STALE"):
        assert api.open().attach().sql("select stale from cxc_revisions").fetchall() == [(True,)]


def test_a_folder_that_is_no_workspace_is_refused(tmp_path):
    with pytest.raises(api.CxcError, match="not a workspace"):
        api.open(tmp_path)


def test_an_attached_reader_keeps_its_snapshot_while_a_run_publishes(cxc, workspace, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cxc("attach", "--out", "results.duckdb").status == 0
    with duckdb.connect() as reader:
        assert [(row[0], row[2]) for row in reader.execute(documented("sql")).fetchall()] == [(MONTH, False)]
        raise_pe(workspace)
        assert run(workspace, MONTH, ["pe"]).states == {MONTH: "published"}
        assert reader.sql("select pe_cop_kwh from cxc.pe").fetchall() == [(300,)]
    assert cxc("attach", "--out", "results.duckdb").status == 0
    with duckdb.connect("results.duckdb", read_only=True) as reader, duckdb.connect() as scripted:
        scripted.execute(cxc("attach").out)
        assert [own.sql("select pe_cop_kwh from pe").fetchall() for own in (reader, scripted)] == [[(310,)]] * 2


def test_attach_leaves_a_users_own_database_alone(cxc, workspace, tmp_path):
    with duckdb.connect(tmp_path / "mine.duckdb") as mine:
        mine.execute("create table mine as select 1")
    before = (tmp_path / "mine.duckdb").read_bytes()
    assert cxc("attach", "--out", tmp_path / "mine.duckdb").status == 2
    assert (tmp_path / "mine.duckdb").read_bytes() == before


def test_months_and_revisions_may_be_given_as_a_notebook_holds_them(workspace):
    results = api.open()
    for months in ([MONTH], pd.Period(MONTH), pd.period_range(MONTH, MONTH, freq="M")):
        assert results.table("pe", months, revision="2")["month"].tolist() == [MONTH]
    for months, revision in ((202412, None), (MONTH, "last")):
        with pytest.raises(api.CxcError):
            results.table("pe", months, revision=revision)
