"""Requests, faults and resuming. Nothing is loaded here."""

import base64
import gzip
import json
from pathlib import Path

import pytest

from python_assets.fetch import archive
from python_assets.fetch.settings import ADDRESS_VARIABLES
from python_assets.months import days_of
from tests.support.reference import reference_path
from tests.support.xm_answers import api_hours, simem_month, simem_prices
from tests.support.xm_services import SIMEM_PATH, Proxy, Reply, Services, json_reply, serving

PRICES = "ec6945"
GOOD = json.dumps({"success": True, "result": {"records": simem_prices("2024-02")}}).encode()
PASSING_FAULTS = {
    "HTTP 500": Reply(b"<html>Error</html>", 500),
    "HTTP 429": Reply(status=429),
    "web page": Reply(b"\n<!DOCTYPE html><html>Mantenimiento</html>"),
    "is empty": Reply(),
    "or is not JSON": Reply(GOOD[:500]),
    "cut short": Reply(GOOD, manner="cut"),
    "no connection": Reply(manner="hang_up"),
}
LASTING_FAULTS = {
    "HTTP 404": Reply(status=404),
    'HTTP 400 "Rango inválido"': Reply("Rango inválido".encode(), 400),
    'refused: "No existe"': json_reply({"success": False, "message": "No existe"}),
    "no result.records": json_reply({"success": True, "result": None}),
    "not in the documented form": json_reply([1]),
    "none of the dates": json_reply({"success": True, "result": {"records": simem_prices("2023-01")}}),
}


@pytest.fixture
def fetch(cxc):
    def run(months, *options, only="spot_prices"):
        finished = cxc("fetch", months, "--no-load", "--json", *(["--only", only] if only else []), *options)
        finished.report = json.loads(finished.out) if finished.out else None
        return finished

    return run


def days_by_source(finished):
    return {found["source"]: found["days"] for found in finished.report["obtained"]}


def test_every_request_keeps_to_its_range_limit(xm, fetch):
    finished = fetch("2024-01..2024-02", only=None)
    assert finished.json["failures"] == []  # the server refuses a range that is too long
    assert (
        xm.ranges(PRICES) == xm.ranges("PrecBolsNaci") == [("2024-01-01", "2024-01-31"), ("2024-02-01", "2024-02-29")]
    )
    assert xm.ranges("055a4d")[2:4] == [("2024-01-17", "2024-01-24"), ("2024-01-25", "2024-01-31")]
    assert xm.ranges("306c67") == [("2023-12-01", "2024-11-30")]
    assert xm.ranges("ListadoRecursos") == [("", "")]
    assert {"series": "spot_prices", "days": "2024-01..2024-02"} in finished.json["not_published"]
    assert "pei" not in [absent["series"] for absent in finished.json["not_published"]]

    assert fetch("2022-12..2025-01", only="cere").status == 0
    assert xm.ranges("aecac4")[1:] == [("2022-12-01", "2024-11-30"), ("2024-12-01", "2025-01-31")]  # 731 days, and 62


def test_xms_own_answers_are_kept_byte_for_byte(xm, fetch):
    prices = reference_path("xm/simem/EC6945_request.json").read_bytes()
    generation = reference_path("xm/api/Gene_Recurso_2025-04-17_2025-04-29.json").read_bytes()
    xm.scripted[PRICES] = [Reply(gzip.compress(prices), headers={"Content-Encoding": "gzip"})]
    xm.scripted["Gene"] = [Reply(generation)]
    for month, series, body, days in (
        ("2024-04", "spot_prices", prices, "2024-04-14..2024-04-16"),
        ("2025-04", "real_generation", generation, "2025-04-17..2025-04-26"),
    ):
        (found,) = fetch(month, only=series).json["obtained"]
        assert (found["days"], Path(found["files"][0]).read_bytes()) == (days, body)


def test_api_xm_is_asked_only_for_the_days_that_simem_lacks(xm, fetch):
    xm.records[PRICES] = simem_prices("2024-02")[24 * 9 :]
    xm.items["PrecBolsNaci"] = api_hours(days_of("2024-02")[2:], 100)
    finished = fetch("2024-02")
    assert xm.ranges("PrecBolsNaci") == [("2024-02-01", "2024-02-09")]
    assert days_by_source(finished) == {
        "SIMEM EC6945": "2024-02-10..2024-02-29",
        "API XM PrecBolsNaci_Sistema": "2024-02-03..2024-02-09",
    }
    assert finished.json["not_published"] == [{"series": "spot_prices", "days": "2024-02-01..2024-02-02"}]


def test_one_variable_of_a_dataset_does_not_stand_for_another(xm, fetch):
    xm.records["ae3f23"] = simem_month("PrecioEscasez", "2024-02", 745)
    finished = fetch("2024-02", "--only", "pme", only="pe")
    assert finished.json["not_published"] == [{"series": "pme", "days": "2024-02"}]
    assert [asked.name for asked in xm.asked] == ["ae3f23", "PrecEscaMarg"]


@pytest.mark.parametrize("cause", PASSING_FAULTS)
def test_a_passing_fault_is_retried_with_back_off_and_named_if_it_stays(xm, fetch, waits, cause):
    xm.records[PRICES] = simem_prices("2024-02")
    xm.scripted[PRICES] = [PASSING_FAULTS[cause]] * 7
    failed = fetch("2024-02")
    assert (failed.status, waits) == (1, [2, 4, 8, 16])
    assert "Failed: spot_prices from SIMEM EC6945, 2024-02: " in failed.err
    assert cause in failed.report["failures"][0]["cause"]
    assert failed.report["obtained"] == failed.report["not_published"] == []

    assert days_by_source(fetch("2024-02")) == {"SIMEM EC6945": "2024-02"}
    assert waits[4:] == [2, 4]


@pytest.mark.parametrize("cause", LASTING_FAULTS)
def test_a_lasting_fault_is_named_at_once_and_not_kept(xm, fetch, waits, tmp_path, cause):
    xm.scripted[PRICES] = [LASTING_FAULTS[cause]]
    failed = fetch("2024-02")
    assert (failed.status, waits) == (1, [])
    assert cause in failed.err
    assert not list(tmp_path.glob("workspace/fetched/simem/*"))


@pytest.mark.parametrize("manner", ["silent", "trickle"])
def test_the_time_out_covers_the_whole_answer(xm, fetch, configure, manner):
    configure("[http]\ntimeout_seconds = 0.3\nattempts = 1")
    xm.scripted[PRICES] = [Reply(GOOD, manner=manner)]
    assert "no whole answer within 0.3 s" in fetch("2024-02", "--service", "simem").err


def test_an_answer_over_the_size_limit_is_refused(xm, fetch, configure):
    configure("[http]\nlargest_answer_mb = 0.01")
    xm.records[PRICES] = simem_prices("2024-02")
    assert "over 0.01 MB" in fetch("2024-02").err


def test_retry_after_is_honoured(xm, fetch, waits):
    xm.scripted[PRICES] = [Reply(status=429, headers={"Retry-After": wait}) for wait in ("30", "soon", "3600")]
    assert "a request to wait 3600 s" in fetch("2024-02").err
    assert waits == [30, 4]


def test_a_failure_is_named_even_when_the_other_service_makes_it_good(xm, fetch):
    xm.scripted[PRICES] = [Reply(status=404)]
    xm.items["PrecBolsNaci"] = api_hours(days_of("2024-02"), 100)
    finished = fetch("2024-02")
    assert (finished.status, days_by_source(finished)) == (1, {"API XM PrecBolsNaci_Sistema": "2024-02"})
    assert "The next source gave these days instead" in finished.err


def test_a_service_that_is_down_is_left_and_every_month_accounted_for(xm, fetch, monkeypatch, waits):
    with serving(Services()) as down:
        down.scripted[PRICES] = [Reply(manner="hang_up")] * 100
        monkeypatch.setenv(ADDRESS_VARIABLES["simem"], down.address + SIMEM_PATH)
        finished = fetch("2024-01..2024-12")
    assert [failure["days"] for failure in finished.report["failures"]] == ["2024-01..2024-02", "2024-03..2024-12"]
    assert "not asked, as SIMEM kept failing" in finished.err
    assert (len(down.asked), len(xm.ranges("PrecBolsNaci"))) == (10, 12)


def test_a_metric_or_dataset_that_moved_is_mended_in_the_settings(xm, fetch, configure):
    xm.metrics = {"daily": {"PrecBolsNaci"}}
    assert "Id de Métrica no encontrada" in fetch("2024-02").err

    configure('[series.spot_prices]\nsimem.dataset = "NEW001"\napi_xm.endpoint = "daily"')
    xm.records["new001"] = simem_prices("2024-01")
    assert fetch("2024-01..2024-02").status == 0
    assert xm.ranges("new001")[0] == ("2024-01-01", "2024-01-31")


def test_a_second_fetch_asks_only_for_what_failed_was_empty_or_is_damaged(xm, fetch):
    xm.records[PRICES] = simem_prices("2024-01", "2024-02", "2024-03", "2024-04")
    xm.scripted[PRICES] = [None, Reply(status=404)]
    first = fetch("2024-01..2024-05")
    assert days_by_source(first) == {"SIMEM EC6945": "2024-01, 2024-03..2024-04"}
    Path(first.report["obtained"][0]["files"][-1]).write_bytes(b"{}")
    xm.asked.clear()

    second = fetch("2024-01..2024-05", "--service", "simem")
    assert [start[:7] for start, _ in xm.ranges(PRICES)] == ["2024-02", "2024-04", "2024-05"]
    assert (second.json["answers_downloaded"], second.json["answers_reused"]) == (3, 2)


def test_refresh_asks_again_and_a_failure_leaves_the_kept_answer(xm, fetch):
    xm.records[PRICES] = simem_prices("2024-02")
    (kept,) = fetch("2024-02").json["obtained"]
    xm.scripted[PRICES] = [Reply(status=404)]
    refreshed = fetch("2024-02", "--refresh")
    assert (refreshed.status, refreshed.report["obtained"]) == (1, [kept])


def test_an_answer_from_the_weeks_of_new_versions_goes_out_of_date(xm, fetch, monkeypatch):
    xm.records[PRICES] = simem_prices("2024-02")
    downloads = []
    for now in ("2024-03-05T08:00", "2024-03-05T19:59", "2024-03-05T20:00", "2024-04-14T08:00", "2025-01-01T08:00"):
        monkeypatch.setattr(archive, "timestamp_now", lambda now=now: f"{now}:00-05:00")
        downloads.append(fetch("2024-02").json["answers_downloaded"])
    assert downloads == [1, 0, 1, 1, 0]  # 14 April is 45 days after February's end


@pytest.mark.parametrize("given_in", ["environment", "settings"])
def test_requests_go_through_the_proxy_whose_password_is_never_shown(xm, fetch, configure, monkeypatch, given_in):
    with serving(Proxy(xm.address)) as proxy:
        address = proxy.address.replace("//", "//ana:secreto@")
        if given_in == "environment":
            monkeypatch.setenv("http_proxy", address)
            assert (fetch("2024-02").status, proxy.credentials) == (0, [])  # $no_proxy names the server
            monkeypatch.delenv("no_proxy")
        else:
            configure(f'http.proxy = "{address}"')
        assert fetch("2024-02").status == 0
        assert proxy.credentials == ["Basic " + base64.b64encode(b"ana:secreto").decode()] * 2
    failed = fetch("2024-02")
    assert "the proxy cannot be reached" in failed.err
    assert "secreto" not in failed.err + failed.out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[http", "is not TOML"),
        ("http.retries = 3", "http.retries: there is no such key"),
        ("http.attempts = 0", "http.attempts: Input should be greater than or equal to 1"),
        ('http.proxy = "proxy"', "http.proxy: it must be an address"),
        ('series.pe.simem.dataset = "a/b"', "series.pe.simem.dataset: String should match"),
    ],
)
def test_bad_settings_are_refused_before_any_request(xm, fetch, configure, text, message):
    configure(text)
    refused = fetch("2024-02")
    assert (refused.status, xm.asked) == (2, [])
    assert message in refused.err and "fetch.toml" in refused.err


def test_bad_usage_is_refused_before_any_request(xm, fetch, monkeypatch):
    assert "Did you mean spot_prices?" in fetch("2024-02", only="spot_price").err
    assert "Did you mean api_xm?" in fetch("2024-02", "--service", "apixm").err
    assert "No series" in fetch("2024-02", "--service", "api_xm", only="rrid").err
    monkeypatch.setenv(ADDRESS_VARIABLES["api_xm"], "127.0.0.1")
    assert "$CXC_API_XM_URL: it must be an address" in fetch("2024-02").err
    assert xm.asked == []
