import csv
from calendar import monthrange
from datetime import date, timedelta

import pytest
from highspy import Highs, HighsModelStatus

from python_assets.errors import InputError
from python_assets.months import first_day, month_range
from python_assets.studies.model import Status
from tests.support.reference import reference_path
from tests.support.studies import column, solve_rows

PLANT = {"plant": "A", "rivers": "R", "capacity_mw": 100, "ihf": 0, "mw_per_m3_s": 1, "min_mm3": 0, "max_mm3": 0}


def monthly(years=1):
    """Each year's February is its driest month: 10 m3/s in the first year, 11 in the next, and so on."""
    return [
        {"date": first_day(month), "river": "R", "m3_s": 10 + index // 12 if month.endswith("02") else 50}
        for index, month in enumerate(month_range("2000-05", f"{2000 + years}-04"))
    ]


def hydro(plants=(PLANT,), inflows=None, tables=None, **parameters):
    given = {"hydro_plants": plants, "inflows": inflows or monthly(), **(tables or {})}
    return solve_rows("hydro-enficc", given, **parameters)


@pytest.mark.parametrize(
    ("declared_mw", "accepted_mw", "eda_from"), [(10, 10, "2000-05"), (10.75, 10.75, "2001-05"), (12, 10, "2000-05")]
)
def test_base_95_pss_and_eda(declared_mw, accepted_mw, eda_from):
    result = hydro(inflows=monthly(12), tables={"declared": [{"plant": "A", "declared_kwh_day": declared_mw * 24_000}]})
    assert (result.figures["base_kwh_day"], result.figures["pss95_kwh_day"]) == (240_000, 264_000)
    assert column(result, "eda", "eda_kwh_day", "month")[eda_from] == (50 - accepted_mw) * 24_000
    assert result.status is Status.OPTIMAL
    assert result.plots["exceedance A"]["data"][0]["y"] == [mw * 24_000 for mw in range(21, 9, -1)]
    assert min(result.plots["critical year A"]["data"][0]["y"]) == 240_000


def test_missing_days_are_an_error_unless_allowed():
    days = [date(2000, 4, 20) + timedelta(days=count) for count in range(420)]
    inflows = [{"date": day, "river": "R", "m3_s": None if day == date(2000, 9, 9) else 10} for day in days]
    with pytest.raises(InputError, match="R lacks the flow of 1 days in 2000-09"):
        hydro(inflows=inflows)
    result = hydro(inflows=inflows, max_missing_days=1)
    assert result.figures["base_kwh_day"] == 240_000
    assert "R lacks 1 days" in result.notes[1]


@pytest.mark.parametrize(
    ("plants", "message"),
    [
        ([PLANT | {"rivers": "Q"}], 'no river in inflows named "Q"'),
        ([PLANT | {"rivers": None}], "gets no water"),
        ([PLANT | {"ihf": None}], "needs capacity_mw, ihf"),
        ([PLANT | {"min_mm3": 5}], "min_mm3 above"),
        ([PLANT | {"downstream": "Z"}], "not another plant"),
        ([PLANT | {"min_release_m3_s": 101}], "above its turbine limit"),
        ([PLANT | {"downstream": "B"}, PLANT | {"plant": "B"}], "counted twice"),
        ([PLANT | {"pumps_to": "B", "pump_m3_s": 1}, PLANT | {"plant": "B"}], "same chain"),
        ([PLANT | {"seepage_m3_s": 11}], "In 2001-02, A lacks"),
    ],
)
def test_inconsistent_plants_are_named(plants, message):
    with pytest.raises(InputError, match=message):
        hydro(plants)


def test_monthly_limits_must_be_whole_and_within_the_reservoir():
    with pytest.raises(InputError, match=r"(?s)each month_of_year.*within its volumes"):
        hydro(tables={"monthly_limits": [{"plant": "A", "month_of_year": 1, "max_guide_mm3": 5}]})


def test_an_answer_cut_short_is_never_called_optimal(cxc, tmp_path, monkeypatch):
    monkeypatch.setattr(Highs, "getModelStatus", lambda _: HighsModelStatus.kTimeLimit)
    cxc("sample", "--study", "hydro-enficc", "--out", tmp_path / "cut")
    finished = cxc("solve", "hydro-enficc", tmp_path / "cut", "--last-year", 2000, "--out", tmp_path / "out")
    assert (finished.status, "NOT OPTIMAL" in finished.err) == (1, True)
    assert cxc("studies", "--json").json[0]["status"] == "time_limit"
    assert "NOT OPTIMAL" in (tmp_path / "out" / "plots.html").read_text(encoding="utf-8")[:1000]


def test_xms_inflows_read_as_they_are(cxc, tmp_path):
    """Stand-in reservoirs: with none, firm energy is the driest month's mean flow, worked out here from the files."""
    files = [reference_path(f"xm/sinergox/aportes/{year}.csv") for year in (2009, 2010)]
    (tmp_path / "plants.csv").write_text(
        "plant,rivers,capacity_mw,ihf,mw_per_m3_s,min_mm3,max_mm3\n"
        "NO_STORE,Guavio,1200,0,10,0,0\nSTAND_IN,Guavio,1200,0,10,20,780\n"
    )
    flows = {}
    for file in files:
        for day, _, river, flow, *_ in csv.reader(file.read_text(encoding="utf-8-sig").splitlines(), delimiter=";"):
            if river == "GUAVIO" and "2009-05" <= day[:7] <= "2010-04":
                flows.setdefault(day[:7], []).append(float(flow.replace(".", "").replace(",", ".")))
    answer = cxc("solve", "hydro-enficc", tmp_path / "plants.csv", *files, "--json").json
    no_store, stand_in = (row["base_kwh_day"] for row in answer["tables"]["enficc"])
    assert no_store == pytest.approx(min(sum(days) / len(days) for days in flows.values()) * 240_000, abs=1)
    assert stand_in > no_store


@pytest.mark.parametrize(("pss", "mw"), [(100, 10), (98, 10), (95, 11), (50, 15), (0, 21)])
def test_any_pss_takes_the_nearest_year(pss, mw):
    # Twelve years stand at 100%, 90.9%, 81.8%... 50% lies midway between 15 and 16 MW, and takes the drier.
    result = hydro(inflows=monthly(12), pss=pss, tables={"declared": [{"plant": "A", "declared_kwh_day": 264_000}]})
    assert (result.figures["pss_kwh_day"], result.figures["pss95_kwh_day"]) == (mw * 24_000, 264_000)
    assert column(result, "enficc", "accepted_kwh_day") == {"A": 264_000 if mw >= 11 else 240_000}


def test_a_short_record_downstream_does_not_cut_the_one_upstream():
    lower = [row | {"river": "Q", "m3_s": 5} for row in monthly(3)[24:]]
    result = hydro([PLANT | {"downstream": "B"}, PLANT | {"plant": "B", "rivers": "Q"}], monthly(3) + lower)
    assert column(result, "enficc", "years") == {"A": 3, "B": 1}
    assert column(result, "enficc", "base_kwh_day") == {"A": 10 * 24_000, "B": (12 + 5) * 24_000}


@pytest.mark.parametrize(("skipped", "dropped"), [(0, "2001-05"), (-1, "2002-05")])
def test_a_year_left_out_for_a_day_is_announced(skipped, dropped):
    inflows = [{"date": date(2001, 5, 1) + timedelta(days), "river": "R", "m3_s": 50} for days in range(730)]
    del inflows[skipped]
    (warning,) = hydro(inflows=inflows).warnings
    assert f"the year from {dropped} is left out, since R lacks 1 days" in warning
    allowed = hydro(inflows=inflows, max_missing_days=1)
    assert (column(allowed, "enficc", "years"), allowed.warnings) == ({"A": 2}, [])


def test_one_river_feeding_two_plants_draws_a_warning():
    (warning,) = hydro([PLANT, PLANT | {"plant": "B"}]).warnings
    assert "The river R feeds each of A, B in full" in warning


FLOWS = [(year, month, 7 if (year, month) == (2001, 2) else 50) for year in (2000, 2001) for month in range(1, 13)]
NAMES = "Ene Feb Mar Abr May Jun Jul Ago Sep Oct Nov Dic".split()  # noqa: SIM905


def long(header, line):
    return "\n".join(
        [header, *(line.format(y=y, m=m, q=q, name=NAMES[m - 1], last=monthrange(y, m)[1]) for y, m, q in FLOWS)]
    )


def grid(header, start=""):
    rows = (f"{start}{year};" + ";".join(f"{q},0" for y, _, q in FLOWS if y == year) for year in (2000, 2001))
    return "\n".join([header, *rows])


def solve_file(cxc, tmp_path, name, text):
    (tmp_path / "plants.csv").write_text(f"{','.join(PLANT)}\n{','.join(map(str, PLANT.values()))}\n")
    (tmp_path / name).write_text(text, encoding="utf-8")
    return cxc("solve", "hydro-enficc", tmp_path / "plants.csv", tmp_path / name, "--json")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("inflows.csv", long("month,river,m3_s", "{y}-{m:02},R,{q}")),
        ("inflows.csv", long("date,river,m3_s", "{y}-{m:02},R,{q}")),
        ("inflows.csv", long("fecha,río,caudal", "{y}-{m:02}-{last},R,{q}")),
        ("inflows.csv", long("Río;Año;Mes;m3/s", "R;{y};{m};{q}")),
        ("inflows.csv", long("Río;Año;Mes;Caudal", "R;{y};{name};{q}")),
        ("inflows.csv", grid("Río;Año;" + ";".join(NAMES), "R;")),
        ("inflows.csv", grid("Río;Año;" + ";".join([NAMES[0], NAMES[1], *sorted(NAMES[2:])]), "R;")),
        ("r.csv", grid("year;" + ";".join(map(str, range(1, 13))))),
    ],
    ids=[
        "month",
        "month as date",
        "last day",
        "format 4",
        "named months",
        "grid",
        "pivot table",
        "grid named after its river",
    ],
)
def test_monthly_inflows_in_each_layout(cxc, tmp_path, name, text):
    assert solve_file(cxc, tmp_path, name, text).json["base_kwh_day"] == 7 * 24_000


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (grid("Año;" + ";".join(NAMES)), "row 2: no river is named"),
        (grid("Río;Año;" + ";".join(NAMES[4:] + NAMES[:4]), "R;"), "may belong to two years"),
        (grid("Río;Año;" + ";".join(NAMES), "R;").replace("7,0", "seco"), 'row 3, column "Feb"'),
        (grid("Río;Año;" + ";".join(NAMES), "R;").replace(";7,0", ";"), "R lacks the flow of 28 days in 2001-02"),
        (long("date,river,m3_s", "{y}-{m:02}-15,R,{q}").replace(",7", ",seco"), 'row 15, column "m3_s"'),
    ],
    ids=["no river", "May first", "text", "empty cell", "a daily file's own fault"],
)
def test_monthly_inflows_that_are_unclear_are_refused(cxc, tmp_path, text, message):
    finished = solve_file(cxc, tmp_path, "inflows.csv", text)
    assert (finished.status, message in finished.err) == (2, True), finished.err
