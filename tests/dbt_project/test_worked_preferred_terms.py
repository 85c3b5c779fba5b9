"""Model-worked months under `--prefer terms`, which have assignments and contracts of their own too."""

from tests.support.market import Market

OPTIONS = {"prefer_terms": True}


def with_terms(month):
    market = Market(month).back("HYDRO", "GAS", 500).publish("pep", 300)
    return market.term("oef_daily", "GAS", 1_000).term("rrid_max", "GAS", 70_000)


MARKETS = [
    with_terms("2022-06").term("backing_sales", "HYDRO", 1_200).term("backing_purchases", "GAS", 1_200),
    with_terms("2022-09"),
]


def test_xms_obligations_replace_the_assignments(worked):
    assert worked.rows("oef_monthly") == []
    assert {(row["plant"], row["odefr_kwh"], row["rrid_cop"]) for row in worked.rows("rrid")} == {
        ("GAS", 1_000, 70_000)
    }


def test_xms_backing_replaces_the_contracts_only_where_it_is_published(worked):
    bought = [
        worked.one("plant_backing", date=day, plant="GAS")["purchases_kwh"] for day in ("2022-06-01", "2022-09-01")
    ]
    assert bought == [1_200, 500]
