"""`relbase impact` and `relbase diff`: what a coefficient moves, and what moved between runs."""

import math
from typing import TYPE_CHECKING, Annotated, Any

import typer

from models.messages import InputError
from pipelines.cli.options import HERE, InWorkspace, OutputFormat
from pipelines.cli.printing import RATE, Format, show_records, tell, tell_problems

if TYPE_CHECKING:
    from models.handbook import Library
    from sources.workspace import Workspace

#: What `impact` tries when no value is given, as a multiple of the present one.
_TRIAL = 1.1
_IMPACT = (
    "device",
    "lines",
    "share",
    "rate_per_1e6h",
    "new_rate_per_1e6h",
    "change",
    "verdict",
    "new_verdict",
    "complete",
)
_DIFF = ("device", "before", "after", "change", "design", "tables", "code", "complete", "why")


def impact(
    coefficient: Annotated[str, typer.Argument(help="A coefficient_id of the view coefficients.", show_default=False)],
    value: Annotated[
        float | None, typer.Option(help="The value to try; by default 10 % more than the present one.")
    ] = None,
    workspace: InWorkspace = HERE,
    output_format: OutputFormat = Format.table,
) -> None:
    """Show which devices read a coefficient, and what a new value would do to them. Nothing is changed."""
    from pipelines.refresh.references import references_of
    from sources.overrides import check_id, overridden
    from sources.workspace import Workspace
    from warehouse import audit, rules
    from warehouse.store import reading

    space = Workspace.at(workspace)
    with reading(space.warehouse) as con:
        readers = audit.readers_of(con, coefficient)
    library = references_of(space).library
    check_id(coefficient, library)
    if value is not None and not math.isfinite(value):
        raise InputError("a finite number is wanted", "--value")
    cell = library.coefficients[coefficient]
    trial = overridden(cell, cell.value * _TRIAL if value is None else value, "trial")
    tried = library.with_cells([trial])
    tell(
        f"{cell.id} = {cell.value:g} ({cell.status}) is read by {len(readers)} of the devices; trying {trial.value:g}."
    )
    for failure in rules.check_handbook(tried.handbooks[cell.handbook]) if value is not None else ():
        tell(f"warning: as an override it would be refused: {failure}")
    before = _results(space, [reader["device"] for reader in readers], library)
    after = _results(space, list(before), tried)
    records = [reader | _moved(before.get(reader["device"]), after.get(reader["device"])) for reader in readers]
    show_records(_IMPACT, [[record.get(name) for name in _IMPACT] for record in records], output_format)


def _results(space: "Workspace", names: list[str], library: "Library") -> dict[str, dict[str, Any]]:
    """Of these devices, from their files as they are now."""
    from dataclasses import replace

    from models.assessment import assess
    from pipelines.refresh.compute import Computed, Job
    from pipelines.refresh.devices import batches, context_of

    found = {}
    for batch in batches([Job(name, []) for name in names], space, context_of(space, space.settings(), library)):
        if isinstance(batch, Computed):
            tell_problems(problem for problems in batch.failures.values() for problem in problems)
            continue
        for result in assess([replace(job.device, simulate=None) for job in batch], library, variants=False):
            found[result.device.id] = {**vars(result.indices), "verdict": result.verdict}
    return found


def _moved(before: dict[str, Any] | None, after: dict[str, Any] | None) -> dict[str, Any]:
    if before is None or after is None:
        return {}
    old, new = before["rate_per_1e6h"], after["rate_per_1e6h"]
    rates = {"rate_per_1e6h": old, "new_rate_per_1e6h": new, "change": new / old - 1 if old else None}
    return rates | {"verdict": before["verdict"], "new_verdict": after["verdict"], "complete": after["complete"]}


def diff(
    first: Annotated[
        int | None, typer.Argument(help="A run_id of the view runs; by default the run before LAST.")
    ] = None,
    last: Annotated[int | None, typer.Argument(help="By default the last run that changed a result.")] = None,
    workspace: InWorkspace = HERE,
    output_format: OutputFormat = Format.table,
) -> None:
    """Split each device's change in Λ between two runs into what the design did and what the tables did."""
    from warehouse import audit
    from warehouse.store import WAREHOUSE, reading, rows

    with reading(workspace / WAREHOUSE) as con:
        newest = max((row["run_id"] for row in rows(con, "FROM runs")), default=0)
        last = max(audit.runs_with_results(con), default=newest) if last is None else last
        first = max(last - 1, 0) if first is None else first
        if not 0 <= first <= last <= newest:
            raise InputError(f"the runs are 1 to {newest}, and the earlier one goes first; the view runs lists them")
        changes = audit.changes_between(con, first, last)
    tell(f"From run {first} to run {last}, in {RATE}{'.' if changes else ': no result changed.'}")
    show_records(_DIFF, [[change[name] for name in _DIFF] for change in changes], output_format)
