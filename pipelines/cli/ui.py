"""`relbase ui`: Dagster's web server and daemon, for one workspace."""

import os
import signal
import socket
import subprocess
import sysconfig
import time
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from models.messages import InputError
from pipelines.cli.options import HERE, Folder
from pipelines.cli.printing import FAILED, tell

if TYPE_CHECKING:
    from sources.workspace import Settings

HOST = "127.0.0.1"
_DEFINITIONS = ("--module-name", "pipelines.definitions")
_SECONDS_TO_STOP = 20


def ui(folder: Folder = HERE, port: Annotated[int, typer.Option(min=1, max=65535)] = 3000) -> None:
    """Start Dagster's UI on this machine, with the sensor and the schedule that keep the workspace current."""
    import filelock

    from pipelines.instance import create_home
    from sources.workspace import VARIABLE, Workspace

    workspace = Workspace.at(folder)
    _check_schedule(workspace.settings())
    home = create_home(workspace)
    try:
        lock = filelock.FileLock(workspace.own(home / "ui.lock")).acquire(timeout=0)
    except filelock.Timeout:
        raise InputError("relbase ui is already running for this workspace", str(folder)) from None
    with lock:
        _check_port(port)
        _close_dead_runs(home)
        environment = os.environ | {"DAGSTER_HOME": str(home), VARIABLE: str(folder.absolute())}
        commands = [
            ["dagster-webserver", *_DEFINITIONS, "--host", HOST, "--port", str(port)],
            ["dagster-daemon", "run", *_DEFINITIONS],
        ]
        tell(f"Dagster's UI will be at http://{HOST}:{port}; stop it with Ctrl-C.")
        scripts = Path(sysconfig.get_path("scripts"))
        if not _serve(
            [subprocess.Popen([scripts / name, *rest], env=environment, cwd=home) for name, *rest in commands]
        ):
            tell("error: Dagster's web server or daemon stopped by itself; its messages are above")
            raise typer.Exit(FAILED)


def _check_schedule(settings: "Settings") -> None:
    import dagster as dg

    try:
        dg.ScheduleDefinition(
            name="trial", job_name="trial", cron_schedule=settings.schedule, execution_timezone=settings.timezone
        )
    except dg.DagsterInvalidDefinitionError:
        text = f"{settings.schedule!r} in {settings.timezone!r} is no valid cron line and time zone"
        raise InputError(text, "relbase.yaml", column="schedule") from None


def _check_port(port: int) -> None:
    try:
        socket.create_server((HOST, port)).close()
    except OSError as error:
        raise InputError(
            f"port {port} cannot be used ({os.strerror(error.errno or 0)}); pick another", "--port"
        ) from None


def _close_dead_runs(home: Path) -> None:
    """A run that was killed with the last UI would hold up the queue for ever."""
    import dagster as dg

    going = [dg.DagsterRunStatus.STARTING, dg.DagsterRunStatus.STARTED, dg.DagsterRunStatus.CANCELING]
    with dg.DagsterInstance.from_config(str(home)) as instance:
        for run in instance.get_runs(dg.RunsFilter(statuses=going)):
            instance.report_run_failed(run, "relbase ui stopped during this run.")


def _serve(processes: list["subprocess.Popen[bytes]"]) -> bool:
    """Wait for a signal to stop, or for either process to end. Returns whether it was the signal."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    asked = True
    with suppress(KeyboardInterrupt):
        while all(process.poll() is None for process in processes):
            time.sleep(0.2)
        asked = False
    for process in processes:
        process.terminate()
    for process in processes:
        try:
            process.wait(_SECONDS_TO_STOP)
        except (subprocess.TimeoutExpired, KeyboardInterrupt):
            process.kill()
    return asked
