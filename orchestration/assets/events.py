"""A month's tables, as Dagster's events."""

from collections.abc import Mapping
from typing import Any

import dagster as dg

from orchestration.assets.translator import code_version, nearest_assets
from orchestration.names import Names
from python_assets.results.sources import describe_sources, own_sources, sources_behind
from python_assets.rules import Model, Rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision

DATA_VERSION = "dagster/data_version"
ROW_COUNT = "dagster/partition_row_count"
# An input table spans many months, so a change to it must not mark them all stale. Its version never changes.
UNVERSIONED = "INITIAL"


class Materialisations:
    """Makes the event of a table, with the provenance by which Dagster judges it to be in sync."""

    def __init__(self, workspace: Workspace, rules: Rules, names: Names) -> None:
        self._workspace, self._rules = workspace, rules
        self._keys = {model.name: names.key(model.name) for model in rules.results}
        self._provenance = {model.name: _provenance(nearest_assets(rules, model, names)) for model in rules.results}

    def of(
        self, model: Model, revision: Revision, headlines: Mapping[str, float] | None = None
    ) -> dg.AssetMaterialization:
        """A skipped rule is materialised with no rows: any other state looks missing, and fails a backfill."""
        lacking = ", ".join(revision.skipped.get(model.name, ()))
        no_rows: dict[str, Any] = {"skipped for lack of": lacking, ROW_COUNT: 0}
        facts = no_rows if lacking else self._stored(model, revision, headlines)
        return dg.AssetMaterialization(
            self._keys[model.name],
            description=f"Skipped, with no rows: {lacking} not supplied." if lacking else None,
            partition=revision.month,
            metadata=facts | {"revision": str(revision.number)},  # text, or it would be plotted
            tags={
                DATA_VERSION: data_version(revision, model.name),
                "dagster/code_version": code_version(revision.logic_sha256),
                **self._provenance[model.name],
            },
        )

    def _stored(self, model: Model, revision: Revision, headlines: Mapping[str, float] | None) -> dict[str, Any]:
        table = revision.tables[model.name]
        if headlines is None:
            from python_assets.engine.headlines import stored_headlines  # late: it imports Arrow

            headlines = stored_headlines(self._workspace, model, table)
        return {
            **headlines,
            **{name: value for name, value in revision.figures.get(model.name, {}).items() if value is not None},
            ROW_COUNT: table.rows,
            "sha256": table.sha256,
            "source": ", ".join(own_sources(revision, model.name)),
            "rests on": describe_sources(sources_behind(self._rules, revision, model.name)) or "computed figures",
            "provisional": revision.provisional,
            "synthetic": revision.synthetic,
        }


def is_concluded(revision: Revision, table: str) -> bool:
    return table in revision.tables or table in revision.skipped


def data_version(revision: Revision, table: str) -> str:
    return f"{'skipped' if table in revision.skipped else revision.tables[table].sha256[:16]}-{revision.number}"


def _provenance(deps: list[dg.AssetKey]) -> dict[str, str]:
    """A month's tables are published together, so none can be behind another, and none points to an event."""
    tags = {}
    for name in (dep.to_user_string() for dep in deps):
        tags[f"dagster/input_data_version/{name}"] = UNVERSIONED
        tags[f"dagster/input_event_pointer/{name}"] = "NULL"
    return tags
