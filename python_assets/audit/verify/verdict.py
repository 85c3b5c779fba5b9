"""Decides whether a revision is sound, its data were altered, or the rules have changed since it was built."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

import duckdb
import pyarrow as pa

from python_assets.audit.bundle import omits_originals
from python_assets.audit.row_changes import compare_rows
from python_assets.audit.rule_changes import logic_changes, parameter_changes
from python_assets.audit.stored_files import manifest_objects, original_objects
from python_assets.audit.verify.integrity import hash_faults, record_faults
from python_assets.audit.verify.replay import replay
from python_assets.engine.compute import ComputedMonth, compute_months
from python_assets.engine.input_queries import pieces_of
from python_assets.engine.skipping import rules_applying
from python_assets.errors import WorkspaceError
from python_assets.overrides.overlay import overrides_in, rules_for
from python_assets.progress import Progress, no_progress
from python_assets.results.notices import revision_notices
from python_assets.results.stored_rules import stored_rules
from python_assets.rules import Rules
from python_assets.rules.model import MONTH_PARAMETERS
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision, chosen_number, read_revision, read_table


class Finding(StrEnum):
    VERIFIED = "verified"
    ALTERED_DATA = "altered data"
    CHANGED_RULES = "changed rules"  # its own rules give its results, and today's give others
    UNDETERMINED = "undetermined"  # the rules have changed, and its own cannot be run again


@dataclass
class Verification:
    month: str
    revision: int
    scenario: str | None
    preliminary: bool = False
    finding: Finding = Finding.VERIFIED
    files_checked: int = 0
    originals_checked: int | None = None  # None where a bundle left them out
    tables_compared: int = 0
    rows_compared: int = 0
    problems: list[str] = field(default_factory=list)
    rule_changes: list[str] = field(default_factory=list)  # from the revision's rules to today's
    notices: list[str] = field(default_factory=list)

    def found(self, finding: Finding, problems: list[str]) -> bool:
        """Records the finding if there are problems, and returns whether there are."""
        if problems:
            self.finding = finding
            self.problems += problems
        return bool(problems)


def verify_revision(
    workspace: Workspace,
    rules: Rules,
    month: str,
    number: int | None = None,
    progress: Progress = no_progress,
) -> Verification:
    """Writes nothing."""
    report = Verification(month, chosen_number(workspace, month, number), workspace.scenario, workspace.preliminary)
    try:
        revision = read_revision(workspace, month, report.revision)
        report.notices = revision_notices([revision])
        if not _files_are_altered(workspace, revision, report):
            _recompute_and_compare(workspace, rules_for(rules, revision.options), revision, report, progress)
    except WorkspaceError as error:
        report.found(Finding.ALTERED_DATA, [str(error)])
    return report


def _files_are_altered(workspace: Workspace, revision: Revision, report: Verification) -> bool:
    objects = manifest_objects(revision)
    if not omits_originals(workspace, revision):
        originals = original_objects(workspace, revision)
        objects, report.originals_checked = objects + originals, len(originals)
    report.files_checked = len(objects)
    faults = list(hash_faults(workspace, objects)) or record_faults(workspace, revision)
    return report.found(Finding.ALTERED_DATA, faults)


def _recompute_and_compare(
    workspace: Workspace, today: Rules, revision: Revision, report: Verification, progress: Progress
) -> None:
    own, month = stored_rules(workspace, revision), revision.month
    if (own.logic_sha256, overrides_in(own)) != (revision.logic_sha256, revision.overrides):
        report.found(Finding.ALTERED_DATA, ["The manifest names rules of another hash, or with other overrides."])
        return
    report.rule_changes = logic_changes(own, today, month)
    report.rule_changes += [f"parameter {change}" for change in parameter_changes(own, today, month)]
    report.tables_compared = len(revision.tables)
    report.rows_compared = sum(table.rows for table in revision.tables.values())
    if not report.rule_changes:
        report.found(Finding.ALTERED_DATA, _faults_under_same_rules(workspace, today, revision, progress))
        return

    progress("its own rules")
    try:
        replayed = replay(workspace, revision, own, today)
    except WorkspaceError as error:
        report.found(Finding.UNDETERMINED, [f"The rules stored with the revision cannot be run here: {error}."])
    else:
        faults = _differences(workspace, revision, own, replayed)
        faults |= {name: f"{name} is no table of its rules." for name in revision.tables if name not in replayed}
        # A revision does not store its Python code, so a difference that begins in a Python rule proves nothing.
        first = own.models.get(next(iter(faults), ""))
        finding = Finding.UNDETERMINED if first and first.function else Finding.ALTERED_DATA
        if report.found(finding, [f"By its own rules, {fault}" for fault in faults.values()]):
            return
    moved = [f"By today's rules, {fault}" for fault in _faults_under_new_rules(workspace, today, revision, progress)]
    report.found(Finding.UNDETERMINED if report.problems else Finding.CHANGED_RULES, moved)


def _faults_under_same_rules(workspace: Workspace, rules: Rules, revision: Revision, progress: Progress) -> list[str]:
    computed, refusals = _recompute(workspace, rules, revision, progress)
    if computed is None:
        return [f"Its stored inputs give no settlement: {refusal}" for refusal in refusals]
    recorded = {
        "list of tables": set(revision.tables) == set(computed.tables),
        "warnings": revision.warnings == computed.verdict.warnings,
        "check results": revision.checks == computed.verdict.failing_rows,
        "settlement versions": revision.versions == computed.versions,
        "digests of its inputs": computed.selection_digests.items() <= dict(revision.basis).items(),
    }
    return [
        *_differences(workspace, revision, rules, computed.tables).values(),
        *(f"The recomputation does not give the manifest's {what}." for what, same in recorded.items() if not same),
    ]


def _faults_under_new_rules(workspace: Workspace, rules: Rules, revision: Revision, progress: Progress) -> list[str]:
    """Only the results' own figures count here: terms and intermediate tables come and go with the rules."""
    computed, refusals = _recompute(workspace, rules, revision, progress)
    if computed is None:
        return [f"the stored inputs give no settlement: {refusal}" for refusal in refusals]
    results = {model.name: computed.tables[model.name] for model in rules.results if model.name in computed.tables}
    return list(_differences(workspace, revision, rules, results, main_columns_only=True).values())


def _recompute(
    workspace: Workspace, rules: Rules, revision: Revision, progress: Progress
) -> tuple[ComputedMonth | None, list[str]]:
    load, months = revision.as_load(), [revision.month]
    rules = rules_applying(rules, revision)
    models = rules.needed_for([*revision.tables, MONTH_PARAMETERS])
    pieces = pieces_of(load, rules.inputs_of(models), months, revision.options)
    try:
        (computed,) = compute_months(workspace, rules, models, months, pieces, revision.options, progress)
    except duckdb.Error as error:
        return None, [str(error).partition("\n")[0]]
    refusals = [*computed.verdict.gaps, *computed.verdict.broken_identities]
    return (None if refusals else computed), refusals


def _differences(
    workspace: Workspace,
    revision: Revision,
    rules: Rules,
    computed: Mapping[str, pa.Table],
    main_columns_only: bool = False,
) -> dict[str, str]:
    """A sentence for each table that differs, in building order.

    Values are compared, not bytes, which may differ between Parquet writers.
    """
    sentences = {}
    for name in (name for name in computed if name in revision.tables):
        model, stored = rules.models[name], read_table(workspace, revision, name)
        columns = list(dict.fromkeys([*model.main_columns, *computed[name].column_names, *stored.column_names]))
        if main_columns_only:
            columns = [column for column in model.main_columns if column in stored.column_names]
        if rows := compare_rows(stored, computed[name], model.key, columns):
            sentences[name] = f"{name} differs from its recomputation: {rows}; stored -> recomputed, {rows.moves[0]}."
    return sentences
