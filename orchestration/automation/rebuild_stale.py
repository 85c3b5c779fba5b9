"""Rebuilding what a load, or a new version of the rules, has made stale."""

import dagster as dg

from orchestration.automation.inbox import is_loading
from orchestration.jobs import SETTLE_JOB, run_config, run_tags, selected_assets
from orchestration.names import Names
from orchestration.partitions import months_per_run
from python_assets.clock import today
from python_assets.months import month_of
from python_assets.rules import load_rules
from python_assets.upkeep.due_months import awaited_months, due_requests
from python_assets.workspace.inputs import latest_load


def rebuild_sensor(names: Names) -> dg.SensorDefinition:
    @dg.sensor(
        name=names.of("rebuild_stale"),
        job_name=names.of(SETTLE_JOB),
        required_resource_keys={names.resource},
        minimum_interval_seconds=10,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def rebuild_stale(context: dg.SensorEvaluationContext) -> dg.SensorResult:
        """Rebuilds stale months, and settles the closed months whose files came through the inbox."""
        if is_loading(context.instance, names):
            return dg.SensorResult(skip_reason="The inbox is being loaded.")
        opened, rules, this_month = names.workspace(context), load_rules(), month_of(today())
        # A refused month would be refused again, so nothing is asked for twice until one of these changes.
        state = f"{latest_load(opened).number} {rules.document_sha256} {this_month} {len(awaited_months(opened))}"
        if state == context.cursor:
            return dg.SensorResult(skip_reason="Neither the inputs nor the rules have changed.")
        runs = [
            dg.RunRequest(
                tags=run_tags(request),
                run_config=run_config(request, names),
                asset_selection=selected_assets(rules, request, names),
            )
            for request in due_requests(opened, rules, this_month, months_per_run())
        ]
        return dg.SensorResult(runs, skip_reason=None if runs else "No month is stale.", cursor=state)

    return rebuild_stale
