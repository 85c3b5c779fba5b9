"""From river inflows to ENFICC, an auction, a reconfiguration sale and a settled month, through the commands.

The market is invented, and every expected figure is model-worked beside its assertion.
"""

from decimal import Decimal

import pyarrow.parquet as pq

from python_assets.months import month_range
from tests.support.market import Market, tables_of

MONTH = "2024-06"


def folder_of(path, **tables):
    path.mkdir()
    for name, lines in tables.items():
        (path / f"{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def test_a_rivers_driest_month_decides_what_its_plant_is_paid(cxc, tmp_path):
    flows = [f"{month}-01,RIO,{0.6 if month == '2002-02' else 0.9}" for month in month_range("2000-05", "2003-04")]
    river = folder_of(
        tmp_path / "river",
        inflows=["date,river,m3_s", *flows],
        hydro_plants=["plant,rivers,capacity_mw,ihf,mw_per_m3_s,min_mm3,max_mm3", "HYDRO,RIO,1,0,1,0,0"],
    )
    [firm] = cxc("solve", "hydro-enficc", river, "--json").json["tables"]["enficc"]
    assert firm["base_kwh_day"] == 14_400  # no reservoir: 0.6 m3/s × 1 MW per m3/s × 24 h

    offers = [
        "offer,plant,agent,category,kwh_day,exit_usd_mwh,years",
        f"HYDRO,HYDRO,ANDES,new,{firm['base_kwh_day']},9,20",
        "GAS,GAS,BRISA,existing,7200,,1",
        "RIVAL,RIVAL,CAUCA,new,20000,18,20",
    ]
    clock, sale = folder_of(tmp_path / "clock", offers=offers), tmp_path / "sale"
    curve = ("--ce-usd-mwh", 10, "--m1-kwh-day", 20_000, "--target-kwh-day", 22_000, "--m2-kwh-day", 24_000)
    terms = ("--year", 2023, "--assigned-on", "2023-10-15", "--price-kind", "PE")
    auction = cxc("solve", "clock-auction", clock, *curve, *terms, "--out", clock / "out", "--json").json
    assert auction["closing_price_usd_mwh"] == 12  # RIVAL leaves, and 21,600 kWh/day meet demand at 20 - 10 × 0.8

    folder_of(sale, offers=["offer,plant,price_usd_mwh,kwh_day,min_kwh_day", "GAS,GAS,1,7200,0"])
    sold = cxc("solve", "reconfiguration-sale", sale, "--surplus-kwh-day", 4_000, "--year", 2023, "--out", sale / "out")
    assert sold.status == 0, sold.err

    market = folder_of(tmp_path / "market")
    for name, rows in tables_of(Market(MONTH).drop("oef_assignments").put("availability", plant="GAS", kw=100)).items():
        pq.write_table(rows, market / f"{name}.parquet")
    for command in (("load", market), ("load", "--merge", clock / "out/load", sale / "out/load"), ("run", MONTH)):
        finished = cxc(*command)
        assert finished.status == 0, finished.err

    balances = cxc("show", "plant_balances", MONTH, "--json").json
    paid = {row["plant"]: Decimal(str(row["vd_cop"])) for row in balances}
    cop_kwh = 12 * 4_000 // 1_000
    assert paid["HYDRO"] == 14_400 * 366 // 12 * cop_kwh  # a twelfth of a leap year's obligation, all available
    earned_cop = (100 * 24 + 4_000) * 30 * cop_kwh  # short of its obligation: availability and OEFV only
    assert paid["GAS"] == earned_cop - 4_000 * 30 * 4  # it pays for the OEFV at 1 USD/MWh, which is 4 COP/kWh
