"""Finds the stale devices of a workspace, and reads them in batches."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from models.handbook import Library
from models.messages import InputError, say
from pipelines.refresh.compute import Computed, Job
from pipelines.refresh.faults import problems_of
from pipelines.refresh.outputs import INDEX, REFERENCE
from pipelines.refresh.staleness import FILE, reasons
from sources.bom import read_catalog
from sources.devices import Context, load_device
from sources.files import digest_of, says_nothing
from sources.workspace import CATALOG, Settings, Workspace
from warehouse import references, results
from warehouse.schema import Connection

#: Large enough to spread the fixed cost of each model's call, and small enough to bound memory.
BATCH_LINES = 25_000


@dataclass
class Plan:
    devices: list[str]
    #: Why each stale device is to be recomputed.
    stale: dict[str, list[str]] = field(default_factory=dict)
    removed: list[str] = field(default_factory=list)


def context_of(workspace: Workspace, settings: Settings, library: Library) -> Context:
    """Raises InputError where parts.csv cannot be read, since any device may depend on it."""
    path = workspace.root / CATALOG
    catalog = None if says_nothing(path) else read_catalog(path, name=CATALOG)
    return Context(library, workspace.root, settings.device_defaults, catalog)


def plan(workspace: Workspace, con: Connection, state: Mapping[str, str], spoilt: set[str | None], force: bool) -> Plan:
    known = dict(con.execute("SELECT device, stale FROM store.devices").fetchall())
    files = {key: digest_of(workspace.root / key.removeprefix(FILE)) for key in results.keys_read(con, FILE)}
    changed = results.changed_reads(con, {**state, **files})
    found = Plan(workspace.devices())
    found.removed = sorted(known.keys() - set(found.devices))
    for name in found.devices:
        if name not in known:
            found.stale[name] = [say("the device is new")]
        elif name in changed:
            found.stale[name] = reasons(changed[name])
        elif known[name]:
            found.stale[name] = [say("the last attempt failed")]
        elif name in spoilt:
            found.stale[name] = [say("its report was missing or altered")]
        elif force:
            found.stale[name] = [say("a full recomputation was asked for")]
    return found


class LastResults:
    """Gives jobs their devices' last results, and the tables behind those where the tables have changed since."""

    def __init__(self, con: Connection, library: Library) -> None:
        self._con, self._library = con, library
        self._unpublished = not references.in_force(con, library)
        self._last_change = references.last_change(con)
        self._libraries: dict[int, Library] = {}

    def attach(self, jobs: list[Job]) -> list[Job]:
        found = results.last_results(self._con, [job.name for job in jobs])
        for job in jobs:
            job.last = found.get(job.name)
            if job.last and (job.last["run_id"] < self._last_change or self._unpublished):
                job.last_library = self._as_of(job.last["run_id"])
        return jobs

    def _as_of(self, run_id: int) -> Library:
        if run_id not in self._libraries:
            # Runs between two changes of the tables share one library.
            era = references.last_change(self._con, run_id)
            self._libraries[era] = self._libraries.get(era) or references.library_as_of(self._con, era, self._library)
            self._libraries[run_id] = self._libraries[era]
        return self._libraries[run_id]


def jobs_for(stale: Mapping[str, list[str]], earlier: LastResults, size: int) -> Iterator[list[Job]]:
    """The stale devices, so many at a time."""
    names = list(stale)
    for start in range(0, len(names), size):
        yield earlier.attach([Job(name, stale[name]) for name in names[start : start + size]])


def batches(jobs: list[Job], workspace: Workspace, context: Context) -> Iterator[list[Job] | Computed]:
    """Read the jobs' devices. Yields batches of those that can be read, and the failure of each that cannot."""
    batch, lines = [], 0
    for job in jobs:
        try:
            if job.name.lower() in (INDEX, REFERENCE):
                raise InputError(say("a page of the portfolio has this name; rename the folder"), f"devices/{job.name}")
            device = load_device(workspace.device_file(job.name), context)
        except Exception as error:
            yield Computed(failures={job.name: problems_of(error, f"devices/{job.name}")})
            continue
        batch.append(replace(job, loaded=device))
        lines += len(device.phases) * sum(len(module.lines) for module, _ in device.root.walk())
        if lines >= BATCH_LINES:
            yield batch
            batch, lines = [], 0
    if batch:
        yield batch
