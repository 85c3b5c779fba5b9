"""Stand-ins for SIMEM and API XM on loopback, which behave as XM documents them, and a proxy to put before them."""

import json
import threading
from collections import defaultdict
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import date
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

SIMEM_PATH = "/backend-files/api/PublicData"
LONG_DATASETS = {"ae3f23", "aecac4", "0d5da1", "306c67", "135c10", "385613"}  # monthly or yearly: 731 days, not 31
DATE_FIELDS = ("FechaHora", "FechaInicio", "Fecha", "FechaInicioCargo", "FechaPublicacion")
METRICS = {
    "hourly": {"PrecBolsNaci", "DemaCome", "ExpoEner", "Gene", "GeneIdea", "DispoCome", "CompBolsNaciEner"},
    "daily": {
        "PrecEsca",
        "PrecEscaMarg",
        "PrecEscaAct",
        "PrecEscaPon",
        "ObligEnerFirme",
        "DDVContratada",
        "VentContRespEner",
        "PrecCargConf",
    },
    "monthly": {"CERE", "CEE"},
    "lists": {"ListadoRecursos"},
}


@dataclass(frozen=True)
class Reply:
    body: bytes = b""
    status: int = 200
    headers: dict = field(default_factory=dict)
    manner: str = "whole"  # or: silent, hang_up, cut, trickle


def json_reply(document, status=200):
    return Reply(json.dumps(document).encode(), status)


NO_DATA = json_reply({"success": False, "message": "No existen datos para el rango de fechas"}, 400)


@dataclass(frozen=True)
class Asked:
    name: str  # the dataset, in lower case, or the metric
    start: str
    end: str


@dataclass
class Services:
    address: str = ""
    records: dict = field(default_factory=lambda: defaultdict(list))  # SIMEM's, by dataset in lower case
    items: dict = field(default_factory=lambda: defaultdict(list))  # API XM's, by metric
    metrics: dict = field(default_factory=lambda: {endpoint: set(names) for endpoint, names in METRICS.items()})
    scripted: dict = field(default_factory=lambda: defaultdict(list))  # replies that come before the proper one
    asked: list = field(default_factory=list)
    strict: bool = False  # a dataset without records is unknown, and a range without any is an error

    def ranges(self, name):
        return [(asked.start, asked.end) for asked in self.asked if asked.name == name]

    def simem(self, query):
        asked = Asked(query["datasetId"].lower(), query["startDate"], query["endDate"])
        if early := self._early_reply(asked, 731 if asked.name in LONG_DATASETS else 31):
            return early
        records = [
            record
            for record in reversed(self.records[asked.name])
            if asked.start <= next(record[name] for name in DATE_FIELDS if name in record)[:10] <= asked.end
        ]
        if self.strict and not records:
            return NO_DATA if self.records[asked.name] else json_reply({"message": "Conjunto desconocido"}, 404)
        parameters = {"idDataset": asked.name, "startDate": asked.start, "endDate": asked.end}
        result = {"idDataset": asked.name, "records": records}
        return json_reply({"parameters": parameters, "success": True, "result": result})

    def api_xm(self, endpoint, body):
        asked = Asked(body["MetricId"], body.get("StartDate", ""), body.get("EndDate", ""))
        if early := self._early_reply(asked, 731 if endpoint == "monthly" else 31):
            return early
        if asked.name not in self.metrics.get(endpoint, ()):
            return json_reply({"Message": "Id de Métrica no encontrada."})
        items = [item for item in self.items[asked.name] if not asked.start or asked.start <= item["Date"] <= asked.end]
        return json_reply({"Metric": {"Id": asked.name, "Name": f"{asked.name} por {body['Entity']}"}, "Items": items})

    def _early_reply(self, asked, max_days):
        self.asked.append(asked)
        if asked.start and (date.fromisoformat(asked.end) - date.fromisoformat(asked.start)).days >= max_days:
            return json_reply({"success": False, "message": f"At most {max_days} days"}, 400)
        script = self.scripted[asked.name]
        return script.pop(0) if script else None


class Handler(BaseHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def posted(self):
        return self.rfile.read(int(self.headers.get("Content-Length", 0)))

    def reply(self, reply):
        if reply.manner == "silent":
            self.server.closing.wait()
        if reply.manner in ("silent", "hang_up"):
            return
        self.send_response(reply.status)
        for name, value in {"Content-Length": len(reply.body), **reply.headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        with suppress(ConnectionError):
            if reply.manner != "trickle":
                self.wfile.write(reply.body[: len(reply.body) // 2] if reply.manner == "cut" else reply.body)
            while reply.manner == "trickle" and not self.server.closing.wait(0.02):
                self.wfile.write(b" ")


class ServiceHandler(Handler):
    def do_GET(self):
        url = urlsplit(self.path)
        self.reply(self.server.state.simem(dict(parse_qsl(url.query))) if url.path == SIMEM_PATH else Reply(status=404))

    def do_POST(self):
        self.reply(self.server.state.api_xm(self.path.strip("/"), json.loads(self.posted())))


@dataclass
class Proxy:
    target: str  # the only place that it forwards to
    address: str = ""
    credentials: list = field(default_factory=list)  # the Proxy-Authorization of each request


class ProxyHandler(Handler):
    def do_GET(self):
        proxy = self.server.state
        proxy.credentials.append(self.headers.get("Proxy-Authorization"))
        connection = HTTPConnection(urlsplit(proxy.target).netloc)
        connection.request(self.command, self.path.removeprefix(proxy.target), self.posted())
        answer = connection.getresponse()
        self.reply(Reply(answer.read(), answer.status))
        connection.close()

    do_POST = do_GET


@contextmanager
def serving(state):
    with ThreadingHTTPServer(("127.0.0.1", 0), ProxyHandler if isinstance(state, Proxy) else ServiceHandler) as server:
        server.state, server.closing = state, threading.Event()
        state.address = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield state
        finally:
            server.closing.set()
            server.shutdown()
