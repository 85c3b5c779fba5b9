"""The web application. It has no route that writes, and none that takes a file's path."""

import gc
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import duckdb
from plotly.offline import get_plotlyjs
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.routing import Route

from python_assets.errors import CxcError, InputError
from python_assets.explore.addresses import NotFound, revision_slug
from python_assets.explore.pages import agents, comparisons, figures, input_lines, months, reconciliation, rules, tables
from python_assets.explore.site import Page, Site, Visit
from python_assets.report.blocks import Chart, Paragraph, Section, Target
from python_assets.report.page import templates
from python_assets.wording.labels import labels_of, revision_words
from python_assets.wording.words import LANGUAGES, Words
from python_assets.workspace.revisions import revision_numbers

HOSTS = ["127.0.0.1", "localhost"]  # any other name may be a stranger's page that was pointed at this machine
HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src data: blob:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}
PAGES: dict[str, Callable[[Visit], Page | Response]] = {
    "": months.month_page,
    "agent": agents.agent_page,
    "table": tables.table_page,
    "rule": rules.rule_page,
    "compare": comparisons.comparison_page,
    "reconciliation": reconciliation.reconciliation_page,
    "record": months.record_page,
    "figure": figures.figure_page,
    "line": input_lines.line_page,
    "download": tables.download,
}
MENU = ("", "agent", "table", "rule", "compare", "reconciliation", "record")
UNREADABLE = (CxcError, duckdb.Error, OSError)
TEMPLATES = templates(Path(__file__).with_name("templates"))


def create_app(site: Site, first_language: str) -> Starlette:
    one_at_a_time = threading.Lock()  # the pages share their revisions' connections

    def page(request: Request) -> Response:
        with one_at_a_time:
            response = _answer(site, request, first_language)
        response.headers.update(HEADERS)
        return response

    routes = [
        Route("/", lambda _: RedirectResponse(f"/{first_language}")),
        Route("/charts.js", lambda _: Response(_script(), 200, {"Cache-Control": "max-age=3600"}, "text/javascript")),
        Route("/{path:path}", page),
    ]
    hosts = Middleware(TrustedHostMiddleware, allowed_hosts=HOSTS, www_redirect=False)
    return Starlette(routes=routes, middleware=[hosts])


def warm_up(site: Site, words: Words) -> None:
    """Builds one page ahead, to import what all pages use. An error is left for the user's own request to report."""
    with suppress(*UNREADABLE):
        revision = site.revisions(site.months()[-1])[0]
        months.month_page(Visit(site, words, *site.find(revision.month, revision_slug(revision)), "", {}))
    gc.freeze()  # or the garbage collector would rescan every imported object while a long page is built


@cache
def _script() -> str:
    return f"{get_plotlyjs()}\n{TEMPLATES.get_template('charts.js').render()}"


def _answer(site: Site, request: Request, first_language: str) -> Response:
    language, *parts = request.path_params["path"].rstrip("/").split("/")
    words, visit = Words.of(language if language in LANGUAGES else first_language), None
    try:
        has_nul = "\0" in "".join(request.query_params.values())
        if language not in LANGUAGES or len(parts) not in (0, 2, 3, 4) or has_nul:
            raise NotFound
        if not parts:
            return _render(site, request, words, None, months.front_page(site, words))
        month, slug, kind, name = (*parts, "", "")[:4]
        visit = Visit(site, words, *site.find(month, slug), name, request.query_params)
        if kind not in PAGES:
            raise NotFound
        page = PAGES[kind](visit)
        return _render(site, request, words, visit, page) if isinstance(page, Page) else page
    except (NotFound, InputError):
        return _render(site, request, words, visit, _problem(words("not_found"), words("not_found_why")), 404)
    except UNREADABLE as error:
        problem = _problem(words("unreadable"), words("unreadable_why"), str(error))
        return _render(site, request, words, None, problem, 500)


def _problem(title: str, *texts: str) -> Page:
    return Page(title, [Section("problem", "", [Paragraph(text) for text in texts])])


def _render(site: Site, request: Request, words: Words, visit: Visit | None, page: Page, status: int = 200) -> Response:
    def href(cell: Any) -> str:
        target = getattr(cell, "target", None)
        return visit.address(target) if visit and isinstance(target, Target) else target or ""

    other = next(language for language in LANGUAGES if language != words.language)
    here = request.scope["raw_path"].decode("latin-1") + (f"?{request.url.query}" if request.url.query else "")
    html = TEMPLATES.get_template(page.template).render(
        site=site,
        words=words,
        page=page,
        href=href,
        heading=_heading(visit) if visit else None,
        has_charts=any(isinstance(block, Chart) for section in page.sections for block in section.blocks),
        translation=f"/{other}{here[3:] if status == 200 else ''}",
        permalink=f"{str(request.base_url).rstrip('/')}{here}" if visit and status == 200 else "",
        **page.context,
    )
    return HTMLResponse(html, status)


def _heading(visit: Visit) -> dict[str, Any]:
    words, revision = visit.words, visit.revision
    marks = labels_of(words, visit.site.view(visit.workspace, revision), revision.month)
    if (latest := revision_numbers(visit.workspace, revision.month)[-1]) != revision.number:
        marks.insert(0, (words("mark_superseded"), words("why_superseded", number=latest)))
    return {
        "month": words.month(revision.month),
        "revision": revision_words(words, revision),
        "regime": words.term(visit.month.regime),
        "marks": marks,
        "menu": [(words(f"menu_{kind or 'month'}"), visit.address(Target(kind))) for kind in MENU],
    }
