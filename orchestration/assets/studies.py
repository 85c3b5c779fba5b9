"""An asset for each kind of study, partitioned by the studies' names."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import dagster as dg
from pydantic import Field

from orchestration.resources import WorkspaceResource
from python_assets.errors import CxcError
from python_assets.studies.catalogue import kind_names, study_kinds
from python_assets.studies.model import Status, StudyKind
from python_assets.studies.records import Record, read_record, study_names
from python_assets.studies.solving import TIME_LIMIT_NOTICE, StudyRequest, solve_study
from python_assets.workspace import Workspace

REVISION_TAG = "cxc/study_revision"


class StudyConfig(dg.Config):
    paths: list[str] = Field(default=[], description="Files or folders to read, instead of the stored inputs.")
    parameters: dict[str, str] = Field(default={}, description="Parameters to change, as the command's flags do.")


def study_key(kind: str) -> dg.AssetKey:
    return dg.AssetKey(["studies", kind.replace("-", "_")])


def partitions_name(kind: str) -> str:
    return f"{kind.replace('-', '_')}_studies"


def study_assets() -> list[dg.AssetsDefinition]:
    return [_study_asset(kind) for kind in study_kinds()]


def _study_asset(kind: StudyKind) -> dg.AssetsDefinition:
    paragraphs = (
        kind.summary,
        f"**Article:** {kind.article}",
        f"**Standing:** {kind.standing}",
        str(kind.in_force),
        "\n".join(f"- `{table.name}`: {table.description}" for table in kind.tables),
        "\n".join(f"- `{parameter.name}`: {parameter.help}" for parameter in kind.parameters),
    )

    @dg.asset(
        key=study_key(kind.name),
        description="\n\n".join(filter(None, paragraphs)),
        group_name="studies",
        kinds={"python"},
        partitions_def=dg.DynamicPartitionsDefinition(name=partitions_name(kind.name)),
    )
    def study(context: dg.AssetExecutionContext, config: StudyConfig, workspace: WorkspaceResource) -> Iterator[Any]:
        name = context.partition_key
        try:
            opened = workspace.open()
            again = not config.paths and name in study_names(opened, kind.name)
            request = StudyRequest([Path(path) for path in config.paths], {}, config.parameters, name, again)
            solved = solve_study(opened, kind, request)
        except (CxcError, OSError) as error:
            raise dg.Failure(str(error), allow_retries=False) from error
        for notice in (*solved.warnings, *solved.notices):
            context.log.info(notice)
        record = solved.record or read_record(opened, kind.name, name)
        yield dg.MaterializeResult(metadata=_metadata(record), tags={REVISION_TAG: str(record.revision)})
        if record.status is Status.TIME_LIMIT:
            raise dg.Failure(TIME_LIMIT_NOTICE, allow_retries=False)

    return study


def report_new_studies(instance: dg.DagsterInstance, workspace: Workspace) -> int:
    """Shows in the UI the studies solved outside it. Returns how many it had not seen."""
    reported = 0
    for kind in kind_names():
        if not (names := study_names(workspace, kind)):
            continue
        instance.add_dynamic_partitions(partitions_name(kind), names)
        for name in names:
            try:
                record = read_record(workspace, kind, name)
            except CxcError:  # a damaged study must not stop a settlement; `cxc studies` names it
                continue
            if _shown_revision(instance, record) != str(record.revision):
                tags = {REVISION_TAG: str(record.revision)}
                event = dg.AssetMaterialization(study_key(kind), partition=name, metadata=_metadata(record), tags=tags)
                instance.report_runless_asset_event(event)
                reported += 1
    return reported


@dg.sensor(default_status=dg.DefaultSensorStatus.RUNNING, minimum_interval_seconds=15)
def new_studies(context: dg.SensorEvaluationContext, workspace: WorkspaceResource) -> dg.SkipReason:
    """Shows the studies that `cxc solve` stores while the UI is open. It launches no run."""
    return dg.SkipReason(f"Studies newly shown: {report_new_studies(context.instance, workspace.open())}.")


def _shown_revision(instance: dg.DagsterInstance, record: Record) -> str | None:
    wanted = dg.AssetRecordsFilter(study_key(record.kind), asset_partitions=[record.name])
    events = instance.fetch_materializations(wanted, limit=1).records
    shown = events[0].asset_materialization if events else None
    return (shown.tags or {}).get(REVISION_TAG) if shown else None


def _metadata(record: Record) -> dict[str, Any]:
    return {
        **{name: value for name, value in record.figures.items() if value is not None},
        "status": record.status.value,
        "revision": record.revision,
        "synthetic": record.synthetic,
        "parameters": dg.MetadataValue.json(dict(record.parameters)),
        "notes": " ".join(record.notes),
        "tables and plots": f"cxc studies {record.kind} {record.name} --out DIR",
    }
