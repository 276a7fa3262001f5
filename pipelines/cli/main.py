"""The entry point. Each command imports what it needs when it runs, so that the quick ones stay quick."""

import atexit
import gc
import os
import sys
from typing import Annotated

import typer

from models.messages import InputError
from pipelines.cli.audit import diff, impact
from pipelines.cli.compare import compare
from pipelines.cli.explain import explain
from pipelines.cli.extract import extract
from pipelines.cli.init import init
from pipelines.cli.predict import predict
from pipelines.cli.printing import FAILED, UNUSABLE, tell
from pipelines.cli.report import report
from pipelines.cli.run import run
from pipelines.cli.simulate import simulate
from pipelines.cli.sql import sql
from pipelines.cli.ui import ui
from pipelines.refresh.faults import DEBUG

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"terminal_width": 116},
)
for command in (init, run, predict, sql, explain, report, compare, simulate, extract, impact, diff, ui):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        from pipelines.version import release

        print(f"relbase {release()}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the release.")
    ] = False,
) -> None:
    """Predict how often electronic devices fail and how long they last, with every number traced to its source."""


def main() -> None:
    # Much of a short command's time goes to searching freshly imported modules for cycles, during it and at its exit.
    gc.set_threshold(100_000, 20, 20)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8", errors="replace")  # type: ignore[union-attr]
    try:
        app(prog_name="relbase")
    except InputError as error:
        for problem in error.problems:
            tell(f"error: {problem}")
        sys.exit(UNUSABLE)
    except Exception as error:
        if os.environ.get(DEBUG):
            raise
        tell(f"error: {_cause(error)}")
        sys.exit(FAILED)


def _cause(error: Exception) -> str:
    from warehouse.store import is_full

    if is_full(error):
        return "the disk is full. What was published before is whole; free some space and try again"
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return (
        f"relbase failed, which is a fault of its own: {type(error).__name__}: {error}. Set {DEBUG}=1 for the details"
    )
