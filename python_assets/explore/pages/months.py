"""The front page, which lists the months; a month's prices; and its provenance and checks."""

from dataclasses import replace

from python_assets.explore.addresses import address
from python_assets.explore.site import Page, Site, Visit
from python_assets.report.agents import agents_section
from python_assets.report.appendix import checks_section, provenance_section
from python_assets.report.blocks import Block, Cell, Grid, Paragraph, Section, Target, linked, numeral
from python_assets.report.month import rrt_millions
from python_assets.report.prices import memo_section, month_cards, spot_section
from python_assets.results.summary import headline
from python_assets.results.view import ResultView
from python_assets.wording.labels import labels_of, revision_words
from python_assets.wording.words import Words, capitalised
from python_assets.workspace.revisions import Revision, revision_numbers, settled_months


def front_page(site: Site, words: Words) -> Page:
    views = [ResultView.open(workspace, site.rules, settled_months(workspace)) for workspace in site.workspaces()]
    rows, legend = [], dict[str, None]()
    for month in reversed(site.months()):
        for view in (view for view in views if month in view.revisions):
            marks = labels_of(words, view, month)
            legend |= dict.fromkeys(f"{label}. {reason}" for label, reason in marks)
            rows.append(_month_row(words, view, view.revisions[month], [label for label, _ in marks]))
    header = [*map(words, ("month", "revision", "labels", "regime", "critical_hours")), f"RRT, {words('millions')}"]
    blocks: list[Block] = [
        Paragraph(words("welcome")),
        Grid("", header, rows),
        *(Paragraph(text, True) for text in legend),
    ]
    return Page(words("title"), [Section("months", "", blocks)])


def _month_row(words: Words, view: ResultView, revision: Revision, labels: list[str]) -> list[str | list[Cell]]:
    figures, language = headline(revision), words.language
    earlier = reversed(revision_numbers(view.workspace, revision.month)[:-1])
    revisions = [linked(revision_words(words, revision), address(language, revision))]
    revisions += [linked(str(number), address(language, replace(revision, number=number))) for number in earlier]
    millions = numeral(words, rrt_millions(figures))
    hours = numeral(words, figures.get("critical_hours"))
    return [
        linked(capitalised(words.month(revision.month)), address(language, revision)),
        revisions,
        ", ".join(labels),
        words.term(figures.get("regime", "")),
        linked(hours, address(language, revision, Target("table", "critical_hours"))),
        linked(millions, address(language, revision, Target("figure", "cere.rrt_cop"))),
    ]


def month_page(visit: Visit) -> Page:
    words, month = visit.words, visit.month
    sections = [spot_section(month), memo_section(month), agents_section(words, [month])]
    return Page(capitalised(words.month(visit.revision.month)), sections, month_cards(month))


def record_page(visit: Visit) -> Page:
    sections = [section(visit.words, [visit.month]) for section in (provenance_section, checks_section)]
    return Page(visit.words("menu_record"), sections)
