from python_assets.engine import staleness
from python_assets.results.status import month_statuses
from tests.support.market import Market, settle_markets, tables_of
from tests.support.settling import run
from tests.support.storing import store_tables


def test_what_a_run_selected_is_reused_until_an_input_changes(tmp_path, rules, monkeypatch):
    market = Market("2025-03").index("2024-06", coal_cpc=100).index("2025-01", coal_cpc=110)
    workspace = settle_markets(tmp_path, market, select=["pei"]).workspace

    def stale_after(month, coal_cpc):
        store_tables(workspace, {"indices": tables_of(market.index(month, coal_cpc=coal_cpc))["indices"]})
        return month_statuses(workspace, rules)[0].results_stale

    assert stale_after("2010-01", 50) == []
    assert not (tmp_path / "cache").exists()
    assert run(workspace, "2025-03", ["pei"]).states == {"2025-03": "up to date"}
    with monkeypatch.context() as patch:
        patch.delattr(staleness, "_select")
        assert month_statuses(workspace, rules)[0].results_stale == []
    assert stale_after("2025-01", 120) == ["pei"]
    (tmp_path / "cache/selections-official.json").write_text("[")
    assert month_statuses(workspace, rules)[0].results_stale == ["pei"]
