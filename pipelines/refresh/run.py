"""One run over a workspace, as steps that the Dagster assets call.

Each step is done once, and first does those that it needs, so any asset can be materialised by itself. Nothing
shows outside the staging folder until `published`.
"""

import math
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import filelock

from models.messages import InputError, Problem
from pipelines.refresh import cluster, devices, local
from pipelines.refresh.changes import TIME
from pipelines.refresh.compute import Common, Computed
from pipelines.refresh.outputs import INDEX, REFERENCE, Outputs, report_path
from pipelines.refresh.references import Accepted, References, earlier_in
from pipelines.refresh.staleness import current_state
from pipelines.version import code_version
from sources.devices import Context
from sources.handbooks import shipped_library
from sources.workspace import Workspace
from warehouse import contracts, references, results
from warehouse.frames import problem_record
from warehouse.store import Staged, insert, replace_rows, rows, table_of

if TYPE_CHECKING:
    from sources.documents import Document

#: The devices that are handed out at a time. Fewer than two such lots are not worth starting a process for.
CHUNK = 32


@dataclass
class Options:
    #: Recompute every device, stale or not.
    force: bool = False
    tell: Callable[[str], None] = lambda text: None
    #: Called with the number of stale devices that are done, and of all.
    progress: Callable[[int, int], None] = lambda done, total: None


@dataclass
class Outcome:
    """What a run did to the devices."""

    devices: list[str]
    #: Why each was recomputed.
    recomputed: dict[str, list[str]] = field(default_factory=dict)
    failures: dict[str, list[Problem]] = field(default_factory=dict)
    removed: list[str] = field(default_factory=list)
    #: Frames that broke their contracts. Any of them blocks publication.
    shape_errors: list[str] = field(default_factory=list)
    #: Problems that belong to no device.
    problems: list[Problem] = field(default_factory=list)

    @property
    def failed(self) -> bool:
        return bool(self.failures) or any(problem.severity == "error" for problem in self.problems)


@contextmanager
def refreshing(workspace: Workspace, options: Options) -> Iterator["Refresh"]:
    """Take the workspace's one lock for writers, which the system frees if the process dies, and stage a copy."""
    workspace.own(workspace.state).mkdir(exist_ok=True)
    if not (ignore := workspace.own(workspace.state / ".gitignore")).exists():
        ignore.write_text("*\n")
    lock = filelock.FileLock(workspace.own(workspace.state / "lock"))
    with ExitStack() as stack:
        try:
            stack.enter_context(lock.acquire(timeout=0))
        except filelock.Timeout:
            options.tell("Waiting for another run of this workspace to end.")
            stack.enter_context(lock.acquire())
        staging = workspace.own(workspace.state / "staging")
        shutil.rmtree(staging, ignore_errors=True)
        staging.mkdir()
        stack.callback(shutil.rmtree, staging, ignore_errors=True)
        staged = Staged(workspace.warehouse, staging)
        stack.callback(staged.close)
        yield Refresh(workspace, options, staged, staging)


class Refresh:
    def __init__(self, workspace: Workspace, options: Options, staged: Staged, staging: Path) -> None:
        self.workspace, self.options, self.settings = workspace, options, workspace.settings()
        self._staged, self._staging, self._con = staged, staging, staged.con
        self._outputs = Outputs(workspace, staging, staged.con)
        self._formats = list(dict.fromkeys(["html", *self.settings.formats]))
        self._started = datetime.now(UTC).replace(tzinfo=None, microsecond=0)
        self.references = References(workspace, earlier_in(staged.con))
        self.run_id = self.query("SELECT coalesce(max(run_id), 0) + 1 AS next FROM store.runs")[0]["next"]

    def query(self, sql: str, *parameters: Any) -> list[dict[str, Any]]:
        """Read the staged warehouse; after `published`, the same rows in the published one."""
        return rows(self._con, sql, *parameters)

    @cached_property
    def shipped_failures(self) -> dict[str, list[Problem]]:
        """For each shipped handbook, the checks that it fails. Any failure blocks the run."""
        return {
            name: [Problem(str(failure), "error", name) for failure in self.references.failures(book)]
            for name, book in shipped_library().handbooks.items()
        }

    @cached_property
    def accepted(self) -> Accepted:
        if failures := [problem for problems in self.shipped_failures.values() for problem in problems]:
            raise InputError.of(failures)
        return self.references.accepted

    @cached_property
    def _new_coefficients(self) -> list[dict[str, Any]]:
        """All values, where any differs from those in force; else none."""
        library = self.accepted.library
        return [] if references.in_force(self._con, library) else references.coefficient_records(library)

    @cached_property
    def coefficient_shape_errors(self) -> list[str]:
        return (
            contracts.shape_errors("coefficients", table_of(self._new_coefficients)) if self._new_coefficients else []
        )

    @cached_property
    def loaded(self) -> Accepted:
        """The reference data, once they are in the staged warehouse."""
        con, accepted = self._con, self.accepted
        if self.coefficient_shape_errors:
            raise InputError.of([Problem(text) for text in self.coefficient_shape_errors])
        if self._new_coefficients:
            references.load_coefficients(con, self._new_coefficients, self.run_id)
        disagreements = [
            {"document": document.name, **{key: value for key, value in vars(entry).items() if key != "box"}}
            for document in accepted.documents
            for entry in document.disagreements
        ]
        changed = [
            bool(self._new_coefficients),
            replace_rows(con, "documents", accepted.records),
            replace_rows(con, "disagreements", disagreements),
            *(self._crop(document) for document in accepted.documents if document.name not in accepted.refused),
        ]
        replace_rows(con, "validated", [{"digest": digest} for digest in self.references.validated])
        self._staged.changed |= any(changed)
        return accepted

    def _crop(self, document: "Document") -> bool:
        from sources.documents import crops

        held, in_force = references.cropped(self._con), self.accepted.library.coefficients
        cells = [in_force[cell.id] for cell in document.located if cell.id in in_force]
        cells = [cell for cell in cells if cell.seen_in == document.name and cell.digest not in held]
        pictures = crops(self.workspace.root / "references" / document.name, cells) if cells else {}
        references.add_crops(self._con, {in_force[key].digest: png for key, png in pictures.items()})
        return bool(pictures)

    @cached_property
    def _planned(self) -> tuple[Context, dict[str, str], devices.Plan]:
        """What devices are read against, the digests of all that they could read, and which of them are stale."""
        context = devices.context_of(self.workspace, self.settings, self.loaded.library)
        state = current_state(context.library, self.accepted.sources, context.catalog, self.settings, self._formats)
        return (
            context,
            state,
            devices.plan(self.workspace, self._con, state, self._outputs.spoilt(), self.options.force),
        )

    @property
    def idle(self) -> bool:
        """Whether there is nothing to recompute and nothing to publish."""
        try:
            if self._staged.changed:
                return False
            _, _, plan = self._planned
            return not (plan.stale or plan.removed or self.indexed)
        except InputError:
            return False

    @cached_property
    def outcome(self) -> Outcome:
        """The stale devices, once they are recomputed into the staged warehouse."""
        library, sources, con = self.loaded.library, self.accepted.sources, self._con
        try:
            context, state, plan = self._planned
        except InputError as error:
            names = self.workspace.devices()
            return self._closed(
                Outcome(names, failures=dict.fromkeys(names, error.problems), problems=list(error.problems))
            )
        warnings = list(context.catalog.problems if context.catalog else ())
        outcome = Outcome(plan.devices, removed=plan.removed, problems=warnings)
        if plan.stale:
            pictures = references.crops_of(con, library.coefficients.values())
            run = (self.settings.language, self._formats, self.run_id, self._started.strftime(TIME), code_version())
            self.options.progress(0, len(plan.stale))
            for computed in self._computed(plan.stale, context, Common(library, state, sources, pictures, *run)):
                self._store(computed, outcome, plan.stale)
                self.options.progress(len(outcome.recomputed) + len(outcome.failures), len(plan.stale))
        return self._closed(outcome)

    def _computed(self, stale: dict[str, list[str]], context: Context, common: Common) -> Iterator[Computed]:
        earlier = devices.LastResults(self._con, common.library)
        if self.settings.dask:
            # A cluster needs enough batches to keep its workers busy.
            chunks = devices.jobs_for(stale, earlier, min(CHUNK, math.ceil(len(stale) / 8)))
            read = (batch for jobs in chunks for batch in devices.batches(jobs, self.workspace, context))
            return cluster.on_cluster(read, common, self.settings.dask, str(self._staging))
        processes = min(self.settings.processes or local.default_processes(), len(stale) // CHUNK)
        worker = local.Worker(self.workspace, context, common)
        return local.on_this_machine(devices.jobs_for(stale, earlier, CHUNK), worker, processes)

    def _store(self, computed: Computed, outcome: Outcome, reasons: dict[str, list[str]]) -> None:
        outcome.failures |= computed.failures
        for name, table in computed.tables.items():
            outcome.shape_errors += contracts.shape_errors(name, table)
        if not outcome.shape_errors:
            results.replace_results(self._con, computed.tables)
        for device, files in computed.reports.items():
            outcome.recomputed[device] = reasons[device]
            for kind, content in files.items():
                self._outputs.stage(device, report_path(device, kind), content)

    def _closed(self, outcome: Outcome) -> Outcome:
        """Record what went, what failed, and the problems that belong to no device."""
        con = self._con
        outcome.failures = dict(sorted(outcome.failures.items()))
        outcome.problems += self.workspace.strays()
        if outcome.removed:
            results.remove_devices(con, outcome.removed, self.run_id)
        general = [
            problem_record(problem, None, "reference") for problem in (*self.accepted.problems, *outcome.problems)
        ]
        # Only an HTML report can be marked as stale, so a failed device keeps no other.
        formats = dict.fromkeys(outcome.recomputed, self._formats) | {name: ["html"] for name in outcome.failures}
        changed = [
            bool(outcome.recomputed or outcome.removed),
            results.record_failures(con, outcome.failures),
            replace_rows(con, "problems", general, "stage = 'reference'"),
            self._outputs.sweep(set(outcome.devices), formats),
            *(self._mark_stale(device, problems) for device, problems in outcome.failures.items()),
        ]
        self._staged.changed |= any(changed)
        return outcome

    def _mark_stale(self, device: str, problems: Sequence[Problem]) -> bool:
        from pipelines.reports.device import mark_stale

        name = report_path(device, "html")
        html = self._outputs.published(name)
        return html is not None and self._outputs.stage(
            device, name, mark_stale(html, problems, self.settings.language)
        )

    @cached_property
    def indexed(self) -> bool:
        """Whether there is anything to publish, once the portfolio's own pages are staged."""
        outcome = self.outcome
        if outcome.shape_errors:
            raise InputError.of([Problem(text) for text in outcome.shape_errors])
        if self._staged.changed or None in self._outputs.spoilt() or not outcome.devices:
            from pipelines.reports.portfolio import render_index
            from pipelines.reports.reference import render_reference

            counts = {"recomputed": outcome.recomputed, "removed": outcome.removed, "failed": outcome.failures}
            run = {"run_id": self.run_id, "started_at": self._started, "code_version": code_version()}
            if self._staged.changed:
                insert(self._con, "runs", table_of([run | {name: len(found) for name, found in counts.items()}]))
                results.drop_unused(self._con)
            language = self.settings.language
            pages = {
                INDEX: render_index(self._con, language, self._formats),
                REFERENCE: render_reference(self._con, language),
            }
            self._staged.changed |= any([self._outputs.stage(None, name, page) for name, page in pages.items()])  # noqa: C419
        return self._staged.changed

    @cached_property
    def published(self) -> bool:
        """Whether anything changed. The warehouse goes last: it notices reports that are not the ones it recorded."""
        if self.indexed:
            self._outputs.record()
            self._staged.seal()
            self._outputs.publish()
            self._con = self._staged.publish()
        return self.indexed
