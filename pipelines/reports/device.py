"""A device's report, in any format."""

import re
from collections.abc import Sequence
from datetime import datetime
from functools import partial

from models.messages import InputError, Problem
from pipelines.reports.blocks import Notice, Page
from pipelines.reports.inputs import ReportInput
from pipelines.reports.language import translator
from pipelines.reports.sections import findings, life, rates, sources, verdict
from pipelines.reports.sections.live_parts import live_parts
from pipelines.reports.sections.parts import printed_parts, spread_parts
from pipelines.reports.sections.subject import Subject
from pipelines.reports.writers.html import block_html, running_text, write_html
from pipelines.reports.writers.pdf import write_pdf
from pipelines.reports.writers.xlsx import write_xlsx

_PARTS = {"html": live_parts, "pdf": printed_parts, "xlsx": spread_parts}
FORMATS = tuple(_PARTS)
_BANNER = re.compile(rb"<!--stale-->.*?<!--/stale-->", re.DOTALL)
_BODY = re.compile(rb"<body[^>]*>", re.IGNORECASE)
_MOST_REASONS = 20


def render_device(report: ReportInput, language: str, format: str) -> bytes:
    """The same input always gives the same bytes."""
    if format not in FORMATS:
        raise InputError(f"there are no reports in the format {format!r}; use one of: {', '.join(FORMATS)}")
    page = device_page(report, language, format)
    if format == "html":
        return write_html(page)
    return (write_pdf if format == "pdf" else write_xlsx)(page, datetime.fromisoformat(report.computed_at))


def device_page(report: ReportInput, language: str, format: str) -> Page:
    t = translator(language)
    subject = Subject(report, t)
    builders = (
        *(verdict.verdict, verdict.unrated, rates.contributions, rates.phases, rates.curves),
        *(life.durability, life.maintainability, life.simulation, findings.derating, findings.improvements),
        *(findings.change, findings.assumptions, findings.problems, _PARTS[format], life.part_lives),
        *(partial(sources.coefficients, condensed=format == "pdf"), sources.methods),
    )
    device = subject.device
    footer = [device.id, f"{report.computed_at} UTC", t("inputs {digest}", digest=report.fingerprint[:12])]
    return Page(
        language=language,
        kicker=t("Reliability prediction"),
        title=device.name,
        description=device.description,
        sections=[section for build in builders if (section := build(subject))],
        footer=" · ".join(footer if subject.complete else [*footer, t("The result is incomplete")]),
        signatures=(
            t("Signatures"),
            (t("Role"), t("Full name"), t("Signature"), t("Date")),
            (t("Prepared by"), t("Checked by"), t("Approved by")),
        ),
    )


def mark_stale(html: bytes, problems: Sequence[Problem], language: str) -> bytes:
    """Put a banner on an HTML report, in place of any that it has, saying why there is no newer result."""
    t = translator(language)
    reasons = [t.problem(problem) for problem in problems[:_MOST_REASONS]]
    if len(problems) > _MOST_REASONS:
        reasons.append(t("{n} {n:other|others}", n=len(problems) - _MOST_REASONS))
    title = t("Stale: this is the last good result. The current files could not be rated, so do not sign it.")
    notice = block_html(t, Notice(title, reasons, "bad")) + running_text("top-center", t("Stale: do not sign"))
    banner = f'<!--stale--><div id="stale" role="alert">{notice}</div><!--/stale-->'.encode(errors="replace")
    if old := _BANNER.search(html):
        return html[: old.start()] + banner + html[old.end() :]
    start = body.end() if (body := _BODY.search(html)) else 0
    return html[:start] + banner + html[start:]
