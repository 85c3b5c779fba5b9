from dataclasses import replace

import pytest

from python_assets.audit.lineage.columns import ColumnSources
from python_assets.audit.model_sql import Catalogue
from python_assets.rules.model import ModelColumn


def by_value(lineage, target):
    return {edge["source"] for edge in lineage["edges"] if (edge["target"], edge["through"]) == (target, "value")}


def test_a_column_rests_on_the_terms_of_its_formula(cxc):
    lineage = cxc("lineage", "cee.cee_cop_kwh", "--upstream", "--json").json
    assert by_value(lineage, "cee.cee_cop_kwh") == {
        "plant_obligations.charge_usd",
        "month_exchange_rates.trm_cop_usd",
        "month_targets.projected_kwh",
        "month_published.value",  # XM's figure, where it stands in
    }
    assert {"inputs.exchange_rates.cop_usd", "parameters.cee_notice_days"} <= set(lineage["upstream"])
    assert "inputs.spot_prices.cop_kwh" not in lineage["upstream"]
    assert lineage["downstream"] is None


def test_a_parameter_that_only_chooses_a_row_is_followed(cxc):
    downstream = cxc("lineage", "pme_tail_share", "--downstream", "--json").json["downstream"]
    assert {"pme.pme_cop_kwh", "critical_hours.level", "liquidation.amount_cop"} <= set(downstream)
    assert "pe.pe_cop_kwh" not in downstream
    assert "pme_tail_share, choosing rows" in cxc("lineage", "pme.pme_cop_kwh", "--upstream").out


def test_it_passes_through_the_python_rule(cxc):
    assert "backing_dispatch  [result; Python, " in cxc("lineage", "backing_contracts", "--downstream").out
    lineage = cxc("lineage", "rrid.purchases_kwh", "--upstream", "--json").json
    assert "backing_requests.contracted_kwh" in by_value(lineage, "backing_dispatch.effective_kwh")
    assert "inputs.backing_contracts.kwh_day" in lineage["upstream"]


def test_mermaid_draws_both_directions(cxc):
    lines = cxc("lineage", "pep", "--format", "mermaid", "--depth", 1).out.splitlines()
    assert lines[:3] == ["flowchart LR", '  n0["pep"]', '  n1("month_parameters")']
    assert "  n1 --> n0" in lines
    (ptb,) = [line.split("[")[0].strip() for line in lines if line.endswith('["ptb"]')]
    assert f"  n0 --> {ptb}" in lines


def test_the_columns_of_every_model_account_for_all_that_dbt_says_it_reads(rules):
    catalogue = Catalogue(rules)
    sources = ColumnSources(catalogue)
    for model in rules.models.values():
        found = {name for column in model.columns for name in sources.of(catalogue.table(model.name), column.name)}
        assert {name.rpartition(".")[0] for name in found} - {model.name} == set(model.reads), model.name


@pytest.mark.parametrize(
    ("sql", "terms"),
    [
        ("select * replace (pe_cop_kwh * 2 as ipc) from (select pe_cop_kwh, ipc from pe)", {"pe.pe_cop_kwh"}),
        ("select fuel_oil as ipc from pe union all select pme_cop_kwh from pme", {"pe.fuel_oil", "pme.pme_cop_kwh"}),
        ("select fuel_oil + 1 as step, step * 2 as ipc from pe", {"pe.fuel_oil"}),
        ("select (select max(pme_cop_kwh) from pme) as ipc from pe", {"pme.pme_cop_kwh"}),
    ],
)
def test_other_shapes_of_sql(rules, sql, terms):
    model = replace(rules.models["pe"], name="new", sql=sql, columns=[ModelColumn("ipc", "double", "", "")])
    catalogue = Catalogue(replace(rules, models={**rules.models, "new": model}))
    assert set(ColumnSources(catalogue).of(catalogue.table("new"), "ipc")) == terms


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["pmee"], "Did you mean pme?"), (["pme.price"], "no column of pme"), (["pme", "--format", "dot"], "mermaid")],
)
def test_bad_usage_is_explained(cxc, arguments, message):
    finished = cxc("lineage", *arguments)
    assert finished.status == 2
    assert message in finished.err
