"""Turns a batch of devices into warehouse rows and reports. It touches no file, so it can run on any machine."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from models.assessment import Assessment, assess, total_rates
from models.device import Device
from models.handbook import Library
from models.messages import Problem
from pipelines.refresh import changes
from pipelines.refresh.faults import problems_of
from pipelines.refresh.staleness import Fingerprints, documents_read, fingerprints, reads_of
from pipelines.reports.inputs import Change, ReportInput, Source
from pipelines.version import code_version, release
from warehouse.frames import Frames

if TYPE_CHECKING:
    import pyarrow


@dataclass
class Common:
    """What all batches of a run share."""

    library: Library
    state: dict[str, str]
    sources: dict[str, Source]
    crops: dict[str, bytes]
    language: str
    formats: Sequence[str]
    run_id: int
    started_at: str
    code_version: str


@dataclass
class Job:
    name: str
    reasons: list[str]
    #: Its last result, and the reference data behind that where they have changed since.
    last: dict[str, Any] | None = None
    last_library: Library | None = None
    loaded: Device | None = None

    @property
    def device(self) -> Device:
        assert self.loaded is not None, "the job's device has not been read"
        return self.loaded


@dataclass
class Computed:
    tables: dict[str, "pyarrow.Table"] = field(default_factory=dict)
    #: For each device, its report in each format.
    reports: dict[str, dict[str, bytes]] = field(default_factory=dict)
    failures: dict[str, list[Problem]] = field(default_factory=dict)


def compute(jobs: Sequence[Job], common: Common) -> list[Computed]:
    """One result for the batch; or, where that fails, one for each device, so that the fault stops only its own."""
    if common.code_version != code_version():
        raise RuntimeError("a worker has another version of relbase than the run")
    try:
        return [_compute(jobs, common)]
    except Exception as error:
        if len(jobs) == 1:
            return [Computed(failures={jobs[0].name: problems_of(error, jobs[0].device.file)})]
    return [computed for job in jobs for computed in compute([job], common)]


def _compute(jobs: Sequence[Job], common: Common) -> Computed:
    from pipelines.reports.device import render_device

    frames, computed, old_rates = Frames(), Computed(), _under_old_tables(jobs)
    for job, result in zip(jobs, assess([job.device for job in jobs], common.library), strict=True):
        name, documents = job.device.id, documents_read(result, common.library)
        reads = reads_of(result, documents, common.state)
        prints = fingerprints(reads)
        frames.add(result, common.run_id, prints.whole)
        frames.add_rows("reads", [(name, key, digest) for key, digest in reads.items()])
        report = report_input(result, prints, documents, common)
        if job.last and job.last["fingerprint"] == prints.whole:
            report.change = changes.from_json(job.last["change"])
            report.computed_at = job.last["started_at"].strftime(changes.TIME)
        else:
            rate = old_rates.get(name, result.indices.rate_per_1e6h)
            report.change = changes.change_since(job.last, result, prints, job.reasons, rate) if job.last else None
            frames.add_rows("history", [_history(result, prints, job.reasons, report.change, common)])
        computed.reports[name] = {kind: render_device(report, common.language, kind) for kind in common.formats}
    computed.tables = frames.tables()
    return computed


def _under_old_tables(jobs: Sequence[Job]) -> dict[str, float]:
    rates: dict[str, float] = {}
    for library in {id(job.last_library): job.last_library for job in jobs if job.last_library}.values():
        devices = [job.device for job in jobs if job.last_library is library]
        rates |= {device.id: total for device, total in zip(devices, total_rates(devices, library), strict=True)}
    return rates


def report_input(result: Assessment, prints: Fingerprints, documents: Sequence[str], common: Common) -> ReportInput:
    cells, books = common.library.coefficients, common.library.handbooks
    tables = sorted({(cells[key].handbook, cells[key].table_id) for key in result.reads if key in cells})
    return ReportInput(
        assessment=result,
        fingerprint=prints.whole,
        design_fingerprint=prints.design,
        tables_fingerprint=prints.tables,
        version=release(),
        code_version=common.code_version,
        computed_at=common.started_at,
        sources={name: common.sources[name] for name in documents if name in common.sources},
        table_titles={f"{book}/{table}": books[book].tables[table].title for book, table in tables},
        crops={key: common.crops[key] for key in sorted(result.reads & common.crops.keys())},
    )


def _history(
    result: Assessment, prints: Fingerprints, reasons: list[str], change: Change | None, common: Common
) -> dict[str, Any]:
    figures = ("rate_per_1e6h", "mtbf_hours", "mean_life_hours", "reliability", "gamma_hours", "complete")
    return {
        "device": result.device.id,
        "run_id": common.run_id,
        "fingerprint": prints.whole,
        "design_fingerprint": prints.design,
        "tables_fingerprint": prints.tables,
        "code_version": common.code_version,
        "files": json.dumps(result.device.files, ensure_ascii=False),
        "reasons": reasons,
        **{name: getattr(result.indices, name) for name in figures},
        "verdict": result.verdict,
        **{f"{cause}_change": getattr(change, cause, None) for cause in ("design", "tables", "code")},
        "change": changes.to_json(change),
    }
