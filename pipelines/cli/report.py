"""`relbase report`: one device's report on request, in any format and language."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from models.messages import InputError
from pipelines.cli.options import File, WithWorkspace
from pipelines.cli.printing import FAILED, show

if TYPE_CHECKING:
    from pipelines.cli.subject import Subject


class ReportFormat(StrEnum):
    html = "html"
    pdf = "pdf"
    xlsx = "xlsx"


class Language(StrEnum):
    en = "en"
    ru = "ru"


def report(
    file: File,
    kind: Annotated[ReportFormat | None, typer.Option("--format", help="By default that of --output, or pdf.")] = None,
    language: Annotated[Language | None, typer.Option(help="By default the workspace's, or en.")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="By default NAME-report.FORMAT, here.")] = None,
    workspace: WithWorkspace = None,
) -> None:
    """Write one device's report as PDF, XLSX or HTML, from its files as they are now."""
    from pipelines.cli.subject import Subject

    subject = Subject(file, workspace)
    suffix = output.suffix.lstrip(".").lower() if output else ReportFormat.pdf
    if kind is None and suffix not in list(ReportFormat):
        raise InputError("the name must end in .pdf, .xlsx or .html, unless --format is given", str(output))
    name, content = _rendered(subject, str(kind or suffix), language)
    output = output or Path(f"{name}-report.{kind or suffix}")
    output.write_bytes(content)
    show(str(output))
    if subject.refused:
        raise typer.Exit(FAILED)


def _rendered(subject: "Subject", kind: str, language: str | None) -> tuple[str, bytes]:
    from datetime import UTC, datetime

    from pipelines.refresh.changes import TIME
    from pipelines.refresh.compute import Common, Job, compute
    from pipelines.refresh.devices import LastResults
    from pipelines.refresh.references import shipped_only
    from pipelines.refresh.staleness import current_state
    from pipelines.version import code_version
    from sources.workspace import Settings
    from warehouse.references import crops_of
    from warehouse.store import reading

    workspace, library, device = subject.workspace, subject.library, subject.device()
    job = Job(device.id, [], loaded=device)
    settings, sources = workspace.settings() if workspace else Settings(), (subject.accepted or shipped_only()).sources
    crops = {}
    if workspace and workspace.warehouse.exists():
        with reading(workspace.warehouse) as con:
            crops = crops_of(con, library.coefficients.values())
            if subject.file.resolve() == workspace.device_file(job.name).resolve():
                LastResults(con, library).attach([job])
    state = current_state(library, sources, subject.context.catalog, settings, [kind])
    now = datetime.now(UTC).strftime(TIME)
    (computed,) = compute(
        [job],
        Common(library, state, sources, crops, str(language or settings.language), [kind], 0, now, code_version()),
    )
    if computed.failures:
        raise InputError.of(computed.failures[job.name])
    return job.name, computed.reports[job.name][kind]
