"""The report's last sections: the further result tables, the checks, and the provenance."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from data_contracts import TABLES
from python_assets.report.blocks import Block, Grid, Paragraph, Section, Target, linked, numeral
from python_assets.report.month import Month
from python_assets.results.sources import own_sources, sources_behind
from python_assets.results.stored_inputs import rows_read_by
from python_assets.rules import CheckKind, Model
from python_assets.rules.model import INPUT_PREFIX
from python_assets.wording.words import Words
from python_assets.workspace.inputs import piece_path
from python_assets.workspace.objects import read_rows
from python_assets.workspace.revisions import ESTIMATED, PUBLISHED

CORE_SUBJECTS = ("prices", "obligations", "liquidation", "remuneration")  # the earlier sections cover these
FURTHER_ROWS = 50
HASH_DIGITS = 16


def further_section(words: Words, months: Sequence[Month]) -> Section:
    models = {
        model.name: model for month in months for model in month.rules.results if model.subject not in CORE_SUBJECTS
    }
    blocks: list[Block] = [grid for model in models.values() if (grid := _further_grid(words, model, months))]
    if skipped := sorted({name for month in months for name in month.revision.skipped}):
        blocks.append(Paragraph(words("skipped", tables=", ".join(skipped)), is_aside=True))
    return Section("further", words("further_title"), blocks)


def _further_grid(words: Words, model: Model, months: Sequence[Month]) -> Grid | None:
    having = [month for month in months if (table := month.revision.tables.get(model.name)) and table.rows]
    if not having:
        return None
    count, rows = sum(month.revision.tables[model.name].rows for month in having), list[dict[str, Any]]()
    for month in having:
        rows += month.rows(model.name, FURTHER_ROWS - len(rows)) if len(rows) < FURTHER_ROWS else []
    vocabulary = having[-1].vocabulary
    header = [vocabulary.header(model.name, name) for name in model.main_columns]
    standings = ", ".join(dict.fromkeys(month.standing(model) for month in having))
    notes = [
        vocabulary.translated(model.description),
        f"{words.citation(model.article)} ({standings})",
        vocabulary.translated(model.note),
    ]
    if count > len(rows):
        notes.append(words("first_rows", shown=len(rows), count=words.number(count)))
    cells = [[having[-1].cell(model.name, row, name) for name in model.main_columns] for row in rows]
    title = f"{vocabulary.title(model.name)} ({model.name}) · {standings} · {words('rows', count=words.number(count))}"
    return Grid(title, header, cells, is_folded=True, notes=notes)


def checks_section(words: Words, months: Sequence[Month]) -> Section:
    checks = {check.name: check for month in months for check in month.rules.checks}
    run, passed, failing = Counter[str](), Counter[str](), Counter[str]()
    for piece in {piece.sha256: piece for month in months for piece in month.revision.inputs.values()}.values():
        run["inputs"] += piece.expectations_run
        passed["inputs"] += piece.expectations_met
    for month in months:
        for name, rows in month.revision.checks.items():
            # The checks of a table's key and of its finite figures are not among the rules' checks.
            kind = checks[name].kind if name in checks else CheckKind.IDENTITY
            run[kind] += 1
            passed[kind] += not rows
            failing[name] += rows
    totals = [
        [words(f"checks_{kind}"), f"{words.number(passed[kind])} {words('of_total', total=words.number(run[kind]))}"]
        for kind in ("inputs", *CheckKind)
        if run[kind]
    ]
    each = [
        [name, checks[name].description if name in checks else "", numeral(words, rows)]
        for name, rows in sorted(failing.items(), key=lambda item: (-item[1], item[0]))
    ]
    blocks: list[Block] = [Grid("", [words("check"), words("passed")], totals)]
    blocks += [Paragraph(warning) for month in months for warning in month.revision.warnings]
    if absent := sorted({name for month in months for name in month.revision.not_supplied}):
        blocks.append(Paragraph(words("not_supplied", tables=", ".join(absent)), is_aside=True))
    header = [words("check"), words("description"), words("failing_rows")]
    blocks.append(Grid(words("each_check"), header, each, is_folded=True, notes=[words("in_english")]))
    return Section("checks", words("checks_title"), blocks)


def provenance_section(words: Words, months: Sequence[Month]) -> Section:
    revisions = [
        [
            revision.month,
            numeral(words, revision.number),
            revision.published_at,
            revision.rules_sha256[:HASH_DIGITS],
            ", ".join(sorted({version for versions in revision.versions.values() for version in versions})),
        ]
        for revision in (month.revision for month in months)
    ]
    header = [words(name) for name in ("month", "revision", "published_at", "rules_hash", "versions")]
    blocks: list[Block] = [Grid("", header, revisions)]
    if len(months) == 1:
        blocks.append(_inputs(words, months[0]))
    bases = {
        (
            linked(model.name, Target("rule", model.name)),
            words.citation(model.article),
            month.standing(model),
            _sources(words, month, model),
        )
        for month in months
        for model in month.rules.results
        if (table := month.revision.tables.get(model.name)) and table.rows
    }
    header = [words(name) for name in ("table", "article", "standing", "figures_are")]
    blocks.append(Grid(words("legal_basis"), header, sorted(bases), is_folded=True, notes=[words("standings")]))
    month = months[-1].revision.month + months[-1].workspace.flags
    return Section("provenance", words("provenance_title"), [*blocks, Paragraph(words("audit", month=month), True)])


def _sources(words: Words, month: Month, model: Model) -> str:
    own = ", ".join(map(words.term, own_sources(month.revision, model.name)))
    behind = sources_behind(month.rules, month.revision, model.name)
    return "; ".join([own, *(words(f"rests_on_{source}") for source in (PUBLISHED, ESTIMATED) if source in behind)])


def _inputs(words: Words, month: Month) -> Grid:
    rows = []
    for name, piece in sorted(month.revision.inputs.items()):
        if name not in TABLES:  # the previous month's demand, which a month in progress also reads
            continue
        if piece.versions:  # only then may some stored rows not be in force, which takes a query to tell
            read = rows_read_by(month.workspace, month.revision, name)
        else:
            read = read_rows(piece_path(month.workspace, name, piece), ["source_file"])
        files = ", ".join(sorted(read["source_file"].unique().to_pylist()))
        versions = ", ".join(month.revision.versions.get(name, []))
        table = linked(name, Target("table", INPUT_PREFIX + name))
        rows.append([table, numeral(words, piece.rows), files, versions, piece.sha256[:HASH_DIGITS]])
    header = [*(words(name) for name in ("table", "row_count", "files", "versions")), "SHA-256"]
    return Grid(words("inputs"), header, rows, is_folded=True)
