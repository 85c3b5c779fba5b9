"""What a run did with a month, as Dagster's events."""

from collections.abc import Mapping

import dagster as dg

from orchestration.assets.translator import check_severity, code_version, nearest_assets
from python_assets.engine.headlines import stored_headlines
from python_assets.results.sources import describe_sources, own_sources, sources_behind
from python_assets.rules import Check, Model, Rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision

DATA_VERSION = "dagster/data_version"
# An input table spans many months, so a change to it says nothing of any one. To Dagster it keeps this version.
UNVERSIONED = "INITIAL"


class Materialisations:
    """Makes the event of a stored table, with the provenance by which Dagster judges it to be in sync."""

    def __init__(self, workspace: Workspace, rules: Rules) -> None:
        self._workspace, self._rules = workspace, rules
        self._provenance = {model.name: _provenance(nearest_assets(rules, model)) for model in rules.results}

    def of(
        self, model: Model, revision: Revision, headlines: Mapping[str, float] | None = None
    ) -> dg.AssetMaterialization:
        table = revision.tables[model.name]
        figures = {name: value for name, value in revision.figures.get(model.name, {}).items() if value is not None}
        return dg.AssetMaterialization(
            model.name,
            partition=revision.month,
            metadata={
                **(stored_headlines(self._workspace, model, table) if headlines is None else headlines),
                **figures,
                "dagster/partition_row_count": table.rows,
                "revision": str(revision.number),  # text, or it would be plotted
                "sha256": table.sha256,
                "source": ", ".join(own_sources(revision, model.name)),
                "rests on": describe_sources(sources_behind(self._rules, revision, model.name)) or "computed figures",
                "provisional": revision.provisional,
                "synthetic": revision.synthetic,
            },
            tags={
                DATA_VERSION: data_version(revision, model.name),
                "dagster/code_version": code_version(revision.logic_sha256),
                **self._provenance[model.name],
            },
        )


def data_version(revision: Revision, table: str) -> str:
    return f"{revision.tables[table].sha256[:16]}-{revision.number}"


def evaluation(check: Check, asset: dg.AssetKey, month: str, failing_rows: int) -> dg.AssetCheckEvaluation:
    return dg.AssetCheckEvaluation(
        asset,
        check.name,
        passed=not failing_rows,
        severity=check_severity(check),
        partition=month,
        metadata={"failing rows": failing_rows},
    )


def _provenance(deps: list[dg.AssetKey]) -> dict[str, str]:
    """A month's tables are published together, so none is ever behind another: no event is pointed to."""
    tags = {}
    for name in (dep.to_user_string() for dep in deps):
        tags[f"dagster/input_data_version/{name}"] = UNVERSIONED
        tags[f"dagster/input_event_pointer/{name}"] = "NULL"
    return tags
