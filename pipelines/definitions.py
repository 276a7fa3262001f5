"""relbase's Dagster definitions. The workspace is the folder that `RELBASE_WORKSPACE` names, or the current one."""

import os
from collections.abc import Iterator
from pathlib import Path

import dagster as dg

from models.messages import InputError
from pipelines.assets import PORTFOLIO, device, device_files
from pipelines.refresh.run import Options, Refresh, refreshing
from pipelines.refresh.watch import files_digest
from sources.workspace import VARIABLE, Settings, Workspace


def _folder() -> Path:
    return Path(os.environ.get(VARIABLE, ".")).absolute()


def _settings() -> Settings:
    """Bad settings must not keep the UI from loading: each run reports them."""
    try:
        return Workspace(_folder()).settings()
    except InputError:
        return Settings()


@dg.resource(description="One run over the workspace: its lock, and its staged warehouse and reports.")
def run(context: dg.InitResourceContext) -> Iterator[Refresh]:
    options = Options(tell=context.log.info) if context.log else Options()
    with refreshing(Workspace.at(_folder()), options) as refresh:
        yield refresh


refresh_portfolio = dg.define_asset_job(
    "refresh_portfolio",
    selection=dg.AssetSelection.assets(*PORTFOLIO),
    run_tags={"relbase/writer": "portfolio"},
    description="Recomputes what is stale, and publishes it.",
)


@dg.sensor(
    job=refresh_portfolio,
    minimum_interval_seconds=_settings().watch_seconds,
    default_status=dg.DefaultSensorStatus.RUNNING,
)
def changed_files(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
    """Asks for a run when any input file has changed since the last look."""
    digest = files_digest(Workspace(_folder()))
    if digest == context.cursor:
        return dg.SkipReason("No file has changed.")
    context.update_cursor(digest)
    waiting = dg.RunsFilter(job_name=refresh_portfolio.name, statuses=[dg.DagsterRunStatus.QUEUED])
    if context.instance.get_runs_count(waiting):
        return dg.SkipReason("A run that will see the change is already in the queue.")
    # No run key: Dagster would skip a change that returns the files to a state that it has seen.
    return dg.RunRequest()


scheduled_refresh = dg.ScheduleDefinition(
    name="scheduled_refresh",
    job=refresh_portfolio,
    cron_schedule=_settings().schedule,
    execution_timezone=_settings().timezone,
    default_status=dg.DefaultScheduleStatus.RUNNING,
)

defs = dg.Definitions(
    assets=[device_files, *PORTFOLIO, device],
    jobs=[refresh_portfolio],
    sensors=[changed_files],
    schedules=[scheduled_refresh],
    resources={"run": run},
    executor=dg.in_process_executor,
)
