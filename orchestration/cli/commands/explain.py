"""`cxc explain` and `cxc lineage`."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from orchestration.cli.options import (
    JsonOption,
    MonthArgument,
    PreliminaryOption,
    RevisionOption,
    ScenarioOption,
    WorkspaceOption,
)
from orchestration.cli.output import print_json, say, warn
from python_assets.errors import InputError
from python_assets.months import parse_month
from python_assets.rules import load_rules
from python_assets.shell import quoted
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    from python_assets.audit.explain.request import Explanation

DEFAULT_DEPTH = 3
FOLDED_SUM_ROWS = 3
OPENED_SUM_ROWS = 31  # a month's days

SubjectArgument = Annotated[str, typer.Argument(metavar="TABLE[.COLUMN]", help="A table, or one of its columns.")]


def explain(
    subject: SubjectArgument,
    month: MonthArgument,
    selection: Annotated[
        list[str] | None, typer.Argument(metavar="[COLUMN=VALUE]...", help="Chooses the row: plant=GVIO.")
    ] = None,
    depth: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, help=f"Levels of terms (default {DEFAULT_DEPTH}). It also opens long sums."),
    ] = None,
    rows: Annotated[int | None, typer.Option(metavar="N", min=1, help="How many rows of a long sum to list.")] = None,
    language: Annotated[str, typer.Option("--lang", metavar="en|es", help="English or Spanish.")] = "en",
    revision: RevisionOption = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show how one figure came about, down to the input file and line."""
    given = {"revision": revision, "scenario": scenario, "workspace": workspace}
    repeated = "".join(f" --{name} {quoted(value)}" for name, value in given.items() if value)
    repeated += " --preliminary" * preliminary
    opened = Workspace.open(workspace, scenario, preliminary)
    explanation, lines, notices = explain_figure(
        opened, subject, month, selection or [], depth, rows, revision, language, None if as_json else repeated
    )
    if as_json:
        print_json(asdict(explanation) | {"notices": notices})
    else:
        say(*lines)
    warn(*notices)


def explain_figure(
    workspace: Workspace,
    subject: str,
    month: str,
    selection: list[str],
    depth: int | None,
    rows: int | None,
    revision: int | None,
    language: str,
    repeated: str | None,
) -> "tuple[Explanation, list[str], list[str]]":
    """The explanation, its lines and its notices.

    `repeated` has the options to add to a suggested command. If it is None, as for JSON, no lines are written.
    """
    from python_assets.audit.explain import request
    from python_assets.audit.explain.explainer import Explainer, Extent
    from python_assets.audit.explain.narrator import Narrator
    from python_assets.audit.explain.terminal import explanation_lines
    from python_assets.results.view import ResultView
    from python_assets.wording.labels import labels_of
    from python_assets.wording.vocabulary import Vocabulary
    from python_assets.wording.words import Words

    wanted, words, lines = parse_month(month), Words.of(language.lower()), []
    view = ResultView.open(workspace, load_rules(), [wanted], revision)
    extent = Extent(
        DEFAULT_DEPTH if depth is None else depth, rows or (FOLDED_SUM_ROWS if depth is None else OPENED_SUM_ROWS)
    )
    with request.open_tracer(workspace, view.revisions[wanted]) as tracer:
        explainer = Explainer(tracer, extent)
        explanation = request.explain(explainer, subject, selection)
        if repeated is not None:
            narrator = Narrator(tracer, explainer.traces, Vocabulary(words, tracer.catalogue.rules, load_rules()))
            told = explanation_lines(explanation, narrator, repeated + " --lang es" * (words.language == "es"))
            lines = [line.replace("\n", "\\n") for line in told]
    stored = view.revisions[wanted].tables
    tables = [explanation.table] if explanation.table in stored else stored
    if words.language == "es":
        marks = labels_of(words, view, wanted, tables)
        return explanation, lines, [f"{label} ({wanted}): {reason}" for label, reason in marks]
    return explanation, lines, view.notices(tables)


def lineage(
    subject: SubjectArgument,
    upstream: Annotated[bool, typer.Option("--upstream", help="Only what it depends on.")] = False,
    downstream: Annotated[bool, typer.Option("--downstream", help="Only what depends on it.")] = False,
    depth: Annotated[int | None, typer.Option(metavar="N", min=1, help="At most this many steps away.")] = None,
    output_format: Annotated[
        str, typer.Option("--format", metavar="text|json|mermaid", help="How to print it.")
    ] = "text",
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show what a table or column depends on, and what depends on it."""
    from python_assets.audit.lineage.graph import trace_lineage
    from python_assets.audit.lineage.text import mermaid_lines, tree_lines

    output_format = "json" if as_json else output_format.lower()
    if output_format not in ("text", "json", "mermaid"):
        raise InputError(f'"{output_format}" is not a format of lineage. Use text, json or mermaid.')
    traced = trace_lineage(
        load_rules(), subject, depth, upstream=upstream or not downstream, downstream=downstream or not upstream
    )
    if output_format == "json":
        print_json(traced)
    else:
        say(*(mermaid_lines if output_format == "mermaid" else tree_lines)(traced))


COMMANDS = (explain, lineage)
