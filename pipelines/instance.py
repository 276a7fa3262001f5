"""The workspace's Dagster instance, and running the pipeline in this process."""

import shutil
from pathlib import Path

import dagster as dg

from models.messages import InputError, Problem
from pipelines.assets import PORTFOLIO, device_files
from pipelines.refresh.run import Refresh
from pipelines.version import bundled
from sources.workspace import Workspace

_QUIET = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}


def home_of(workspace: Workspace) -> Path:
    return workspace.own(workspace.state / "dagster").absolute()


def create_home(workspace: Workspace) -> Path:
    """Dagster's state in the workspace. A `dagster.yaml` that is already there is the user's, and is kept."""
    home = home_of(workspace)
    home.mkdir(parents=True, exist_ok=True)
    if not (settings := workspace.own(home / "dagster.yaml")).exists():
        shutil.copyfile(bundled("dagster.yaml", "dagster.yaml"), settings)
    return home


def materialize(refresh: Refresh) -> list[Problem]:
    """Run the portfolio's assets. Returns the problems that blocked publication, if a check did.

    The run is recorded for the UI only in a workspace where `relbase ui` has been used, since that takes time.
    """
    home = home_of(refresh.workspace)
    recorded = (home / "dagster.yaml").exists()
    off = {"telemetry": {"enabled": False}}
    with (
        dg.DagsterInstance.from_config(str(home))
        if recorded
        else dg.DagsterInstance.ephemeral(settings=off) as instance
    ):
        try:
            dg.materialize([device_files, *PORTFOLIO], resources={"run": refresh}, instance=instance, run_config=_QUIET)
        except dg.DagsterError:
            # Dagster says only which check failed; the step that it blocked says why.
            try:
                _ = refresh.indexed
            except InputError as error:
                return error.problems
            raise
    return []
