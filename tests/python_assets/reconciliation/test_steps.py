"""Reconciling a month that starts from XM's terms: step by step, under other readings, and as a report to send."""

from decimal import Decimal

import numpy as np
import pytest

from python_assets.reconciliation.figures import FIGURES
from python_assets.reconciliation.precision import rounding_of
from tests.support.market import Market, settle_markets

MONTH = "2024-06"


def answered():
    """On the 10th demand is 23,040, so FA = (23,040 − 2,400) / 21,600. GAS has 100 kWh of DDVV on the 20th."""
    market = Market(MONTH).from_terms(ANDES=300, BRISA=600).publish("pep", 400).spot(1_000, day=10, hour=19)
    market.put("demand", day=10, kwh=960).put("ddv", 20, plant="GAS", contracted_kwh=100, verified_kwh=100)
    market.put("exports", kwh=10).term("fa", None, 0.9556, day=10).term("dnc", None, 0, day=10)
    market.term("ddoef", "ANDES", 640, day=10).term("ddoef", "BRISA", 320, day=10)
    market.term("rrid", "HYDRO", 576_000).term("rrid", "GAS", 288_000)
    return market.publish("cere", 40.4431)  # 25,920,000 / (648,000 − 7,200 exported + 100)


def reconciled(cxc, tmp_path, market, *options):
    settle_markets(tmp_path / "workspace", market)
    return cxc("reconcile", MONTH, *options)


def test_xms_own_terms_are_no_match_and_what_we_compute_from_them_is(cxc, tmp_path):
    result = reconciled(cxc, tmp_path, answered(), "--json").json
    compared = {figure["figure"]: figure["compared"] for figure in result["figures"] if figure["compared"]}
    assert compared == {"fa": 1, "dnc": 1, "ddoef": 2, "rrid": 60, "cere": 1}
    assert (result["beyond_tolerance"], result["first_disagreement"]) == (0, None)


def test_the_first_rule_that_disagrees_is_named_apart_from_those_that_inherit(cxc, tmp_path):
    market = answered().term("fa", None, 0.95, day=10).term("ddoef", "ANDES", 720, day=10)
    finished = reconciled(cxc, tmp_path, market.term("rrid", "GAS", 287_998, day=3).publish("cere", 40.4429))
    assert finished.status == 1
    assert "The first rule that disagrees is that of fa.\n  adjustment_factor: " in finished.out
    assert "ddoef may only inherit the difference, from fa." in finished.out
    assert "rrid also disagrees" in finished.out  # on another day
    assert "cere may only inherit the difference, from fa, rrid." in finished.out


def test_the_figures_are_listed_in_the_order_of_the_graph(rules):
    for place, figure in enumerate(FIGURES):
        assert not [later.variable for later in FIGURES[place + 1 :] if figure.rests_on(later, rules)]


def test_single_precision_is_allowed_for_only_where_it_shows():
    (pme,) = (figure for figure in FIGURES if figure.variable == "pme")
    single = Decimal(float(np.float32(1055.3098)))
    assert Decimal("0.00005") < rounding_of(pme, single) < Decimal("0.0002")
    assert rounding_of(pme, Decimal("1144.0434363087")) == Decimal("0.000001")


@pytest.mark.parametrize(
    ("cere", "best"),
    [
        (40.4431, "our readings"),
        (40.4494, "cere_counts_ddvv=false"),  # 25,920,000 / 640,800
        (40.0001, "cere_counts_ddvv=false cere_deducts_exports=false"),  # / 648,000, or nearly
    ],
)
@pytest.mark.slow
def test_the_reading_that_agrees_best_is_named(cxc, tmp_path, cere, best):
    finished = reconciled(cxc, tmp_path, answered().publish("cere", cere), "--readings")
    assert (
        "No other reading agrees better" if best == "our readings" else f"Agrees best with XM: {best}."
    ) in finished.out
    assert not (tmp_path / "workspace/scenarios").exists()


@pytest.mark.parametrize("is_private", [False, True])
def test_the_report_gives_our_figures_only_where_every_input_is_public(cxc, tmp_path, is_private):
    market = answered().term("rrid", "GAS", 123_456, day=3)
    if is_private:
        market.back("HYDRO", "GAS", 1)
    reconciled(cxc, tmp_path, market, "--out", tmp_path / "report.txt")
    report = (tmp_path / "report.txt").read_text(encoding="utf-8")
    (line,) = (line for line in report.splitlines() if "123456" in line)
    assert ("288000" in line, "withheld" in line) == (not is_private, is_private)
    assert str(tmp_path) not in report
