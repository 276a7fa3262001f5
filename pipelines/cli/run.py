"""`relbase run`: brings a workspace up to date, through Dagster."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from pipelines.cli.options import HERE, Folder, Strict
from pipelines.cli.printing import FAILED, RATE, counted, number, show, show_table, tell, tell_problems

if TYPE_CHECKING:
    from pipelines.refresh.run import Refresh

_LISTED = 30
_SECONDS_BETWEEN_LINES = 5


def run(
    folder: Folder = HERE,
    strict: Strict = False,
    force: Annotated[bool, typer.Option("--force", help="Recompute every device, stale or not.")] = False,
) -> None:
    """Recompute what is stale, and publish the warehouse and the reports."""
    from pipelines.refresh.run import Options, refreshing
    from sources.workspace import Workspace

    workspace = Workspace.at(folder)
    workspace.settings()
    with _progress() as progress, refreshing(workspace, Options(force, tell, progress)) as refresh:
        # Dagster takes seconds to start, which a run with nothing to do is spared.
        if not refresh.idle:
            from pipelines.instance import materialize

            if blocking := materialize(refresh):
                tell_problems(blocking)
                tell("A check failed, so nothing was published.")
                raise typer.Exit(FAILED)
        unmet = _summarise(refresh)
        if refresh.outcome.failed or refresh.accepted.refused or (strict and unmet):
            raise typer.Exit(FAILED)


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    """A bar on a terminal, and a line now and then in a log."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    bar = Progress(*Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True), transient=True)
    task, last = bar.add_task("Recomputing"), time.monotonic()

    def advance(done: int, total: int) -> None:
        nonlocal last
        if sys.stderr.isatty():
            bar.update(task, completed=done, total=total)
            (bar.stop if done == total else bar.start)()
        elif not done:
            tell(f"Recomputing {counted(total, 'device')}.")
        elif time.monotonic() - last > _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            tell(f"{done} of {total} done.")

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()


def _summarise(refresh: "Refresh") -> bool:
    """Say what was done and why. Returns whether a requirement is unmet or a result incomplete."""
    from pipelines.refresh.outputs import INDEX, report_path
    from warehouse.results import INCOMPLETE, UNMET

    outcome, reports = refresh.outcome, refresh.workspace.reports
    results = {row["device"]: row for row in refresh.query("FROM device_results")}
    rows = []
    for name, reasons in list(outcome.recomputed.items())[:_LISTED]:
        found = results[name]
        least, most = ("", "") if found["complete"] else ("≥ ", "≤ ")
        figures = least + number(found["rate_per_1e6h"]), most + number(found["mtbf_hours"])
        rows.append((name, *figures, found["verdict"] or "–", "; ".join(reasons)))
    if rows:
        show_table(["recomputed", f"Λ, {RATE}", "MTBF, h", "verdict", "why"], rows)
    if len(outcome.recomputed) > _LISTED:
        show(f"… and {len(outcome.recomputed) - _LISTED} more; the view result_history has them all")
    for name in outcome.removed:
        show(f"Removed {name}.")

    tell_problems(
        [*refresh.accepted.problems, *outcome.problems, *(p for found in outcome.failures.values() for p in found)]
    )
    _tell_line_errors(refresh)
    for name in outcome.failures:
        tell(
            f"{name} failed" + ("; its last good result stays, marked stale." if results[name]["fingerprint"] else ".")
        )
    unmet, incomplete = refresh.query(UNMET), refresh.query(INCOMPLETE)
    for row in unmet[:_LISTED]:
        verdict = "not met" if row["verdict"] == "fail" else row["verdict"]
        tell(f"{row['device']}: {row['requirement']} {row['required']:g} is {verdict}")
    for row in incomplete[:_LISTED]:
        tell(f"{row['device']}: incomplete, with {counted(row['unrated_lines'], 'line')} not rated")

    current = len(outcome.devices) - len(outcome.recomputed) - len(outcome.failures)
    tell(f"{len(outcome.recomputed)} recomputed, {current} up to date, {len(outcome.failures)} failed.")
    if not outcome.devices:
        tell(f"There are no devices yet: put each in {refresh.workspace.root / 'devices'}/NAME/device.yaml.")
    if len(outcome.recomputed) == 1:
        show(f"Report: {reports / report_path(next(iter(outcome.recomputed)), 'html')}")
    show(f"Reports: {reports / INDEX}")
    return bool(unmet or incomplete)


def _tell_line_errors(refresh: "Refresh") -> None:
    from models.messages import Problem

    query = """SELECT message, severity, file, "row", "column", sheet FROM problems
               WHERE stage = 'result' AND severity <> 'info' AND device IN (SELECT unnest(?::VARCHAR[]))
               ORDER BY file, "row", message"""
    tell_problems((Problem(**row) for row in refresh.query(query, list(refresh.outcome.recomputed))), most=_LISTED)
