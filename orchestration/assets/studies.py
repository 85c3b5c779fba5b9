"""An asset for each kind of study, partitioned by the studies' names."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import dagster as dg
from pydantic import Field

from orchestration.names import UNPREFIXED, Names
from python_assets.errors import CxcError
from python_assets.studies.catalogue import kind_names, study_kinds
from python_assets.studies.model import Status, StudyKind
from python_assets.studies.revisions import Record, read_record, study_names
from python_assets.studies.solving import TIME_LIMIT_NOTICE, StudyRequest, solve_study
from python_assets.workspace import Workspace

REVISION_TAG = "cxc/study_revision"


class StudyConfig(dg.Config):
    paths: list[str] = Field(default=[], description="Files or folders to read, instead of the stored inputs.")
    parameters: dict[str, str] = Field(default={}, description="Parameters to change, as the command's flags do.")


def study_key(kind: str, names: Names = UNPREFIXED) -> dg.AssetKey:
    return names.key("studies", kind.replace("-", "_"))


def partitions_name(kind: str, names: Names = UNPREFIXED) -> str:
    return names.of(f"{kind.replace('-', '_')}_studies")


def study_assets(names: Names = UNPREFIXED) -> list[dg.AssetsDefinition]:
    return [_study_asset(kind, names) for kind in study_kinds()]


def _study_asset(kind: StudyKind, names: Names) -> dg.AssetsDefinition:
    paragraphs = (
        kind.summary,
        f"**Article:** {kind.article}",
        f"**Standing:** {kind.standing}",
        str(kind.in_force),
        "\n".join(f"- `{table.name}`: {table.description}" for table in kind.tables),
        "\n".join(f"- `{parameter.name}`: {parameter.help}" for parameter in kind.parameters),
    )

    @dg.asset(
        key=study_key(kind.name, names),
        description="\n\n".join(filter(None, paragraphs)),
        group_name=names.of("studies"),
        kinds={"python"},
        partitions_def=dg.DynamicPartitionsDefinition(name=partitions_name(kind.name, names)),
        required_resource_keys={names.resource},
    )
    def study(context: dg.AssetExecutionContext, config: StudyConfig) -> Iterator[Any]:
        name = context.partition_key
        try:
            opened = names.workspace(context)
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


def report_new_studies(instance: dg.DagsterInstance, workspace: Workspace, names: Names = UNPREFIXED) -> int:
    """Records in Dagster the studies solved outside it, so that the UI shows them. Returns how many were new."""
    reported = 0
    for kind in kind_names():
        if not (solved := study_names(workspace, kind)):
            continue
        instance.add_dynamic_partitions(partitions_name(kind, names), solved)
        for name in solved:
            try:
                record = read_record(workspace, kind, name)
            except CxcError:  # a damaged study must not stop a settlement; `cxc studies` names it
                continue
            if _shown_revision(instance, record, names) != str(record.revision):
                tags = {REVISION_TAG: str(record.revision)}
                event = dg.AssetMaterialization(
                    study_key(kind, names), partition=name, metadata=_metadata(record), tags=tags
                )
                instance.report_runless_asset_event(event)
                reported += 1
    return reported


def studies_sensor(names: Names) -> dg.SensorDefinition:
    @dg.sensor(
        name=names.of("new_studies"),
        required_resource_keys={names.resource},
        default_status=dg.DefaultSensorStatus.RUNNING,
        minimum_interval_seconds=15,
    )
    def new_studies(context: dg.SensorEvaluationContext) -> dg.SkipReason:
        """Shows the studies that `cxc solve` stores while the UI is open. It launches no run."""
        shown = report_new_studies(context.instance, names.workspace(context), names)
        return dg.SkipReason(f"Studies newly shown: {shown}.")

    return new_studies


def _shown_revision(instance: dg.DagsterInstance, record: Record, names: Names) -> str | None:
    wanted = dg.AssetRecordsFilter(study_key(record.kind, names), asset_partitions=[record.name])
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
