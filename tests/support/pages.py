"""Reading the pages of `cxc explore`, on loopback."""

import html
import http.client
import os
import re
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from dataclasses import dataclass
from urllib.parse import parse_qs, urlsplit

from tests.support.reference import ROOT
from tests.support.servers import free_port, is_listening, wait_for


@dataclass
class Answer:
    status: int
    body: str
    headers: http.client.HTTPMessage
    seconds: float

    @property
    def text(self):
        shown = re.sub(r"<(script|style).*?</\1>", "", self.body, flags=re.DOTALL)
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", re.sub(r"</?a\b[^>]*>", "", shown))).split())

    @property
    def links(self):
        return [html.unescape(link) for link in re.findall(r'<a href="([^"]*)"', self.body)]

    def link(self, text):
        return html.unescape(re.search(rf'<a href="([^"]*)">{re.escape(text)}', self.body)[1])


def fetch(port, path, method="GET", **headers):
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        start = time.perf_counter()
        connection.request(method, path, headers=headers)
        response = connection.getresponse()
        body = response.read().decode("utf-8-sig")
        return Answer(response.status, body, response.headers, time.perf_counter() - start)


def crawl(get, start, most):
    """Follows one link of each kind, the nearest first."""
    waiting, kinds, answers = [start], set(), {}
    while waiting and len(answers) < most:
        path = waiting.pop(0)
        answers[path] = get(path)
        for link in answers[path].links:
            parts = urlsplit(link)
            route = re.sub(r"/(rule|table|download)/(inputs\.)?.+", r"/\1/\2", parts.path)
            kind = (route, *parse_qs(parts.query), *parse_qs(parts.query).get("_via", []))
            if link.startswith(start) and kind not in kinds:
                kinds.add(kind)
                waiting.append(link)
    return answers


@contextmanager
def running_command(*arguments, **environment):
    port, script = free_port(), "from orchestration.cli.main import run_as_program; run_as_program()"
    command = [sys.executable, "-c", script, "explore", *map(str, arguments), "--port", str(port)]
    process = subprocess.Popen(command, cwd=ROOT, env=os.environ | environment)
    try:
        wait_for(lambda: process.poll() is not None or is_listening(port), "the pages to be served")
        yield port
    finally:
        process.terminate()
        process.wait(60)
