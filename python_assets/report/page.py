"""Puts the sections together into one page that needs no network."""

from collections import defaultdict
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from plotly.offline import get_plotlyjs

from python_assets.errors import InputError
from python_assets.months import describe_months
from python_assets.report.agents import agents_section
from python_assets.report.appendix import checks_section, further_section, provenance_section
from python_assets.report.blocks import Chart, Grid, Numeral
from python_assets.report.month import Month
from python_assets.report.prices import memo_section, month_cards, spot_section
from python_assets.report.trends import range_cards, trends_section
from python_assets.results.stored_rules import stored_rules
from python_assets.results.view import ResultView
from python_assets.wording.labels import labels_of
from python_assets.wording.words import Words
from python_assets.workspace.files import write_atomically


def write_report(view: ResultView, out: Path, language: str) -> None:
    words = Words.of(language)
    if out.is_dir():
        raise InputError(f"{out} is a folder. Give --out a file, such as {out / 'report.html'}.")
    write_atomically(out, _render(view, words).encode())


def _render(view: ResultView, words: Words) -> str:
    by_rules = {revision.rules_sha256: revision for revision in view.revisions.values()}  # most months share theirs
    rules = {sha256: stored_rules(view.workspace, revision) for sha256, revision in by_rules.items()}
    months = [Month(view.workspace, each, rules[each.rules_sha256], words) for each in view.revisions.values()]
    first, last = months[0], months[-1]
    regime = " → ".join(dict.fromkeys(words.term(month.regime) for month in months))
    if first is last:
        period = words.month(first.revision.month)
        kind = "subtitle_preliminary" if first.revision.preliminary else "subtitle"
        subtitle = words(kind, revision=first.revision.number, regime=regime)
        cards, opening = month_cards(first), [spot_section(first), memo_section(first)]
    else:
        period = words("range", first=words.month(first.revision.month), last=words.month(last.revision.month))
        subtitle = words("subtitle_range", count=len(months), regime=regime)
        cards, opening = range_cards(words, months), [trends_section(words, months)]
    closing = [
        section(words, months) for section in (agents_section, further_section, checks_section, provenance_section)
    ]

    template = templates().get_template("page.html.j2")
    return template.render(
        words=words,
        period=period,
        subtitle=subtitle,
        marks=_labels(words, view),
        cards=cards,
        sections=[section for section in (*opening, *closing) if section.blocks],
        href=lambda cell: "",
        plotly=get_plotlyjs(),
    )


def templates(*folders: Path) -> Environment:
    """Looks for a template in these folders first, and then in the report's."""
    environment = Environment(
        loader=FileSystemLoader([*folders, Path(__file__).parent]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    for name, kind in {"chart": Chart, "grid": Grid, "numeral": Numeral}.items():
        environment.tests[name] = lambda value, kind=kind: isinstance(value, kind)
    return environment


def _labels(words: Words, view: ResultView) -> list[tuple[str, str]]:
    """Each label that the results carry, with its months and its reason."""
    marked = defaultdict(list)
    for month in view.revisions:
        for mark in labels_of(words, view, month):
            marked[mark].append(month)
    return [
        (label if len(view.revisions) == 1 else f"{label} ({describe_months(names)})", reason)
        for (label, reason), names in marked.items()
    ]
