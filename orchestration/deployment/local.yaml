# Dagster's settings for one machine. Edit freely; delete the file to have these back.
instance_class:
  module: orchestration.deployment.instance
  class: WorkspaceInstance

concurrency:
  runs:
    max_concurrent_runs: 2  # each run holds its own months in memory

run_monitoring:  # ends the record of a run whose process has died
  enabled: true
  poll_interval_seconds: 15
  start_timeout_seconds: 600

run_retries:  # of a run that died; bad input would only fail again
  enabled: true
  max_retries: 2
  retry_on_asset_or_op_failure: false

retention:
  sensor:
    purge_after_days:
      skipped: 7

telemetry:
  enabled: false
nux:
  enabled: false
