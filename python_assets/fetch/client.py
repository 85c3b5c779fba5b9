"""HTTP: time-outs, retries with back-off, proxies, and when to stop asking."""

import re
import time
from collections import defaultdict
from contextlib import suppress
from http import HTTPStatus
from typing import Any

import requests
import urllib3
from urllib3.util.retry import Retry

from python_assets.fetch.answer_checks import (
    DaysHeld,
    Fault,
    TemporaryFault,
    UnknownSource,
    Unreachable,
    days_held,
    quoted,
    says_no_data,
)
from python_assets.fetch.queries import Query
from python_assets.fetch.settings import Settings
from python_assets.progress import Progress

TEMPORARY_STATUSES = {HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS}
UNKNOWN_STATUSES = {HTTPStatus.BAD_REQUEST, HTTPStatus.NOT_FOUND, HTTPStatus.GONE}
# After this many failures in a row we stop asking, or every query would wait through all of its retries.
FAILURES_TO_LEAVE_SOURCE = 3
FAILURES_TO_LEAVE_SERVICE = 2
READ_BYTES = 1 << 20


class Client:
    def __init__(self, settings: Settings, session: requests.Session, progress: Progress) -> None:
        self._settings, self._http, self._session, self._progress = settings, settings.http, session, progress
        self._failures_in_a_row = defaultdict[str, list[str]](list)  # their causes, by source and by service

    def get(self, query: Query) -> tuple[bytes | None, DaysHeld]:
        """The body is None if the service says that it has no data. Raises a Fault once no attempt is left."""
        service, source = query.source.title, query.source.label
        for name, limit in ((service, FAILURES_TO_LEAVE_SERVICE), (source, FAILURES_TO_LEAVE_SOURCE)):
            if len(causes := self._failures_in_a_row[name]) >= limit:
                raise TemporaryFault(f"not asked, as {name} kept failing: {causes[-1]}")
        try:
            answer = self._with_retries(query)
        except Fault as fault:
            self._count(source, fault if isinstance(fault, TemporaryFault) else None)
            self._count(service, fault if isinstance(fault, Unreachable) else None)
            raise
        self._count(source, None)
        self._count(service, None)
        return answer

    def _count(self, name: str, fault: Fault | None) -> None:
        self._failures_in_a_row[name] = [*self._failures_in_a_row[name], str(fault)] if fault else []

    def _with_retries(self, query: Query) -> tuple[bytes | None, DaysHeld]:
        attempt = 1
        while True:
            try:
                body = self._ask(query.request(self._settings.addresses))
                return body, {} if body is None else days_held(query, body)
            except TemporaryFault as fault:
                if fault.wait_seconds > self._http.longest_wait_seconds:
                    raise Unreachable(f"{fault}, with a request to wait {fault.wait_seconds:.0f} s") from fault
                if attempt == self._http.attempts:
                    raise
                back_off = min(self._http.first_wait_seconds * 2 ** (attempt - 1), self._http.longest_wait_seconds)
                wait_seconds = max(back_off, fault.wait_seconds)
                self._progress(f"{query.source.label}, {query.start}: {fault}. Asking again in {wait_seconds:g} s")
                time.sleep(wait_seconds)
                attempt += 1

    def _ask(self, request: dict[str, Any]) -> bytes | None:
        http, address = self._http, without_password(request["url"])
        deadline = time.monotonic() + http.timeout_seconds
        timeouts = (min(http.connect_timeout_seconds, http.timeout_seconds), http.timeout_seconds)
        proxies = dict.fromkeys(("http", "https"), http.proxy) if http.proxy else None
        try:
            with self._session.request(**request, timeout=timeouts, proxies=proxies, stream=True) as response:
                body = self._read(response, deadline)
        except requests.exceptions.ProxyError as error:
            raise Unreachable("the proxy cannot be reached, or refused; check http.proxy and $HTTPS_PROXY") from error
        except requests.exceptions.SSLError as error:
            raise Unreachable(
                f"no trusted connection to {address}; $REQUESTS_CA_BUNDLE can name your network's certificates"
            ) from error
        except (requests.ReadTimeout, urllib3.exceptions.ReadTimeoutError, TimeoutError) as error:
            raise Unreachable(f"no whole answer within {http.timeout_seconds:g} s (http.timeout_seconds)") from error
        except requests.ConnectionError as error:
            raise Unreachable(f"no connection to {address}; from abroad it may need a proxy in Colombia") from error
        except urllib3.exceptions.HTTPError as error:
            raise TemporaryFault("the answer is cut short") from error
        except requests.RequestException as error:
            raise Fault(f"the request to {address} failed: {without_password(str(error))}") from error
        if response.status_code < HTTPStatus.INTERNAL_SERVER_ERROR and says_no_data(body):
            return None
        _check_status(response, body)
        return body

    def _read(self, response: requests.Response, deadline: float) -> bytes:
        """`requests` times each read only, so an answer that trickles in would never end."""
        body = bytearray()
        while chunk := response.raw.read1(READ_BYTES, decode_content=True):
            body += chunk
            if time.monotonic() > deadline:
                raise TimeoutError
            if len(body) > self._http.largest_answer_mb * 1e6:
                raise Fault(f"the answer is over {self._http.largest_answer_mb:g} MB; lower this source's max_days")
        return bytes(body)


def without_password(text: str) -> str:
    return re.sub(r"//[^/\s]*@", "//", text)


def _check_status(response: requests.Response, body: bytes) -> None:
    status = response.status_code
    if status < HTTPStatus.MULTIPLE_CHOICES:
        return
    text = body[:1000].decode(errors="replace").strip()
    cause = f"HTTP {status}" + (f" {quoted(text)}" if text and not text.startswith("<") else "")
    if status < HTTPStatus.INTERNAL_SERVER_ERROR and status not in TEMPORARY_STATUSES:
        kind = UnknownSource if status in UNKNOWN_STATUSES else Fault
        raise kind(f"{cause}; check the address, and this source in the settings")
    wait_seconds = 0.0
    with suppress(urllib3.exceptions.InvalidHeader):
        wait_seconds = Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    raise TemporaryFault(cause, wait_seconds)
