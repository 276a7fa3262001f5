# The Dagster instance that `relbase ui` sets up in a workspace's .relbase/dagster folder.
telemetry:
  enabled: false

nux:
  enabled: false

# Runs of the portfolio queue behind one another. Any other writer, such as `relbase run`, meets the workspace's lock,
# and is not counted here: killed, it would hold up the queue for ever.
concurrency:
  runs:
    tag_concurrency_limits:
      - key: relbase/writer
        limit: 1

run_coordinator:
  module: dagster.core.run_coordinator
  class: QueuedRunCoordinator
  config:
    dequeue_interval_seconds: 1

retention:
  sensor:
    purge_after_days:
      skipped: 1
