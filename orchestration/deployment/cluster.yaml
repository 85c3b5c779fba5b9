# Dagster's settings for several machines that share this workspace. Edit freely; delete the file to go back to one.
instance_class:
  module: orchestration.deployment.instance
  class: WorkspaceInstance

storage:
  postgres:
    postgres_url:
      env: CXC_POSTGRES_URL  # postgresql+psycopg2://USER:PASSWORD@HOST:5432/DATABASE

run_launcher:
  module: orchestration.deployment.celery
  class: WatchedCeleryRunLauncher
  config:
    broker:
      env: CXC_REDIS_URL  # redis://:PASSWORD@HOST:6379/0
    backend:
      env: CXC_REDIS_URL

concurrency:
  runs:
    max_concurrent_runs: 16  # at least the number of workers

run_monitoring:  # ends the record of a run whose worker has died
  enabled: true
  poll_interval_seconds: 15
  start_timeout_seconds: 3600  # a run may wait this long for a free worker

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
